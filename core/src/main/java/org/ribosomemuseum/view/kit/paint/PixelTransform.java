package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.math.Rectangle;

/**
 * How one part of a screen lands on the display.
 *
 * @param x where its origin is, in pixels
 * @param density pixels to one of its units
 * @param window the pixels that it may draw on
 */
record PixelTransform(float x, float y, float density, Rectangle window) {
  float pixelX(float units) {
    return x + units * density;
  }

  float pixelY(float units) {
    return y + units * density;
  }

  /** The same with its origin at a point, and magnified. */
  PixelTransform movedTo(float unitsX, float unitsY, float scale) {
    return new PixelTransform(
        Math.round(x + unitsX * density),
        Math.round(y + unitsY * density),
        density * scale,
        window);
  }

  /** The same, kept within a box in its own units. */
  PixelTransform clippedTo(float unitsX, float unitsY, float width, float height) {
    return new PixelTransform(x, y, density, visible(unitsX, unitsY, width, height));
  }

  /** The pixels of a box, as far as they are in the window. */
  Rectangle visible(float unitsX, float unitsY, float width, float height) {
    float left = Math.max(window.x, Math.round(x + unitsX * density));
    float bottom = Math.max(window.y, Math.round(y + unitsY * density));
    float right = Math.min(window.x + window.width, Math.round(x + (unitsX + width) * density));
    float top = Math.min(window.y + window.height, Math.round(y + (unitsY + height) * density));
    return new Rectangle(left, bottom, Math.max(0, right - left), Math.max(0, top - bottom));
  }
}
