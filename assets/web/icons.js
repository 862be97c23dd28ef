// Drawn rather than typed, as phones turn some signs into emoji and lack others.

import { shape } from "./dom.js";

const PATHS = {
  tick: "M2.5 8.5l4 4 7-9",
  cross: "M3.5 3.5l9 9m0-9l-9 9",
  pause: "M5 3v10m6-10v10",
  play: "M5 3v10l8-5z",
  undo: "M5.5 2.5 2 6l3.5 3.5M2.5 6H10a3.75 3.75 0 0 1 0 7.5H7",
  turn: "M11 2l3 3-3 3M13.5 5h-11M5 8l-3 3 3 3M2.5 11h11",
  remove: "M2.5 4.5h11M6 2h4M4 5l.7 9h6.6l.7-9",
  dials: "M1.5 4.5h13M1.5 11.5h13M5.5 2v5M10.5 9v5",
};

/**
 * A sign that goes with words, which a screen reader reads in its place.
 * @param {keyof typeof PATHS} name
 */
export function icon(name) {
  return shape(
    "svg",
    { class: `icon ${name}`, viewBox: "0 0 16 16", "aria-hidden": "true" },
    shape("path", { d: PATHS[name] }),
  );
}
