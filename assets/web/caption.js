import { announce } from "./announcer.js";
import { element, redraw } from "./dom.js";
import { icon } from "./icons.js";
import { isOn } from "./preferences.js";
import { text } from "./texts.js";

/** Time to read a line. */
const HELD_SECONDS = 2;

/** Leaves a screen reader most of its time for the rest of the page. */
const BETWEEN_SPOKEN_SECONDS = 8;

/** What is most worth telling comes last. */
const NEWS = ["bind", "condensation", "hydrolysis", "unbind", "bind-gdp", "reject", "add"];

/** A line that tells the museum's events in words. Of those that come too fast, it picks one. */
export class Caption {
  constructor() {
    this.element = element("p", { class: "caption" });
    /** @type {import("./visits.js").Move | null} */
    this.shown = null;
    /** @type {import("./visits.js").Move | null} */
    this.waiting = null;
    this.shownAt = -Infinity;
    this.spokenAt = -Infinity;
  }

  /** @param {import("./visits.js").Move} move */
  hear(move) {
    if (!this.waiting || NEWS.indexOf(move.step) >= NEWS.indexOf(this.waiting.step)) {
      this.waiting = move;
    }
  }

  clear() {
    this.shown = this.waiting = null;
  }

  /** @param {number} now in seconds, on the museum's clock */
  show(now) {
    if (this.waiting && now - this.shownAt >= HELD_SECONDS) {
      this.shown = this.waiting;
      this.shownAt = now;
      this.waiting = null;
      if (isOn("narrate") && now - this.spokenAt >= BETWEEN_SPOKEN_SECONDS) {
        this.spokenAt = now;
        announce(tell(this.shown));
      }
    }
    const move = this.shown;
    redraw(this.element, [move?.step, move?.kind], () => [
      move?.step === "add" && icon(move.wanted ? "tick" : "cross"),
      move && tell(move),
    ]);
  }
}

/** @param {import("./visits.js").Move} move */
function tell({ kind, step }) {
  return text("hood.option", text(`who.${kind}.museum`), text(`hood.${step}.museum`));
}
