import { announce } from "./announcer.js";
import { Refusal, sleep } from "./api.js";
import { button, element, heading, redraw, say } from "./dom.js";
import { MatchSample } from "./match-sample.js";
import { Slider } from "./slider.js";
import { project } from "./projector.js";
import { drawReadings, drawResult, drawTries, tellResult } from "./results.js";
import { soundStars } from "./sound.js";
import { explain, language, phrase, text } from "./texts.js";

const SENDINGS = 3;

/** A round from a player's side: the goal, a museum or charts, sliders, Score, and their tries. */
export class Workbench {
  /**
   * @param {import("./api.js").Api} api
   * @param {import("./types.js").Brief} brief
   * @param {import("./types.js").Seat} seat
   * @param {import("./types.js").Page} page
   */
  constructor(api, brief, seat, page) {
    this.api = api;
    this.round = brief.round;
    this.seat = seat;
    this.page = page;
    this.sending = false;
    this.counted = "";
    this.heading = heading();
    this.goal = element("p", { class: "goal" });
    this.tip = element("p", { class: "card tip muted" });
    this.note = element("p", { class: "note" });
    this.sliders = brief.knobs.map((lever) => new Slider(lever));
    this.count = element("div", { class: "count" });
    this.latest = element("div", { class: "latest" });
    this.tries = element("section", { class: "card tries" });
    this.scoreButton = button("", () => this.score(), { id: "score", class: "primary big" });
    const last = seat.tries[seat.tries.length - 1];
    /** The try that is shown over the Score button. @type {import("./types.js").Result | undefined} */
    this.result = last;
    if (last) {
      this.sliders.forEach((slider) => slider.setFrom(last.knobs));
    }
    this.element = element(
      "div",
      { class: "bench" },
      element(
        "div",
        {
          class: `play tuning ${brief.kind} sliders-${brief.knobs.length > 3 ? "many" : brief.knobs.length}`,
        },
        element("div", { class: "task" }, this.heading, " ", this.goal),
        element("section", { class: "card scene" }, ...this.drawScene(brief)),
        element(
          "section",
          { class: "card levers scrolls" },
          element("h2", { class: "unseen" }, phrase("web.sliders")),
          ...this.sliders.map((slider) => slider.element),
        ),
        element("div", { class: "scoring" }, this.latest, this.note, this.scoreButton),
      ),
      this.tip,
      this.tries,
    );
  }

  /** @param {import("./types.js").Brief} brief */
  drawScene(brief) {
    const settings = () => {
      const now = this.settings();
      this.count.classList.toggle("stale", now !== this.counted);
      return now;
    };
    if (brief.kind === "match") {
      return [new MatchSample(() => this.fetchScene(0), settings, this.count).element, this.count];
    }
    return [project((part) => this.fetchRun(part), settings, brief.floor_plan), this.count];
  }

  /**
   * Changes only words, so the sliders, the focus and the scroll stay where they are.
   * @param {import("./types.js").Brief} brief
   */
  reword(brief) {
    say(this.heading, text("seat.round", brief.round, this.seat.rounds, brief.title));
    say(this.goal, brief.goal);
    say(this.tip, brief.tip);
    say(this.note, "");
    this.sliders.forEach((slider, index) => slider.reword(brief.knobs[index]));
  }

  /** @param {import("./types.js").Seat} seat */
  show(seat = this.seat) {
    this.seat = seat;
    const left = seat.tries_left;
    const over = this.page.left() === 0;
    const key = left === 0 ? "seat.spent" : left === 1 ? "seat.last-try" : "seat.score";
    const words = text(over ? "seat.in.reveal" : seat.paused ? "seat.paused" : key, left);
    const [action, tries] = words.split(" · ");
    redraw(this.scoreButton, words, () => [action, !!tries && element("small", {}, " ", tries)]);
    // Not `disabled`, which would drop the focus at the last try.
    this.scoreButton.setAttribute("aria-disabled", String(over || seat.paused || left === 0));
    // The seat's copy follows the language.
    const result = seat.tries.find(({ number }) => number === this.result?.number) ?? this.result;
    redraw(this.latest, result, () => [
      result ? drawResult(result) : element("p", { class: "muted" }, text("web.score-how")),
    ]);
    redraw(this.tries, seat.tries, () =>
      drawTries(seat, (each) =>
        button(text("web.restore", each.number), () => this.restore(each), { class: "link" }),
      ),
    );
  }

  knobs() {
    return Object.fromEntries(this.sliders.map((slider) => [slider.lever.name, slider.value()]));
  }

  /** What a count depends on. Its words come from the host, so the language is part of that. */
  settings() {
    return JSON.stringify([this.knobs(), language()]);
  }

  /** @param {import("./types.js").Result} result */
  restore(result) {
    this.sliders.forEach((slider) => slider.setFrom(result.knobs));
    scrollTo(0, 0);
    this.sliders[0].input.focus();
  }

  /**
   * @template Run
   * @param {number} part
   * @returns {Promise<Run>}
   */
  async fetchScene(part) {
    const settings = this.settings();
    const run = await this.api.call("/api/scene", { round: this.round, knobs: this.knobs(), part });
    this.counted = settings;
    return run;
  }

  /** @param {number} part */
  async fetchRun(part) {
    /** @type {import("./types.js").RecordedRun} */
    const run = await this.fetchScene(part);
    redraw(this.count, run.count, () => [
      element("h2", { class: "muted" }, text("seat.count", run.tickets)),
      drawReadings(run.count),
    ]);
    return run;
  }

  async score() {
    if (this.sending || this.scoreButton.getAttribute("aria-disabled") === "true") {
      return;
    }
    this.sending = true;
    this.scoreButton.classList.add("busy");
    try {
      const result = await this.send({ round: this.round, knobs: this.knobs() });
      const repeated = this.seat.tries.some((earlier) => earlier.number === result.number);
      this.result = result;
      announce(...tellResult(result));
      this.remark(repeated ? text("web.repeat") : "", "muted");
      soundStars(result.stars);
    } catch (problem) {
      this.result = undefined;
      this.remark(explain(problem, "web.not-sent"), "fault");
    }
    this.show();
    this.sending = false;
    this.scoreButton.classList.remove("busy");
    this.page.refresh();
  }

  /**
   * @param {string} words
   * @param {"muted" | "fault"} tone
   */
  remark(words, tone) {
    this.note.className = `note ${tone}`;
    say(this.note, words);
    announce(words);
  }

  /**
   * Sending again is safe, as the host counts the same settings once.
   * @param {object} body
   * @returns {Promise<import("./types.js").Result>}
   */
  async send(body) {
    for (let sending = 1; ; sending++) {
      try {
        return await this.api.call("/api/tries", body);
      } catch (problem) {
        if (problem instanceof Refusal || sending === SENDINGS) {
          throw problem;
        }
        await sleep(500);
      }
    }
  }
}
