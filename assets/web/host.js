import { announcer } from "./announcer.js";
import { Refusal, sleep } from "./api.js";
import { Countdown } from "./countdown.js";
import { button, element, fill, heading, redraw, rescueFocus, say } from "./dom.js";
import { letterOf } from "./evidence.js";
import { Desk } from "./host-desk.js";
import { Door, drawRequest } from "./host-door.js";
import * as panels from "./host-panels.js";
import * as kinds from "./host-rounds.js";
import { drawOptions } from "./options.js";
import { project } from "./projector.js";
import { explain, loadTexts, text } from "./texts.js";

const POLL_MS = 500;
const ADDED_SECONDS = 30;

/** A longer list leaves out those who are on the podium. */
const SHORT_LIST = 5;

/** @typedef {import("./types.js").Scoreboard} Scoreboard */

/** The instructor's page: the board, with the controls along its foot. */
class Host {
  /** @param {string} secret */
  constructor(secret) {
    this.desk = new Desk(secret, () => this.refresh());
    this.countdown = new Countdown(() => this.refresh());
    /** @type {import("./types.js").Invitation[]} */
    this.invitations = [];
    this.chosen = 0;
    this.asked = 0;
    this.closed = false;
    /** The round whose reveal has gone on to its second part: the winning plan, or the answer. */
    this.concluded = 0;
    this.banner = element("div");
    this.request = element("div", { class: "card request", role: "alert" });
    this.trouble = element("p", { class: "trouble", role: "alert" });
    this.warning = element("p", { class: "trouble awake" });
    this.stage = element("section", { class: "card stage" });
    this.door = new Door();
    this.side = element("div");
    this.extra = element("div");
    this.controls = element("div", { class: "controls" });
    const aside = element(
      "section",
      { class: "card side" },
      this.countdown.element,
      this.side,
      this.extra,
    );
    this.main = element(
      "main",
      {},
      element("div", { class: "stage-column" }, this.stage, this.door.large),
      element("div", { class: "side-column" }, this.door.element, aside),
    );
    const header = element("header", {}, this.banner, this.request);
    const footer = element("footer", {}, this.warning, ...drawOptions(), this.controls);
    fill(this.banner, heading(text("title.window")));
    fill(document.body, this.trouble, header, this.main, footer, this.desk.dialog, announcer);
  }

  async run() {
    while (!this.closed) {
      await this.refresh();
      await sleep(POLL_MS);
    }
  }

  async refresh() {
    const asked = performance.now();
    try {
      /** @type {Scoreboard} */
      const board = await this.desk.get("board");
      const running = board.phase === "round" && !board.flags.includes("paused");
      if (asked > this.asked) {
        this.asked = asked;
        this.countdown.set(board.left_ms, running, asked);
        this.board = board;
      }
      if (!running || this.invitations.length === 0) {
        this.invitations = await this.desk.get("invitations");
      }
      say(this.trouble, "");
      this.show(this.board ?? board);
    } catch (problem) {
      const stranger = problem instanceof Refusal && problem.reason === "not-host";
      say(
        this.trouble,
        this.closed ? "" : stranger ? text("web.no-secret") : explain(problem, "join.unreachable"),
      );
    }
  }

