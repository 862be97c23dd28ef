// How each kind of visitor looks, as in the game: the wanted are round, and the rest angular.

import { picture, SKINS } from "./art.js";
import { shape } from "./dom.js";
import { number, text } from "./texts.js";

const WANTED = [
  { colour: "#0072b2", clothes: "lover", dashes: "0 12", mark: "M-4 0a4 4 0 1 0 0-.01z" },
  {
    colour: "#009680",
    clothes: "pear",
    dashes: "0 4 0 8",
    mark: "M-2-1a2.3 2.3 0 1 1 4 0 2.4 2.4 0 1 1-2 4 2.4 2.4 0 1 1-2-4z",
  },
  { colour: "#5638b0", clothes: "bell", dashes: "5 7", mark: "M-4 3.5V0a4 4 0 0 1 8 0v3.5z" },
];
const UNWANTED = [
  { colour: "#e69f00", clothes: "passer", dashes: "3 9", mark: "M-3.5-3.5h7v7h-7z" },
  { colour: "#c8321e", clothes: "wedge", dashes: "2 2 2 6", mark: "M0-4.5 4.5 3.5h-9z" },
  { colour: "#dd5590", clothes: "kite", dashes: "8 4", mark: "M0-5 4.5 0 0 5-4.5 0z" },
];

/** @typedef {import("./types.js").VisitorKind & (typeof WANTED)[number]} Look */

/**
 * @param {import("./types.js").Site} site
 * @returns {Look[]}
 */
export function looksOf({ kinds }) {
  return kinds.map((kind, index) => {
    const rank = kinds.slice(0, index).filter(({ wanted }) => wanted === kind.wanted).length;
    return { ...kind, ...(kind.wanted ? WANTED : UNWANTED)[rank] };
  });
}

/**
 * @param {Look} look
 * @param {number} x
 * @param {number} y
 */
export function drawMark({ mark, colour }, x, y) {
  return shape("path", { d: mark, fill: colour, transform: `translate(${x} ${y})` });
}

/**
 * A visitor, about 80 units tall at a size of 1, centred on a point.
 * @param {{wanted: boolean, clothes: string}} look
 * @param {number} x
 * @param {number} y
 * @param {number} size
 */
export function drawVisitor({ wanted, clothes }, x, y, size) {
  const head = wanted ? `lover-head${SKINS[2]}` : `passer-head${SKINS[0]}`;
  return shape(
    "g",
    { transform: `translate(${x} ${y}) scale(${size})` },
    ...[-5, 5].map((side) => picture("leg", side, 0, 56, 80)),
    ...[`${clothes}-body`, head, "face-calm", `${clothes}-hat`].map((part) =>
      picture(part, 0, 0, 56, 80),
    ),
  );
}

/** @param {number} count of 1,000 arrivals */
export function countInWords(count) {
  if (count > 0 && count < 0.1) {
    return text("stream.few");
  }
  return number(count < 10 ? Math.round(10 * count) / 10 : Math.round(count));
}

/**
 * @param {Look[]} looks
 * @param {number[]} mix
 */
export function wantedShare(looks, mix) {
  return mix.reduce((sum, share, kind) => sum + (looks[kind].wanted ? share : 0), 0);
}
