// Draws art and letters for the game: see PagePictures.java.

export const WEIGHTS = ["REGULAR", "BOLD", "HEAVY"];

/**
 * A browser decodes a picture only in its own time, so all are made ready before the game starts.
 * @param {Record<string, string>} assets
 */
export async function decodeArt(assets) {
  /** @type {Map<string, HTMLImageElement>} */
  const art = new Map();
  const decoding = Object.keys(assets)
    .filter((name) => name.startsWith("art/"))
    .map((name) => {
      const image = new Image();
      art.set(name.slice("art/".length, -".svg".length), image);
      return new Promise((loaded, failed) => {
        image.onload = loaded;
        image.onerror = () => failed(new Error(name));
        image.src = `data:image/svg+xml,${encodeURIComponent(assets[name])}`;
      });
    });
  await Promise.all(decoding);
  return art;
}

/**
 * @param {Map<string, HTMLImageElement>} art
 * @param {string} glyphs
 */
export function createPictures(art, glyphs) {
  const canvas = document.createElement("canvas");
  const pen = /** @type {CanvasRenderingContext2D} */ (
    canvas.getContext("2d", { willReadFrequently: true })
  );
  let font = "";

  /**
   * @param {string} weight
   * @param {number} pixels
   */
  function setFont(weight, pixels) {
    // The weight is in the family. It is not asked for, or the browser would thicken it again.
    const wanted = `${pixels}px Museum-${weight}, sans-serif`;
    if (font !== wanted) {
      pen.font = font = wanted;
    }
  }

  /**
   * @param {number} width
   * @param {number} height
   * @param {number} anchorX
   * @param {number} anchorY
   * @param {() => void} draw
   */
  function picture(width, height, anchorX, anchorY, draw) {
    if (canvas.width < width || canvas.height < height) {
      canvas.width = Math.max(canvas.width, width);
      canvas.height = Math.max(canvas.height, height);
      font = "";
    }
    pen.clearRect(0, 0, width, height);
    draw();
    const abgr = new Int32Array(pen.getImageData(0, 0, width, height).data.buffer);
    return { abgr, width, height, anchorX, anchorY };
  }

  return {
    /**
     * @param {string} name
     * @param {number} scale
     * @param {number} margin
     */
    svg(name, scale, margin) {
      const image = art.get(name);
      if (!image) {
        throw new Error(`There is no art named ${name}`);
      }
      const [wide, high] = [image.naturalWidth * scale, image.naturalHeight * scale];
      // An even size puts the middle on a pixel corner, so that art placed there stays sharp.
      const [x, y] = [Math.ceil(wide / 2) + margin, Math.ceil(high / 2) + margin];
      return picture(2 * x, 2 * y, x, y, () =>
        pen.drawImage(image, x - wide / 2, y - high / 2, wide, high),
      );
    },

    /** @param {number} code */
    hasGlyph: (code) => glyphs.includes(String.fromCharCode(code)),

    /**
     * @param {string} line
     * @param {string} weight
     * @param {number} pixels
     * @param {number} margin
     */
    letters(line, weight, pixels, margin) {
      setFont(weight, pixels);
      const ink = pen.measureText(line);
      const [left, right, above, below] = [
        ink.actualBoundingBoxLeft,
        ink.actualBoundingBoxRight,
        ink.actualBoundingBoxAscent,
        ink.actualBoundingBoxDescent,
      ].map((reach) => Math.ceil(reach) + margin);
      return picture(Math.max(1, left + right), Math.max(1, above + below), left, above, () => {
        setFont(weight, pixels);
        pen.fillStyle = "#fff";
        pen.fillText(line, left, above);
      });
    },

    /**
     * @param {string} line
     * @param {string} weight
     * @param {number} pixels
     */
    advance(line, weight, pixels) {
      setFont(weight, pixels);
      return pen.measureText(line).width;
    },
  };
}
