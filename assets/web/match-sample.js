import { sleep } from "./api.js";
import { drawCharts } from "./chart.js";
import { button, element, redraw } from "./dom.js";
import { drawReadings } from "./results.js";
import { text } from "./texts.js";

const LOOK_MS = 50;
const BETWEEN_CHANGES_MS = 350;
const RETRY_MS = 1500;

/** The free charts of a match round, which follow the sliders while they are on the page. */
export class MatchSample {
  /**
   * @param {() => Promise<import("./types.js").MatchRun>} fetchRun
   * @param {() => string} settings changes when the charts are no longer the right ones
   * @param {HTMLElement} count where the rough misfits go
   */
  constructor(fetchRun, settings, count) {
    this.element = element("div", { class: "sample" });
    this.count = count;
    /** A phone has room for one chart at a time. */
    this.chosen = 0;
    this.follow(fetchRun, settings);
  }

  /**
   * @param {() => Promise<import("./types.js").MatchRun>} fetchRun
   * @param {() => string} settings
   */
  async follow(fetchRun, settings) {
    let shown = "";
    let notBefore = 0;
    do {
      const asked = settings();
      if (asked !== shown && performance.now() > notBefore) {
        try {
          this.show(await fetchRun());
          shown = asked;
          notBefore = performance.now() + BETWEEN_CHANGES_MS;
        } catch {
          // Spread out, or a whole hall would ask again in the same instant.
          notBefore = performance.now() + RETRY_MS * (0.5 + Math.random());
        }
        settings();
      }
      await sleep(LOOK_MS);
    } while (this.element.isConnected);
  }

  /** @param {import("./types.js").MatchRun} run */
  show(run) {
    redraw(this.element, run, () => [drawCharts(run)]);
    this.element
      .querySelectorAll(".chart")
      .forEach((chart, index) => chart.classList.toggle("other", index !== this.chosen));
    const tabs = run.count.map(({ name, value }, index) => {
      const choose = () => {
        this.chosen = index;
        this.show(run);
      };
      const pressed = String(index === this.chosen);
      const tab = button(name, choose, { id: `chart-${index}`, "aria-pressed": pressed });
      tab.append(" ", element("b", {}, value));
      return tab;
    });
    redraw(this.count, [run.count, this.chosen], () => [
      element("h2", { class: run.charts.length > 1 ? "unseen" : "muted" }, text("web.sample")),
      run.charts.length > 1 ? element("div", { class: "tabs" }, ...tabs) : drawReadings(run.count),
    ]);
  }
}