  /** @param {Scoreboard} board */
  show(board) {
    const { phase, round, flags, kind, step } = board;
    const focused = document.activeElement;
    const invitation = this.invitations[this.chosen % this.invitations.length];
    this.main.className = `${phase} ${kind}-round ${board.teams ? "in-teams" : ""}`;
    this.countdown.element.hidden = phase !== "round";
    this.closed = flags.includes("closed");
    if (this.closed) {
      fill(document.body, element("main", {}, heading(text("seat.closed"))));
      rescueFocus();
      return;
    }
    const concluded = this.concluded === round;
    const [title, line] = headings(board, concluded);
    redraw(this.banner, [title, line], () => [
      heading(title),
      element("p", { class: "muted" }, line),
    ]);
    redraw(this.request, board.requests, () => drawRequest(board.requests, this.desk));
    say(this.warning, phase === "lobby" ? text("host.stay-awake") : "");
    this.door.show(board, invitation);
    const overall = phase === "standings" || phase === "podium";
    const { offline, plot, groups, question, teams, winner } = board;
    redraw(
      this.stage,
      [
        phase,
        round,
        offline,
        plot,
        groups,
        question,
        teams,
        concluded,
        flags.includes("by-codes"),
      ].concat(
        phase === "lobby" && invitation.link,
        overall && JSON.stringify(board.places),
        winner?.id ?? 0,
      ),
      () => this.drawStage(board, invitation),
    );
    redraw(this.side, [{ ...board, left_ms: 0 }, invitation.address, concluded], () =>
      this.drawSide(board, invitation),
    );
    const answered = phase === "reveal" && kind === "question" && concluded;
    redraw(this.extra, [winner, answered], () => [
      answered ? kinds.drawRuns(this.desk, true) : winner && kind === "tune" && this.museum(),
    ]);
    redraw(
      this.controls,
      [
        phase,
        round,
        step,
        [...flags].sort(),
        this.chosen,
        this.invitations.length,
        this.nextPart(board),
      ],
      () => this.drawControls(board, invitation),
    );
    if (!focused?.isConnected) {
      rescueFocus();
    }
  }

  museum() {
    return project((part) => this.desk.get(`scene?part=${part}`));
  }

  /**
   * @param {Scoreboard} board
   * @param {import("./types.js").Invitation} invitation
   */
  drawStage(board, invitation) {
    switch (board.phase) {
      case "lobby":
        return [
          panels.drawQr(invitation),
          ...(board.teams ? panels.drawWayIn(board, invitation) : []),
        ];
      case "round":
        return this.drawRound(board);
      case "collecting":
        return [element("h2", {}, text("codes.collect")), this.desk.codeForm()];
      case "reveal":
        return this.drawReveal(board);
      default:
        return [panels.drawPodium(board.places)];
    }
  }

  /** @param {Scoreboard} board */
  drawRound({ kind, step, offline, question, flags }) {
    if (question) {
      const votes = step === "talk" && !flags.includes("by-codes");
      return kinds.drawQuestion(question, { votes, answer: false });
    }
    if (offline) {
      return [element("h2", {}, text("codes.title")), element("p", {}, offline)];
    }
    if (kind === "build") {
      return [kinds.drawBriefing(this.desk)];
    }
    return [kind === "match" ? kinds.drawMatch(this.desk) : this.museum()];
  }

  /** @param {Scoreboard} board */
  drawReveal({ kind, round, question, flags, groups, plot, teams }) {
    const concluded = this.concluded === round;
    if (question) {
      return concluded
        ? kinds.drawQuestion(question, { votes: !flags.includes("by-codes"), answer: true })
        : [kinds.drawRuns(this.desk, false)];
    }
    if (kind === "build") {
      return [concluded ? kinds.drawWinningPlan(this.desk) : kinds.drawGroups(this.desk, groups)];
    }
    return plot ? panels.drawEntries(plot, teams) : [kinds.drawMatch(this.desk)];
  }

  /**
   * @param {Scoreboard} board
   * @param {import("./types.js").Invitation} invitation
   */
  drawSide(board, invitation) {
    const { places, question, winner } = board;
    const concluded = this.concluded === board.round;
    switch (board.phase) {
      case "lobby":
        return [
          ...(board.teams ? [] : panels.drawWayIn(board, invitation)),
          ...panels.drawPlayers(board),
        ];
      case "round":
      case "collecting":
        return question ? kinds.drawStep(board) : panels.drawProgress(board);
      case "reveal":
        if (question) {
          return [!concluded && element("p", {}, question.prompt)];
        }
        return winner && concluded ? kinds.drawWinner(winner) : panels.drawRoundResult(board);
      default:
        return [panels.drawPlaces(places.length > SHORT_LIST ? places.slice(3) : places)];
    }
  }

