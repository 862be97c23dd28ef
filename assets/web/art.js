import { insist } from "./api.js";
import { shape } from "./dom.js";

/** Pixels to a unit of the art, which is enough for any phone. */
const SHARPNESS = 2;

/** Heads are drawn white, and given one of these. */
export const SKINS = ["#f6cfae", "#e0aa80", "#c08552", "#96603a", "#7a4b2e"];

/** @type {Map<string, HTMLCanvasElement>} */
const rasters = new Map();

/** @type {Map<string, string>} */
const addresses = new Map();

/** @type {Promise<unknown> | undefined} */
let loading;

/** Fetches and rasterises the game's own drawings, once. */
export function loadArt() {
  loading = loading ?? insist("/art.json").then(rasteriseAll);
  return loading;
}

/**
 * Draws a picture centred on a point.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} name
 * @param {number} x
 * @param {number} y
 * @param {number} scale
 */
export function stamp(pen, name, x, y, scale) {
  const raster = rasters.get(name);
  if (raster) {
    const width = (raster.width / SHARPNESS) * scale;
    const height = (raster.height / SHARPNESS) * scale;
    pen.drawImage(raster, x - width / 2, y - height / 2, width, height);
  }
}

/**
 * A picture for an SVG drawing, fitted into a box round a point. It shows once the art is here.
 * @param {string} name
 * @param {number} x
 * @param {number} y
 * @param {number} width
 * @param {number} height
 */
export function picture(name, x, y, width, height) {
  const made = shape("image", { x: x - width / 2, y: y - height / 2, width, height });
  const show = () => made.setAttribute("href", addresses.get(name) ?? "");
  if (addresses.has(name)) {
    show();
  } else {
    loadArt().then(show);
  }
  return made;
}

/** @param {Record<string, string>} drawings */
function rasteriseAll(drawings) {
  return Promise.all(
    Object.entries(drawings).flatMap(([name, svg]) =>
      name.endsWith("-head")
        ? SKINS.map((skin) => rasterise(name + skin, svg.replace(/#fff\b|#e6e6e6/g, skin)))
        : [rasterise(name, svg)],
    ),
  );
}

/**
 * @param {string} name
 * @param {string} svg
 */
async function rasterise(name, svg) {
  const image = new Image();
  const address = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  addresses.set(name, address);
  await new Promise((done) => {
    image.onload = image.onerror = done;
    image.src = address;
  });
  const canvas = document.createElement("canvas");
  canvas.width = image.width * SHARPNESS;
  canvas.height = image.height * SHARPNESS;
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  rasters.set(name, canvas);
}
