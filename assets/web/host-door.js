// Who comes in once a class has begun: latecomers, and players on a second phone.

import { button, element, redraw, say } from "./dom.js";
import { drawQr } from "./host-panels.js";
import { text } from "./texts.js";

const TOLD_MS = 12000;

/** @typedef {import("./types.js").Scoreboard} Scoreboard */

/** The way in for latecomers, with a QR code that can fill the stage. It tells of each as they join. */
export class Door {
  constructor() {
    this.words = element("p");
    this.note = element("small", { role: "status" });
    this.square = button("", () => this.enlarge(this.large.hidden), { id: "enlarge" });
    this.element = element(
      "section",
      { class: "card door" },
      element("div", {}, this.words, this.note),
      this.square,
    );
    this.large = element("div", { class: "card enlarged" });
    this.large.addEventListener("click", () => this.enlarge(false));
    addEventListener("keydown", ({ key }) => key === "Escape" && this.enlarge(false));
    this.enlarge(false);
    /** How many of the players are no longer news. */
    this.told = Infinity;
    this.seen = 0;
    this.lastJoin = 0;
  }

  /** @param {boolean} on */
  enlarge(on) {
    this.large.hidden = !on;
    this.square.setAttribute("aria-expanded", String(on));
  }

  /**
   * @param {Scoreboard} board
   * @param {import("./types.js").Invitation} invitation
   */
  show({ phase, flags, code, players }, invitation) {
    this.element.hidden = phase === "lobby" || phase === "podium" || flags.includes("locked");
    if (this.element.hidden) {
      this.enlarge(false);
    }
    redraw(this.words, [invitation.address, code], () => [
      invitation.address,
      element("b", {}, text("host.late-code", code)),
    ]);
    redraw(this.square, invitation.link, () => [drawQr(invitation)]);
    redraw(this.large, invitation.link, () => [drawQr(invitation)]);

    const now = performance.now();
    if (players.length > this.seen) {
      this.lastJoin = now;
    }
    this.seen = players.length;
    this.told = now - this.lastJoin > TOLD_MS ? this.seen : Math.min(this.told, this.seen);
    const [newest, ...others] = players
      .slice(this.told)
      .filter(({ joined_in }) => joined_in > 0)
      .reverse();
    this.note.className = newest ? "fault" : "muted";
    const key = others.length ? "host.joined-late-many" : "host.joined-late";
    say(this.note, newest ? text(key, newest.name, others.length) : text("host.qr-enlarge"));
  }
}

/**
 * The oldest request from a second phone, to be answered with one tap.
 * @param {import("./types.js").SeatRequest[]} requests
 * @param {import("./host-desk.js").Desk} desk
 */
export function drawRequest([first, ...others], desk) {
  if (!first) {
    return [];
  }
  const { number, name, removed } = first;
  /** @type {(key: string, grant: boolean) => HTMLElement} */
  const answer = (key, grant) => {
    const made = button(text(key), () => {}, grant ? { class: "on" } : {});
    // The second click of a double click would answer the next request.
    made.addEventListener(
      "click",
      (click) => click.detail < 2 && desk.post("answer-request", { number, grant }),
    );
    return made;
  };
  const asked = text(removed ? "host.request.removed" : "host.request.what", String(number));
  return [
    element("b", { class: "points" }, String(number)),
    element(
      "p",
      {},
      element("b", {}, text("host.request.who", name)),
      element("small", {}, others.length ? text("host.request.more", asked, others.length) : asked),
    ),
    answer("host.request.refuse", false),
    answer("host.request.grant", true),
  ];
}
