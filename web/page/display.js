// The canvas's size, an upright phone, and the full screen.

import { element } from "./document.js";

const MOST_DENSITY = 3;
const UPRIGHT_PHONE = matchMedia(
  "(orientation: portrait) and (max-width: 600px) and (pointer: coarse)",
);

let staysUpright = false;

export function isAskingToTurn() {
  return UPRIGHT_PHONE.matches && !staysUpright;
}

/**
 * Gives the canvas a pixel for each of the screen's, and returns a function that says if its size
 * has changed since it was last asked.
 * @param {HTMLCanvasElement} canvas
 */
export function followSize(canvas) {
  let last = "";
  let stale = true;
  let density = 0;
  new ResizeObserver(() => (stale = true)).observe(canvas);
  element("stay-upright").onclick = () => (staysUpright = stale = true);

  /** @returns {import("./types.js").Size | undefined} */
  return () => {
    if (!stale && density === devicePixelRatio) {
      return undefined;
    }
    stale = false;
    density = devicePixelRatio;
    element("turn").classList.toggle("asked", isAskingToTurn());
    const sides = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.max(1, side));
    // Meanwhile the game is laid out for the phone on its side.
    const [width, height] = isAskingToTurn() ? sides.reverse() : sides;
    const scale = Math.min(density, MOST_DENSITY);
    /** @type {import("./types.js").Size} */
    const size = [width, height, Math.round(width * scale), Math.round(height * scale)];
    if (String(size) === last) {
      return undefined;
    }
    last = String(size);
    [, , canvas.width, canvas.height] = size;
    return size;
  };
}

export function isFullScreen() {
  return Boolean(document.fullscreenElement);
}

/**
 * An iPhone has no full screen, and a frame may be denied it. The stand works without.
 * @param {boolean} on
 */
export function setFullScreen(on) {
  if (on !== isFullScreen() && document.fullscreenEnabled) {
    (on ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(() => {});
  }
}
