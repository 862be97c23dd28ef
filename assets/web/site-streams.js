// The traffic on a building site: streams, each room's mix, and the counts where streams end.

import { shape } from "./dom.js";
import { countInWords, drawMark, wantedShare } from "./kinds.js";
import { percent } from "./texts.js";

/** @typedef {import("./kinds.js").Look} Look */
/** @typedef {import("./types.js").Spot} Point */
/** @typedef {{from: Point, to: Point, traffic: import("./types.js").Traffic, ends: boolean}} Way */

export const OPENING = 36;
const WIDTH_PER_ROOT = 0.42;
const THINNEST = 1;
const MIX_RADIUS = 15;
const TAG_ROW = 11;
const TAG_COLUMN = 34;

/**
 * A stream's width is as the square root of its traffic, on one scale that fits every opening.
 * @param {Look[]} looks
 * @param {Way[]} ways
 */
export function drawStreams(looks, ways) {
  const roots = ways.map(({ traffic }) =>
    [...traffic.forward, ...traffic.back].reduce((sum, count) => sum + Math.sqrt(count), 0),
  );
  const scale = Math.min(WIDTH_PER_ROOT, (OPENING - 4) / Math.max(1, ...roots));
  return ways.flatMap((way) => drawWay(looks, way, scale));
}

/**
 * @param {Look[]} looks
 * @param {Way} way
 * @param {number} scale
 */
function drawWay(looks, { from, to, traffic, ends }, scale) {
  const lanes = [traffic.forward, traffic.back]
    .flatMap((counts, back) => counts.map((count, kind) => ({ count, back, look: looks[kind] })))
    .filter(({ count }) => count > 0)
    .map((lane) => ({ ...lane, width: Math.max(THINNEST, scale * Math.sqrt(lane.count)) }));
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const angle = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  let edge = -lanes.reduce((sum, { width }) => sum + width + 0.6, 0) / 2;
  const drawn = lanes.flatMap(({ back, look, width }) => {
    const middle = edge + width / 2 + 0.3;
    edge += width + 0.6;
    const d = back ? `M${length} ${middle}H0` : `M0 ${middle}H${length}`;
    const tip = Math.max(2, width / 2);
    return [
      shape("path", { d, stroke: look.colour, "stroke-width": width, class: "stream" }),
      ends &&
        !back &&
        shape("path", {
          d: `M${length - 0.3} ${middle - tip}l${1.4 * tip} ${tip}l${-1.4 * tip} ${tip}z`,
          fill: look.colour,
        }),
      shape("path", {
        d,
        class: "flow",
        "stroke-width": Math.min(3.4, 0.5 + 0.4 * width),
        "stroke-dasharray": look.dashes,
        "stroke-linecap": look.wanted ? "round" : "butt",
      }),
    ];
  });
  return shape("g", { transform: `translate(${from.x} ${from.y}) rotate(${angle})` }, ...drawn);
}

/**
 * A ring of who is found in a room, round the share of them who are wanted.
 * @param {Look[]} looks
 * @param {number[]} mix
 * @param {Point} at
 */
export function drawMix(looks, mix, { x, y }) {
  const round = 2 * Math.PI * MIX_RADIUS;
  let before = 0;
  const arcs = mix.map((share, kind) => {
    before += share;
    return shape("circle", {
      r: MIX_RADIUS,
      stroke: looks[kind].colour,
      "stroke-dasharray": `${share * round} ${round}`,
      transform: `rotate(${360 * (before - share) - 90})`,
    });
  });
  return shape(
    "g",
    { class: "mix", transform: `translate(${x} ${y})` },
    shape("circle", { class: "face", r: MIX_RADIUS + 3.5 }),
    ...arcs,
    shape("text", { y: 3.6 }, percent(wantedShare(looks, mix)).replace(/\s/, "")),
  );
}

/**
 * How many of each kind end up somewhere.
 * @param {Look[]} looks
 * @param {number[]} counts
 * @param {Point} at the middle of the tag's top, or of its bottom if it `rises`
 * @param {{columns?: number, rises?: boolean, look?: string}} [options]
 */
export function drawCounts(looks, counts, at, { columns = 1, rises = false, look = "" } = {}) {
  const width = TAG_COLUMN * columns;
  const height = TAG_ROW * Math.ceil(counts.length / columns) + 3;
  return shape(
    "g",
    {
      class: `counts ${look}`,
      transform: `translate(${at.x - width / 2} ${rises ? at.y - height : at.y})`,
    },
    shape("rect", { width, height, rx: 4 }),
    ...counts.flatMap((count, kind) => {
      const x = TAG_COLUMN * (kind % columns);
      const y = TAG_ROW * Math.floor(kind / columns) + 7;
      return [
        drawMark(looks[kind], x + 6.5, y),
        shape("text", { x: x + 22.5, y: y + 3.4 }, countInWords(count)),
      ];
    }),
  );
}
