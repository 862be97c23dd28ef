import { announce } from "./announcer.js";
import { Api, Refusal } from "./api.js";
import { loadArt } from "./art.js";
import { Ballot } from "./ballot.js";
import { Builder } from "./builder.js";
import { Countdown } from "./countdown.js";
import { button, element, fill, redraw, say } from "./dom.js";
import { Frame } from "./frame.js";
import { drawInterval } from "./interval.js";
import { drawRemoved, Entrance } from "./join.js";
import { recall, remember } from "./memory.js";
import { pointsInWords } from "./results.js";
import { Sync } from "./sync.js";
import { explain, language, loadTexts, text } from "./texts.js";
import { Workbench } from "./workbench.js";

const SCREENS = { tune: Workbench, match: Workbench, build: Builder, question: Ballot };

/** A slower answer than this sets the countdown too roughly, so the page asks again. */
const PROMPT_MS = 1000;

/** A player's page, from the lobby to the podium. */
class Student {
  /**
   * @param {Frame} frame
   * @param {string} token
   */
  constructor(frame, token) {
    this.frame = frame;
    this.api = new Api(token);
    this.sync = new Sync(this.api, () => this.refresh());
    this.countdown = new Countdown(() => {
      this.bench?.show();
      this.sync.now();
    });
    /** The screen of the round that is being played. @type {Workbench | Builder | Ballot | null} */
    this.bench = null;
    /** The language of its brief. */
    this.briefedIn = "";
    this.teams = element("section", { class: "card teams" });
    this.who = element("div", { class: "who" });
    /** @type {import("./types.js").Seat | null} */
    this.seat = null;
    fill(frame.status, this.who, this.countdown.element);
    frame.reword = () => this.sync.now();
    frame.leave = () => this.leave((entrance) => entrance.ask({ stay: this.seat?.name }));
    frame.notYou.hidden = false;
    this.sync.start();
  }

  /** @param {(entrance: Entrance) => Promise<string>} way back in */
  leave(way) {
    this.sync.stop();
    this.countdown.set(0, false, 0);
    this.bench = null;
    join(this.frame, way);
  }

  async refresh() {
    const asked = performance.now();
    try {
      /** @type {import("./types.js").Seat} */
      const seat = await this.api.call("/api/me");
      if (this.sync.stopped) {
        return false;
      }
      const prompt = performance.now() - asked < PROMPT_MS;
      this.countdown.set(seat.left_ms, seat.phase === "round" && !seat.paused, asked);
      await this.show(seat);
      say(this.frame.trouble, "");
      return prompt;
    } catch (problem) {
      if (!this.sync.stopped) {
        this.cope(problem);
      }
      return false;
    }
  }

  /** @param {unknown} problem */
  cope(problem) {
    const reason = problem instanceof Refusal ? problem.reason : "";
    if (reason === "unknown-player") {
      remember("token", "");
      if (!this.seat) {
        // It may well be that of an earlier class at this address.
        remember("code", "");
      }
      this.leave((entrance) => entrance.ask({ notice: this.seat ? "web.moved" : "web.unknown" }));
    } else if (reason === "removed") {
      this.showRemoved(explain(problem));
    } else if (!this.seat?.closed) {
      say(this.frame.trouble, explain(problem));
    }
  }

  /**
   * The page goes on asking, as the instructor may readmit them unasked.
   * @param {string} why
   */
  showRemoved(why) {
    this.countdown.set(0, false, 0);
    this.countdown.element.hidden = true;
    say(this.frame.trouble, "");
    redraw(this.frame.main, why, () => [drawRemoved(why, (way) => this.leave(way))]);
    if (this.seat) {
      this.frame.arrive();
    }
    this.frame.entitle();
    this.bench = this.seat = null;
  }

