import { element } from "./dom.js";
import { icon } from "./icons.js";
import { drawPlot } from "./plot.js";
import { text } from "./texts.js";

/** @param {number} points */
export function pointsInWords(points) {
  return text(points === 1 ? "web.one-point" : "seat.points", points);
}

/** @param {import("./types.js").Reading[]} readings */
export function drawReadings(readings) {
  return element(
    "dl",
    { class: "readings" },
    ...readings.map(({ name, value, interval, limit, missed }) =>
      element(
        "div",
        missed ? { class: "missed" } : {},
        element("dt", {}, name),
        element(
          "dd",
          {},
          element("b", {}, missed && icon("cross"), value),
          missed && element("span", { class: "unseen" }, text("web.missed")),
          element("small", {}, interval || limit),
        ),
      ),
    ),
  );
}

/**
 * @param {import("./types.js").Result} result
 * @param {"h3" | "span"} [title] a heading, where the result is one of a list
 */
export function drawResult(result, title = "span") {
  const stars = "★".repeat(result.stars) + "☆".repeat(3 - result.stars);
  return element(
    "div",
    { class: "result" },
    element(
      "div",
      { class: "outcome" },
      element(title, { class: "muted" }, text("web.try", result.number)),
      element(
        "span",
        { class: "stars", role: "img", "aria-label": text("web.stars", result.stars) },
        stars,
      ),
      element("b", result.limits_met ? {} : { class: "missed" }, result.headline),
      element("b", { class: "points" }, pointsInWords(result.points)),
    ),
    drawReadings(result.readings),
  );
}

/**
 * The same in lines, to be read out.
 * @param {import("./types.js").Result} result
 */
export function tellResult({ number, stars, points, headline, readings }) {
  return [
    text("web.result", number, pointsInWords(points), text("web.stars", stars), headline),
    ...readings.map(tellReading),
  ];
}

/** @param {import("./types.js").Reading} reading */
export function tellReading({ name, value, limit, missed }) {
  return text(missed ? "web.reading.missed" : "web.reading", name, value, limit);
}

/**
 * A player's own plot, and their tries from the latest back.
 * @param {import("./types.js").Seat} seat
 * @param {(result: import("./types.js").Result) => import("./dom.js").Child} [extra] to put under each
 */
export function drawTries({ plot, tries }, extra = () => null) {
  const best = tries.reduce((one, other) => (other.points > one.points ? other : one), tries[0]);
  const list = [...tries].reverse().flatMap((result) => [drawResult(result, "h3"), extra(result)]);
  return tries.length > 0
    ? [
        element("h2", {}, text("web.your-tries")),
        plot && drawPlot(plot, { marked: best.number }),
        element("div", {}, ...list),
      ]
    : [];
}