  /**
   * The key of the words that lead to the second part of a reveal, if that is still to come.
   * @param {Scoreboard} board
   */
  nextPart({ phase, round, kind, winner }) {
    if (phase !== "reveal" || this.concluded === round) {
      return "";
    }
    return kind === "question" ? "host.answer" : kind === "build" && winner ? "host.winner" : "";
  }

  /**
   * @param {Scoreboard} board
   * @param {import("./types.js").Invitation} invitation
   */
  drawControls(board, { address }) {
    const { desk } = this;
    const lobby = board.phase === "lobby";
    const playing = board.phase === "round";
    const close = () =>
      confirm(text("host.close-sure")) && desk.post("switch", { flag: "closed", on: true });
    const endsEarly = playing && !board.question;
    const podium = board.phase === "podium";
    const part = this.nextPart(board);
    const advance = () => {
      if (part) {
        this.concluded = board.round;
        this.show(this.board ?? board);
      } else if (!endsEarly || confirm(text("host.end-sure"))) {
        desk.post("advance", { from: board.phase, step: board.step });
      }
    };
    const onward = button(part ? text(part) : onwardWords(board), () => {}, {
      id: "onward",
      class: endsEarly || podium ? "" : "primary",
    });
    // The second click of a double click would land on the next phase's button.
    onward.addEventListener("click", (click) => click.detail < 2 && (podium ? close() : advance()));
    // So would a key that is held down, as the focus stays on this button.
    onward.addEventListener(
      "keydown",
      (press) => press.repeat && press.key === "Enter" && press.preventDefault(),
    );
    return [
      ...(podium ? desk.exportButtons() : []),
      playing && desk.toggle("paused", board, "host.pause", "host.resume"),
      playing &&
        button(text("host.add-time"), () => desk.post("add-time", { seconds: ADDED_SECONDS })),
      endsEarly && desk.toggle("hidden", board, "host.hide", "host.show"),
      lobby && button(text("host.replan"), () => desk.openSetup()),
      button(text("roster.title"), () => desk.openRoster(() => this.board ?? board)),
      (lobby || playing || board.phase === "standings") &&
        button(text("help.title"), () => desk.openHelp(board, address, this.invitations.length)),
      lobby &&
        this.invitations.length > 1 &&
        button(text("host.other-address"), () => this.chosen++),
      !lobby && !playing && !podium && button(text("host.export"), () => desk.openExports()),
      !playing && button(text("past.title"), () => desk.openPast()),
      !playing && !podium && button(text("host.close"), close),
      onward,
    ];
  }
}

/**
 * @param {Scoreboard} board
 * @param {boolean} concluded
 */
function headings({ phase, round, rounds, title, goal, question }, concluded) {
  const asking = concluded
    ? text("host.answer-is", letterOf(question?.right ?? 0))
    : text("host.question-line");
  switch (phase) {
    case "lobby":
      return [text("host.lobby"), text("host.lobby-line")];
    case "standings":
      return [text("host.after", round, rounds), text("host.next", title)];
    case "podium":
      return [text("host.final"), text("host.final-line")];
    default:
      return [text("seat.round", round, rounds, title), question ? asking : goal];
  }
}

/** @param {Scoreboard} board */
function onwardWords({ phase, round, rounds, question, step }) {
  const reveal = round < rounds ? "standings" : "podium";
  const keys = {
    lobby: "start",
    round: question ? `step.${step}.onward` : "end",
    collecting: "reveal",
    reveal,
    standings: "start",
    podium: "close",
  };
  return text(`host.${keys[phase]}`, round + 1);
}

/** Takes the secret out of the address bar, as this page may be on the projector. */
function takeSecret() {
  const secret = location.hash.slice(1) || (history.state?.secret ?? "none");
  history.replaceState({ secret }, "", location.pathname);
  return secret;
}

/** A browser lets go of the lock whenever the page is hidden, and gives one only on localhost or HTTPS. */
function stayAwake() {
  if (!document.hidden) {
    navigator.wakeLock?.request("screen").catch(() => {});
  }
}

stayAwake();
document.addEventListener("visibilitychange", stayAwake);
addEventListener("hashchange", () => location.reload());
const secret = takeSecret();
loadTexts().then(() => new Host(secret).run());
