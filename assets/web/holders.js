import { loadArt } from "./art.js";
import { element } from "./dom.js";
import { figure } from "./figure.js";
import { language, phrase, text } from "./texts.js";

const MOST = 15;
const APART = 18;
const HEIGHT = 32;

/** Pixels to a unit, which is enough for a projector. */
const SHARPNESS = 4;

/** The latest visitors to get a ticket, in a row. A wrong one is crossed. */
export class Holders {
  constructor() {
    this.canvas = element("canvas", {
      width: MOST * APART * SHARPNESS,
      height: HEIGHT * SHARPNESS,
      role: "img",
    });
    this.element = element("div", { class: "holders" }, phrase("web.holders"), this.canvas);
    /** @type {{wanted: boolean, look: number}[]} */
    this.row = [];
    /** The language of the label, or empty when the row has to be drawn again. */
    this.drawnIn = "";
    loadArt().then(() => (this.drawnIn = ""));
  }

  /** @param {{wanted: boolean, look: number}} visitor */
  add(visitor) {
    this.row = [...this.row, visitor].slice(-MOST);
    this.drawnIn = "";
  }

  clear() {
    this.row = [];
    this.drawnIn = "";
  }

  show() {
    const pen = this.drawnIn !== language() && this.canvas.getContext("2d");
    if (!pen) {
      return;
    }
    this.drawnIn = language();
    const right = this.row.filter(({ wanted }) => wanted).length;
    this.canvas.setAttribute(
      "aria-label",
      text("web.holder-counts", right, this.row.length - right),
    );
    pen.setTransform(SHARPNESS, 0, 0, SHARPNESS, 0, 0);
    pen.clearRect(0, 0, MOST * APART, HEIGHT);
    this.row.forEach(({ wanted, look }, index) => {
      const x = APART * (index + 0.5);
      figure(pen, { wanted, look, x, y: HEIGHT - 3, size: 0.37 });
      if (!wanted) {
        cross(pen, x + 3, HEIGHT - 6);
      }
    });
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 */
function cross(pen, x, y) {
  const strokes = new Path2D(`M${x - 3} ${y - 3}l6 6m0-6l-6 6`);
  pen.lineCap = "round";
  pen.strokeStyle = "#fff";
  pen.lineWidth = 4.5;
  pen.stroke(strokes);
  pen.strokeStyle = "#1d2433";
  pen.lineWidth = 2;
  pen.stroke(strokes);
}
