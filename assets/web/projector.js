import { Caption } from "./caption.js";
import { button, element, redraw } from "./dom.js";
import { Holders } from "./holders.js";
import { icon } from "./icons.js";
import { Museum } from "./museum.js";
import { soundMove } from "./sound.js";
import { language, text } from "./texts.js";

const BETWEEN_CHANGES_MS = 400;
const RETRY_MS = 1500;
const RESERVE_SECONDS = 4;

/**
 * A museum, with its caption and sounds, that keeps itself supplied with reels for as long as it is
 * on the page.
 * @param {(part: number) => Promise<import("./types.js").RecordedRun>} fetchPart
 * @param {() => string} settings changes when the reels are no longer the right ones
 * @param {import("./types.js").FloorPlan} [plan] to show until the first reel comes
 */
export function project(fetchPart, settings = () => "", plan = undefined) {
  const caption = new Caption();
  const holders = new Holders();
  const museum = new Museum((move, visit) => {
    caption.hear(move);
    soundMove(move);
    if (move.route.to === "street") {
      holders.add(visit);
    }
  }, plan);
  let paused = false;
  const pause = button("", () => (paused = !paused), { class: "round" });
  /** @type {string | undefined} */
  let shown;
  let drawnFor = "";
  let part = 0;
  let notBefore = 0;
  let last = performance.now();

  async function fetchMore() {
    const asked = settings();
    notBefore = Infinity;
    try {
      museum.play(await fetchPart(part++), asked !== shown);
      if (asked !== shown) {
        caption.clear();
        holders.clear();
      }
      shown = asked;
      notBefore = performance.now() + BETWEEN_CHANGES_MS;
    } catch {
      // Spread out, or a whole hall would ask again in the same instant.
      notBefore = performance.now() + RETRY_MS * (0.5 + Math.random());
    }
  }

  /** @param {number} seconds */
  function show(seconds) {
    // A reel may arrive during a pause, and must not change the picture.
    const fitting = `${museum.element.clientWidth} ${language()}`;
    if (!paused || fitting !== drawnFor) {
      drawnFor = fitting;
      museum.advance(seconds);
      caption.show(museum.now);
      holders.show();
    }
    redraw(pause, paused, () => [
      icon(paused ? "play" : "pause"),
      element("span", { class: "unseen" }, text(paused ? "web.play" : "web.pause")),
    ]);
  }

  /** @param {number} now */
  function frame(now) {
    if (museum.element.isConnected) {
      const changed = settings() !== shown;
      if (now > notBefore && (changed || museum.remaining() < RESERVE_SECONDS)) {
        fetchMore();
      }
      show(paused ? 0 : Math.max(0, now - last) / 1000);
      last = now;
      requestAnimationFrame(frame);
    }
  }

  show(0);
  requestAnimationFrame(frame);
  return element(
    "div",
    { class: "projection" },
    museum.element,
    element("div", { class: "ends" }, caption.element, pause),
    holders.element,
  );
}
