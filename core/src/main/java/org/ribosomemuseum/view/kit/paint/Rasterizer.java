package org.ribosomemuseum.view.kit.paint;

import java.nio.IntBuffer;

/** Turns art, and the scripts that Inter lacks, into pixels. Each platform has its own means. */
public interface Rasterizer {
  /** Clear pixels round every picture, so that a turned edge is filtered smoothly. */
  int MARGIN = 2;

  /**
   * A picture with the top row first, and colours that are not premultiplied.
   *
   * @param anchorX the point by which it is placed, in pixels from its left
   * @param anchorY the same, from its top
   */
  record Pixels(IntBuffer argb, int width, int height, float anchorX, float anchorY) {}

  /** A file in {@code assets/art}, anchored at the middle of its canvas. */
  Pixels svg(String name, float pixelsPerUnit);

  /** Whether the system's own fonts have every character of a line. */
  boolean canSet(String line);

  float width(String line, TextStyle.Weight weight, int pixels);

  /** White letters, anchored at the left end of the line and the middle of a capital. */
  Pixels text(String line, TextStyle.Weight weight, int pixels);
}
