import { loadArt, stamp } from "./art.js";
import { element } from "./dom.js";
import { figure, SIZE } from "./figure.js";
import { drawFloor } from "./floor.js";
import { isOn } from "./preferences.js";
import { text } from "./texts.js";
import { approachOf, latestMove, poseOf, stillOf, visitsOf } from "./visits.js";

const LONGEST_FRAME = 0.1;

/** With reduced motion the museum is a run of still pictures, each held for so many seconds. */
const STILL = 0.5;

/** Plays reels that the host simulated. It draws no random number, and knows no rate or plan. */
export class Museum {
  /**
   * @param {(move: import("./visits.js").Move, visit: import("./visits.js").Visit) => void} happened
   *   is told of each event that is acted out, as it falls due
   * @param {import("./types.js").FloorPlan} [plan] to show, empty, until the first reel comes
   */
  constructor(happened, plan) {
    this.happened = happened;
    this.element = element("canvas", { class: "museum", role: "img" });
    this.plan = plan;
    this.tastesDiffer = true;
    /** @type {import("./visits.js").Visit[]} */
    this.visits = [];
    this.now = 0;
    /** The time that the picture shows. */
    this.pictured = 0;
    this.end = 0;
    loadArt();
  }

  /** Seconds of events that are still to be played. */
  remaining() {
    return this.end - this.now;
  }

  /**
   * @param {import("./types.js").RecordedRun} run
   * @param {boolean} fresh whether it replaces what is playing, rather than follow it
   */
  play(run, fresh) {
    if (fresh) {
      this.plan = run.floor_plan;
      this.tastesDiffer = run.tastes_differ;
      this.visits = [];
    }
    const start = Math.max(fresh ? 0 : this.end + 0.5, this.now + approachOf(run.floor_plan));
    this.visits.push(...visitsOf(run, start));
    this.end = start + run.reel.seconds;
  }

  /** @param {number} seconds */
  advance(seconds) {
    const before = this.now;
    this.now += Math.min(seconds, LONGEST_FRAME);
    this.pictured = isOn("calm") ? STILL * Math.floor(this.now / STILL) : this.now;
    for (const visit of this.visits.filter(({ faint }) => !faint)) {
      visit.moves
        .filter(({ at }) => at > before && at <= this.now)
        .forEach((move) => this.happened(move, visit));
    }
    this.visits = this.visits.filter(({ path }) => path[path.length - 1].at > this.pictured);
    this.describe();
    if (this.plan) {
      this.draw(this.plan);
    }
  }

  describe() {
    const words = this.plan ? text("web.museum", this.plan.rooms.length) : text("title.window");
    if (this.element.getAttribute("aria-label") !== words) {
      this.element.setAttribute("aria-label", words);
    }
  }

  /** @param {import("./types.js").FloorPlan} plan */
  draw(plan) {
    const canvas = this.element;
    const width = Math.round(canvas.clientWidth * devicePixelRatio);
    const scale = width / plan.width;
    const height = Math.round(scale * plan.height);
    if (canvas.width !== width || canvas.height !== height) {
      canvas.width = width;
      canvas.height = height;
      canvas.style.aspectRatio = `${plan.width} / ${plan.height}`;
    }
    const pen = canvas.getContext("2d");
    if (!pen) {
      return;
    }
    pen.setTransform(scale, 0, 0, scale, 0, 0);
    // Or the last frame would show through the seams between pieces of floor.
    pen.clearRect(0, 0, width / scale + 1, height / scale + 1);
    const calm = isOn("calm");
    drawFloor(pen, plan, (link) => (calm ? 0 : this.ajar(link)));
    plan.bystanders.forEach((spot, look) => {
      const sway = calm ? 0 : 4 * Math.sin(0.5 * this.now + 2 * look);
      const { wanted } = plan.kinds[look % plan.kinds.length];
      figure(pen, { ...spot, x: spot.x + sway, wanted, look });
    });
    this.visits.forEach((visit) => this.drawVisit(pen, visit));
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {import("./visits.js").Visit} visit
   */
  drawVisit(pen, visit) {
    const pose = isOn("calm") ? stillOf(visit, this.pictured) : poseOf(visit, this.now);
    if (!pose) {
      return;
    }
    const { wanted, look, faint } = visit;
    const place = latestMove(visit, this.pictured)?.route.to;
    const leaving = place === "hallway" || place === "corridor";
    const inside = place === "room";
    const bored = leaving || (inside && this.tastesDiffer && !wanted);
    pen.globalAlpha = pose.opacity * (faint ? 0.5 : 1);
    figure(pen, {
      ...pose,
      wanted,
      look,
      face: bored ? "bored" : place ? "delighted" : "calm",
      swing: pose.walking ? Math.sin(16 * this.now) : 0,
    });
    if (place === "street") {
      stamp(pen, "ticket", pose.x + 12, pose.y - 16, SIZE);
    } else if (inside && !faint) {
      stamp(pen, bored ? "thought-bored" : "thought-love", pose.x + 16, pose.y - 44, 0.45);
    }
    pen.globalAlpha = 1;
  }

  /**
   * A door swings open as someone passes, and shuts behind them.
   * @param {number} link
   */
  ajar(link) {
    const openings = this.visits
      .flatMap((visit) => visit.moves)
      .filter(({ route }) => route.link === link)
      .map((move) => 1.6 - 4 * Math.abs(move.at - this.now));
    return Math.min(1, Math.max(0, ...openings));
  }
}
