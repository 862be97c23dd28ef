import { announce } from "./announcer.js";
import { button, element, say } from "./dom.js";
import { text } from "./texts.js";

/** A slider for one knob. The words at its ends nudge it by a notch. */
export class Slider {
  /**
   * @param {import("./types.js").Lever} lever
   * @param {(notch: number) => void} [turned] is told when the player moves it
   */
  constructor(lever, turned = () => {}) {
    this.lever = lever;
    this.turned = turned;
    const id = `knob-${lever.name}`;
    this.input = element("input", { id, type: "range", min: 0, max: lever.values.length - 1 });
    this.label = element("label", { for: id });
    // A screen reader has these words from the slider itself.
    this.words = element("span", { "aria-hidden": "true" });
    this.input.addEventListener("input", () => {
      this.turnTo(this.input.valueAsNumber);
      turned(this.input.valueAsNumber);
    });
    this.lower = button("", () => this.nudge(-1), { class: "link lower" });
    this.raise = button("", () => this.nudge(1), { class: "link raise" });
    this.element = element(
      "div",
      { class: "lever" },
      element("div", { class: "ends" }, this.label, this.words),
      this.input,
      this.lower,
      this.raise,
    );
    this.turnTo(lever.start);
    this.reword(lever);
  }

  /** @param {import("./types.js").Lever} lever the same knob, in the present language */
  reword(lever) {
    this.lever = lever;
    say(this.label, lever.label);
    say(this.lower, text("web.lower", lever.low));
    say(this.raise, text("web.raise", lever.high));
    this.lower.setAttribute("aria-label", text("web.reading", lever.label, lever.low));
    this.raise.setAttribute("aria-label", text("web.reading", lever.label, lever.high));
    this.turnTo(this.input.valueAsNumber);
  }

  value() {
    return this.lever.values[this.input.valueAsNumber];
  }

  /** @param {Record<string, number>} knobs */
  setFrom(knobs) {
    const wanted = knobs[this.lever.name];
    const above = this.lever.values.findIndex((value) => value >= wanted);
    this.turnTo(above);
  }

  /** @param {number} notches */
  nudge(notches) {
    this.turnTo(this.input.valueAsNumber + notches);
    announce(this.lever.words[this.input.valueAsNumber]);
    this.turned(this.input.valueAsNumber);
  }

  /** @param {number} notch */
  turnTo(notch) {
    this.input.value = String(notch);
    const words = this.lever.words[this.input.valueAsNumber];
    say(this.words, words);
    this.input.setAttribute("aria-valuetext", words);
    this.input.style.setProperty(
      "--filled",
      `${(100 * this.input.valueAsNumber) / (this.lever.values.length - 1)}%`,
    );
  }
}
