import { announce } from "./announcer.js";
import { isPassing, sleep } from "./api.js";
import { button, element, heading, redraw, rescueFocus, say } from "./dom.js";
import { drawSpread, letterOf } from "./evidence.js";
import { explain, text } from "./texts.js";

const STEPS = ["vote", "talk", "vote-again"];
const RETRY_MS = 1000;

/** A question round from a player's side: vote, talk, and vote again. */
export class Ballot {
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
    /** The latest tap in this step, until the host has it. @type {number | null} */
    this.unsent = null;
    this.sending = false;
    this.fault = "";
    this.heading = heading();
    this.goal = element("p", { class: "prompt" });
    this.steps = element("ol", { class: "stages" });
    this.choices = element("div");
    this.advice = element("p", { class: "advice" });
    this.element = element(
      "div",
      { class: "ballot" },
      this.heading,
      this.steps,
      this.goal,
      this.advice,
      this.choices,
    );
  }

  /** @param {import("./types.js").Brief} brief */
  reword(brief) {
    say(this.heading, text("seat.round", brief.round, this.seat.rounds, brief.title));
    say(this.goal, brief.goal);
    this.fault = "";
  }

  /** @param {import("./types.js").Seat} seat */
  show(seat = this.seat) {
    const { question, votes } = seat;
    const newStep = question?.step !== this.seat.question?.step;
    this.seat = seat;
    if (!question || !votes) {
      return;
    }
    if (newStep) {
      this.unsent = null;
      this.fault = "";
    }
    const { step } = question;
    const chosen = this.unsent ?? votes.after ?? votes.before;
    redraw(this.steps, step, () =>
      STEPS.map((each) =>
        element("li", each === step ? { "aria-current": "step" } : {}, text(`web.step.${each}`)),
      ),
    );
    redraw(this.choices, [question, chosen], () => [
      step === "talk" ? drawSpread(question, chosen) : this.drawChoices(question, chosen),
    ]);
    const advice = this.fault || this.advise(step, votes);
    say(this.advice, advice);
    this.advice.classList.toggle("fault", Boolean(this.fault));
    if (newStep) {
      announce(advice);
      rescueFocus();
    }
  }

  /**
   * @param {import("./types.js").Step} step
   * @param {{before: number | null, after: number | null}} votes
   */
  advise(step, { before, after }) {
    if (this.seat.paused) {
      return text("web.vote.paused");
    }
    if (step === "talk") {
      return text("web.vote.talk");
    }
    const cast = step === "vote" ? before : after;
    if (cast !== null) {
      return text(`web.vote.cast.${step}`, letterOf(cast));
    }
    return before === null
      ? text(`web.vote.ask.${step}`)
      : text("web.vote.stands", letterOf(before));
  }

  /**
   * @param {import("./types.js").Question} question
   * @param {number | null} chosen
   */
  drawChoices({ choices }, chosen) {
    const buttons = choices.map((choice, index) => {
      const pressed = String(index === chosen);
      const made = button("", () => this.vote(index), {
        id: `choice-${index}`,
        "aria-pressed": pressed,
      });
      made.append(
        element("b", { class: "letter" }, letterOf(index)),
        " ",
        element("span", {}, choice),
      );
      return made;
    });
    return element("div", { class: "answers" }, ...buttons);
  }

  /**
   * One request at a time, so that the last tap is the one that stands.
   * @param {number} choice
   */
  async vote(choice) {
    this.unsent = choice;
    this.show();
    if (this.sending) {
      return;
    }
    this.sending = true;
    while (this.unsent !== null && this.element.isConnected) {
      await this.send(this.unsent);
    }
    this.sending = false;
    announce(this.advice.textContent ?? "");
    this.page.refresh();
  }

  /** @param {number} choice */
  async send(choice) {
    try {
      /** @type {import("./types.js").Seat} */
      const { votes } = await this.api.call("/api/vote", { round: this.round, choice });
      this.unsent = this.unsent === choice ? null : this.unsent;
      this.fault = "";
      this.show({ ...this.seat, votes });
    } catch (problem) {
      const passing = isPassing(problem);
      this.unsent = passing ? this.unsent : null;
      this.fault = this.seat.paused ? "" : passing ? text("web.vote.not-sent") : explain(problem);
      this.show();
      await sleep(RETRY_MS);
    }
  }
}