  /** @param {import("./types.js").Seat} seat */
  async show(seat) {
    const playing = seat.phase === "round" && !seat.closed;
    // Beside the clock there is no room for the player's number.
    const details = [
      seat.team,
      pointsInWords(seat.points),
      !playing && text("seat.number", seat.id),
    ];
    redraw(this.who, [seat.name, details], () => [
      element("b", { id: "player" }, seat.name),
      element("small", {}, details.filter(Boolean).join(" · ")),
    ]);
    this.countdown.element.hidden = !playing;
    if (playing) {
      if (!(await this.showRound(seat))) {
        return;
      }
    } else {
      this.bench = null;
      redraw(this.frame.main, seat, () => drawInterval(this.api, seat, this.teamChoice(seat)));
    }
    this.frame.entitle();
    // The host stops listening, and would never send the other language.
    this.frame.header.classList.toggle("closed", seat.closed);
    this.frame.notYou.hidden = seat.closed;
    this.tellNews(seat, playing);
    this.seat = seat;
  }

  /**
   * @param {import("./types.js").Seat} seat
   * @returns {Promise<boolean>} false if the class or the player has moved on meanwhile
   */
  async showRound(seat) {
    const tag = language();
    let bench = this.bench?.round === seat.round ? this.bench : null;
    if (!bench || this.briefedIn !== tag) {
      /** @type {import("./types.js").Brief} */
      const brief = await this.api.call("/api/round");
      if (brief.round !== seat.round || this.sync.stopped) {
        this.sync.now();
        return false;
      }
      if (!bench) {
        const page = { left: () => this.countdown.left(), refresh: () => this.sync.now() };
        this.bench = bench = new SCREENS[brief.kind](this.api, brief, seat, page);
        fill(this.frame.main, bench.element, this.teams);
      }
      this.briefedIn = tag;
      bench.reword(brief);
    }
    bench.show(seat);
    redraw(this.teams, [seat.team, seat.teams], () => this.teamChoice(seat));
    return true;
  }

  /**
   * Brings a keyboard and a screen reader along with what the eye takes in at once.
   * @param {import("./types.js").Seat} seat
   * @param {boolean} playing
   */
  tellNews(seat, playing) {
    const before = this.seat;
    if (
      before?.phase !== seat.phase ||
      before.round !== seat.round ||
      before.closed !== seat.closed
    ) {
      this.frame.arrive();
      const goal = this.bench?.goal.textContent ?? "";
      announce(...(playing ? [goal, this.countdown.words()] : seat.verdict));
    } else if (playing && before.paused !== seat.paused) {
      announce(text(seat.paused ? "seat.paused" : "web.resumed"));
    }
  }

  /** @param {import("./types.js").Seat} seat */
  teamChoice({ teams, team }) {
    /** @param {number} index */
    const choose = (index) =>
      this.api.call("/api/team", { team: index + 1 }).then(
        () => this.sync.now(),
        (problem) => say(this.frame.trouble, explain(problem)),
      );
    const choices = teams.map((name, index) =>
      button(name, () => choose(index), { "aria-pressed": String(name === team) }),
    );
    return teams.length === 0
      ? []
      : [
          element("h2", { id: "team" }, text("web.your-team")),
          element(
            "div",
            { class: "choices", role: "group", "aria-labelledby": "team" },
            ...choices,
          ),
        ];
  }
}

/**
 * @param {Frame} frame
 * @param {(entrance: Entrance) => Promise<string>} way in, which gives a token
 */
async function join(frame, way) {
  fill(frame.status);
  say(frame.trouble, "");
  frame.notYou.hidden = true;
  document.title = text("title.window");
  new Student(frame, await way(new Entrance(frame)));
}

loadTexts().then(() => {
  // Now, so that a hall does not fetch it at once, and the ending has it once the host has gone.
  loadArt();
  const frame = new Frame();
  if (recall("token")) {
    new Student(frame, recall("token"));
  } else {
    join(frame, (entrance) => entrance.ask());
  }
});
