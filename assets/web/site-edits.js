import { isPassing, sleep } from "./api.js";

/** The host takes five edits a second. */
const BETWEEN_MS = 220;
const RETRY_MS = 800;

/**
 * @typedef {object} Edit
 * @property {string} action an offer's, `dial`, or one of the page's own: `load`, `undo` and `best`
 * @property {string} [spot]
 * @property {number} [notch]
 * @property {boolean} [joined] whether it is undone together with the edit before it
 */

/**
 * A player's plan, and the edits that are on their way. Each is sent in turn with the plan that the
 * last one gave, and again until the host has answered, which is safe.
 */
export class SiteEdits {
  /**
   * @param {import("./api.js").Api} api
   * @param {number} round
   * @param {object} screen
   * @param {() => boolean} screen.isOpen
   * @param {(edit: Edit, bettered: boolean) => void} screen.done
   * @param {(problem: unknown, passing: boolean) => void} screen.failed
   */
  constructor(api, round, screen) {
    this.api = api;
    this.round = round;
    this.screen = screen;
    /** @type {import("./types.js").OwnSite | null} */
    this.own = null;
    /** The first is being sent. @type {Edit[]} */
    this.waiting = [];
    /** Earlier plans. @type {string[]} */
    this.history = [];
    /** The spot whose dial the last edit turned, as a whole drag is undone at once. */
    this.dialled = "";
    this.sent = -Infinity;
  }

  /** @param {Edit} edit */
  add(edit) {
    const last = this.waiting[this.waiting.length - 1];
    const same = last?.action === edit.action && last.spot === edit.spot;
    if (same && edit.action === "dial" && this.waiting.length > 1) {
      last.notch = edit.notch;
    } else if (!same || ["dial", "turn", "undo", "load"].includes(edit.action)) {
      this.waiting.push(edit);
      if (!last) {
        this.sendAll();
      }
    }
  }

  /** @param {string} spot */
  isDialling(spot) {
    return this.waiting.some((edit) => edit.action === "dial" && edit.spot === spot);
  }

  async sendAll() {
    do {
      const [edit] = this.waiting;
      const bestBefore = this.own?.best?.points ?? (this.own ? 0 : Infinity);
      try {
        await sleep(this.sent + BETWEEN_MS - performance.now());
        this.sent = performance.now();
        await this.send(edit);
      } catch (problem) {
        const passing = isPassing(problem);
        if (!passing) {
          this.waiting.shift();
        }
        this.screen.failed(problem, passing);
        this.sent += passing ? RETRY_MS : 0;
        continue;
      }
      this.waiting.shift();
      this.screen.done(edit, (this.own?.best?.points ?? 0) > bestBefore);
    } while (this.waiting.length > 0 && this.screen.isOpen());
  }

  /** @param {Edit} edit */
  async send({ action, spot, notch, joined }) {
    if (action === "load" || !this.own) {
      this.own = await this.api.call("/api/site");
      return;
    }
    const before = this.own.solved.plan;
    const earlier = action === "undo" ? this.history[this.history.length - 1] : this.own.best?.plan;
    const body = spot ? { plan: before, spot, action, notch } : { plan: earlier ?? before };
    /** @type {import("./types.js").OwnSite} */
    const own = await this.api.call("/api/site", { round: this.round, ...body });
    this.own = own;
    const dialled = action === "dial" ? (spot ?? "") : "";
    if (action === "undo") {
      this.history.pop();
    } else if (own.solved.plan === before) {
      return;
    } else if (!joined && !(dialled && dialled === this.dialled)) {
      this.history.push(before);
    }
    this.dialled = dialled;
  }
}
