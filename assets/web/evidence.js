// A question's votes, and the runs that settle it.

import { element, say } from "./dom.js";
import { icon } from "./icons.js";
import { isOn } from "./preferences.js";
import { percent, text } from "./texts.js";

const PLAY_MS = 5000;
const STEP_MS = 100;

/** Leaves room for a young run to overshoot. */
const HEADROOM = 1.25;

/** @param {number} index */
export function letterOf(index) {
  return "ABCDEFGH"[index];
}

/**
 * Each case's bar plays through its readings, and closes in on a mark at the exact value.
 * @param {import("./types.js").Evidence} evidence
 */
export function drawEvidence({ measure, cases }) {
  const most = HEADROOM * Math.max(...cases.map(({ exact }) => exact)) || 1;
  const rows = cases.map((each) => drawCase(each, most));
  const made = element(
    "div",
    { class: "evidence" },
    element("p", { class: "measure" }, measure),
    element("ul", {}, ...rows.map((row) => row.element)),
  );
  /** @param {number} played in milliseconds */
  const show = (played) => {
    const share = isOn("calm") ? 1 : Math.min(1, played / PLAY_MS);
    rows.forEach((row) => row.show(share));
    return share < 1;
  };
  /** @param {number} played */
  const play = (played) => show(played) && setTimeout(() => play(played + STEP_MS), STEP_MS);
  // On a phone it starts below the fold, where it would play to nobody.
  const watcher = new IntersectionObserver((changes) => {
    if (changes.some(({ isIntersecting }) => isIntersecting)) {
      watcher.disconnect();
      play(0);
    }
  });
  if (show(0)) {
    watcher.observe(made);
  }
  return made;
}

/**
 * @param {import("./types.js").EvidenceCase} each
 * @param {number} most the value at a bar's far end
 */
function drawCase({ label, exact, exact_words, readings }, most) {
  const bar = element("i");
  const mark = element("u");
  mark.style.left = `${(100 * exact) / most}%`;
  const counted = element("span");
  return {
    element: element(
      "li",
      {},
      element("b", {}, label),
      element("div", { class: "track" }, bar, mark),
      element("div", { class: "ends" }, counted, element("b", {}, text("web.exact", exact_words))),
    ),
    /** @param {number} share how much of the run has been played */
    show(share) {
      const reading = readings[Math.round(share * (readings.length - 1))];
      if (reading) {
        bar.style.width = `${100 * Math.min(1, reading.value / most)}%`;
        say(counted, text("web.simulated", reading.words, reading.sample));
      }
    },
  };
}

/**
 * The choices, with a bar for each vote that is over, and the right one marked once it is known.
 * @param {import("./types.js").Question} question
 * @param {number | null} [own] the choice to mark as the player's
 */
export function drawSpread({ choices, before, after, right }, own = null) {
  const rows = choices.map((choice, index) =>
    element(
      "li",
      index === right ? { class: "right" } : {},
      element("b", { class: "letter" }, letterOf(index)),
      element(
        "p",
        {},
        choice,
        index === right && element("b", { class: "badge" }, icon("tick"), text("web.vote.right")),
        index === own && element("b", { class: "badge own" }, text("web.vote.yours")),
      ),
      before && drawVotes(before, index, after ? "before" : "only"),
      after && drawVotes(after, index, "after"),
    ),
  );
  return element("ul", { class: "spread" }, ...rows);
}

/**
 * @param {number[]} counts
 * @param {number} index
 * @param {"only" | "before" | "after"} when
 */
function drawVotes(counts, index, when) {
  const share = counts[index] / (counts.reduce((sum, count) => sum + count) || 1);
  const bar = element("i");
  bar.style.width = `${100 * share}%`;
  return element(
    "div",
    { class: `votes ${when}` },
    when !== "only" && element("span", {}, text(`web.vote.${when}`)),
    element("div", { class: "track" }, bar),
    element("span", { class: "share" }, text("web.vote.share", percent(share), counts[index])),
  );
}
