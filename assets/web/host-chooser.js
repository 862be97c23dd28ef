import { button, element, redraw } from "./dom.js";
import { letterOf } from "./evidence.js";
import { text } from "./texts.js";

const SHELVES = ["tune", "build", "match", "question", "prediction", "own"];

/** @typedef {import("./types.js").Plan["offers"][number]} Offer */

/** The ready-made sets, all that can be a round by its kind, and the rounds that are chosen. */
export class RoundChooser {
  /** @param {import("./types.js").Plan} plan */
  constructor(plan) {
    this.plan = plan;
    this.offers = plan.offers;
    this.levels = plan.levels;
    this.sets = element("div");
    this.shelves = element("div");
    this.order = element("div", { class: "order" });
    /** @type {Set<string>} the questions that are open to be read */
    this.reading = new Set();
    this.choose(plan.levels);
  }

  /** @param {string[]} levels */
  choose(levels) {
    this.levels = levels;
    redraw(this.sets, levels, () => [
      element("h3", {}, text("setup.sets")),
      element("ul", { class: "sets" }, ...this.plan.sets.map((set) => this.drawSet(set))),
    ]);
    redraw(this.shelves, levels, () => SHELVES.flatMap((shelf) => this.drawShelf(shelf)));
    redraw(this.order, levels, () => [
      element("b", {}, text(levels.length ? "setup.rounds" : "setup.no-rounds")),
      element(
        "div",
        { class: "choices" },
        ...levels.map((id, index) =>
          button(text("setup.numbered", index + 1, this.titleOf(id)), () => this.toggle(id)),
        ),
      ),
    ]);
  }

  /** @param {string} id */
  toggle(id) {
    const { levels } = this;
    this.choose(levels.includes(id) ? levels.filter((each) => each !== id) : [...levels, id]);
  }

  /** @param {string} id */
  titleOf(id) {
    return this.offers.find((offer) => offer.id === id)?.title ?? id;
  }

  /** @param {import("./types.js").Plan["sets"][number]} set */
  drawSet({ title, levels }) {
    return element(
      "li",
      {},
      button(title, () => this.choose(levels), {
        "aria-pressed": String(String(levels) === String(this.levels)),
      }),
      element("span", { class: "muted" }, levels.map((id) => this.titleOf(id)).join(" · ")),
    );
  }

  /** @param {string} shelf */
  drawShelf(shelf) {
    const offers = this.offers.filter((offer) => shelfOf(offer) === shelf);
    return offers.length
      ? [
          element("h3", {}, text(`setup.shelf.${shelf}`)),
          shelf !== "own" && element("p", { class: "muted" }, text(`setup.shelf.${shelf}.about`)),
          element("div", { class: "choices" }, ...offers.map((offer) => this.drawOffer(offer))),
        ]
      : [];
  }

  /**
   * A question opens to be read, without its answer, as the class may be watching.
   * @param {Offer} offer
   */
  drawOffer({ id, title, kind, prompt, choices }) {
    const round = this.levels.indexOf(id) + 1;
    const words = round ? text("setup.chosen", round, title) : title;
    const toggle = () => this.toggle(id);
    if (kind !== "question") {
      return button(words, toggle, { "aria-pressed": String(round > 0) });
    }
    const next = this.levels.length + 1;
    const question = element(
      "details",
      round ? { class: "chosen" } : {},
      element("summary", {}, words),
      element("p", {}, prompt),
      element(
        "ul",
        {},
        ...choices.map((choice, index) =>
          element("li", {}, text("setup.choice", letterOf(index), choice)),
        ),
      ),
      button(round ? text("setup.take-out") : text("setup.add", next), toggle),
    );
    question.open = this.reading.has(id);
    question.addEventListener("toggle", () => this.reading[question.open ? "add" : "delete"](id));
    return question;
  }
}

/** @param {Offer} offer */
function shelfOf({ id, kind, own }) {
  return own ? "own" : id.startsWith("predict-") ? "prediction" : kind;
}
