// Draws the charts of a match round, which the host laid out.

import { element, shape } from "./dom.js";
import { drawCurve, drawGrid, x, y } from "./plot.js";
import { text } from "./texts.js";

/**
 * The charts share whatever height CSS gives the whole, and the gauges go under them.
 * @param {import("./types.js").MatchRun} run
 */
export function drawCharts({ charts, gauges }) {
  return element(
    "div",
    { class: "charts" },
    charts.length > 0 && element("div", { class: "panes" }, ...charts.map(drawChart)),
    ...gauges.map(drawGauge),
  );
}

/** @param {import("./types.js").Chart} chart */
function drawChart(chart) {
  const { title, across, up, series } = chart;
  const key = series.map(({ name, stroke }) =>
    element("li", {}, element("i", { class: stroke, "aria-hidden": "true" }), name),
  );
  return element(
    "div",
    { class: "plot chart" },
    element("p", { class: "title name", "aria-hidden": "true" }, title),
    element(
      "div",
      { class: "head" },
      element("p", { class: "title", "aria-hidden": "true" }, `↑ ${up.title}`),
      element("ul", { class: "key" }, ...key),
    ),
    element(
      "div",
      { class: "frame" },
      shape(
        "svg",
        { role: "img", "aria-label": text("web.chart", title, up.title, across.title) },
        ...drawGrid(chart),
        ...series.flatMap(drawSeries),
      ),
    ),
    element("p", { class: "title across", "aria-hidden": "true" }, `${across.title} →`),
  );
}

/** @param {import("./types.js").ChartSeries} series */
function drawSeries({ stroke, points }) {
  if (stroke === "dots") {
    return points.map((at) =>
      shape("circle", { class: "dots", cx: x(at.x), cy: y(at.y), r: "0.3em" }),
    );
  }
  if (stroke !== "bars") {
    return [drawCurve(points, stroke)];
  }
  const gaps = points.slice(1).map((at, index) => at.x - points[index].x);
  const width = 0.88 * Math.min(0.1, ...gaps.filter((gap) => gap > 0));
  return points.map((at) =>
    shape("rect", {
      class: "bars",
      x: x(at.x - width / 2),
      y: y(at.y),
      width: x(width),
      height: x(at.y),
    }),
  );
}

/** @param {import("./types.js").Gauge} gauge */
function drawGauge({ title, target, target_words, value, words }) {
  return element(
    "div",
    { class: "gauge" },
    element(
      "div",
      { class: "ends" },
      element("span", {}, `${title}: `, element("b", {}, words)),
      element("b", { class: "sought" }, target_words),
    ),
    shape(
      "svg",
      { "aria-hidden": "true" },
      shape("rect", { class: "rail", y: "25%", width: "100%", height: "50%", rx: 3 }),
      value && shape("rect", { class: "bars", y: "25%", width: x(value.at), height: "50%", rx: 3 }),
      value &&
        shape("line", {
          class: "interval",
          x1: x(value.low),
          x2: x(value.high),
          y1: "50%",
          y2: "50%",
        }),
      shape("line", { class: "dashed", x1: x(target), x2: x(target), y2: "100%" }),
    ),
  );
}
