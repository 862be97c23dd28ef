import { loadArt, SKINS, stamp } from "./art.js";
import { element } from "./dom.js";
import { text } from "./texts.js";

export const SIZE = 0.56;

/**
 * Puts a visitor together from the game's parts, with their feet at a point.
 * @param {CanvasRenderingContext2D} pen
 * @param {{wanted: boolean, look: number, x: number, y: number, size?: number, left?: boolean,
 *   face?: string, swing?: number}} who
 */
export function figure(
  pen,
  { wanted, look, x, y, size = SIZE, left = false, face = "calm", swing = 0 },
) {
  const kind = wanted ? "lover" : "passer";
  pen.save();
  pen.translate(x, y - 35 * size);
  pen.scale(left ? -size : size, size);
  stamp(pen, "shadow", 0, 0, 1);
  stamp(pen, "leg", -5 - 4 * swing, 0, 1);
  stamp(pen, "leg", 5 + 4 * swing, 0, 1);
  for (const part of [
    `${kind}-body`,
    `${kind}-head${SKINS[look % SKINS.length]}`,
    `face-${face}`,
    `${kind}-hat`,
  ]) {
    stamp(pen, part, 0, -2 * Math.abs(swing), 1);
  }
  pen.restore();
}

/** The two kinds of visitor, with what each deserves. */
export function drawWhoIsWho() {
  const portraits = [true, false].map((wanted) => {
    const canvas = element("canvas", { width: 112, height: 160, "aria-hidden": "true" });
    const pen = canvas.getContext("2d");
    const face = wanted ? "delighted" : "bored";
    loadArt().then(
      () => pen && figure(pen, { wanted, look: wanted ? 2 : 0, x: 56, y: 150, size: 2, face }),
    );
    return element(
      "figure",
      {},
      canvas,
      element("figcaption", {}, text(wanted ? "seat.correct" : "seat.wrong")),
    );
  });
  return element("div", { class: "who-is-who" }, ...portraits);
}
