package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.graphics.Pixmap;
import java.nio.ByteBuffer;

/** Pixels without their empty border, and where their anchor is among them, from the lower left. */
record TrimmedPicture(Pixmap pixels, float centreX, float centreY) {

  /** Drops the empty border, which a software renderer would otherwise pay to blend. */
  static TrimmedPicture of(Rasterizer.Pixels image) {
    int width = image.width();
    int height = image.height();
    int[] argb = image.argb().array();
    int left = width / 2;
    int right = left;
    int top = height / 2;
    int bottom = top;
    boolean first = true;
    for (int i = 0; i < argb.length; i++) {
      if (argb[i] >>> 24 != 0) {
        left = first ? i % width : Math.min(left, i % width);
        right = first ? left : Math.max(right, i % width);
        top = first ? i / width : top;
        bottom = i / width;
        first = false;
      }
    }
    left = Math.max(0, left - Rasterizer.MARGIN);
    top = Math.max(0, top - Rasterizer.MARGIN);
    right = Math.min(width - 1, right + Rasterizer.MARGIN);
    bottom = Math.min(height - 1, bottom + Rasterizer.MARGIN);
    Pixmap pixels = new Pixmap(right - left + 1, bottom - top + 1, Pixmap.Format.RGBA8888);
    ByteBuffer bytes = pixels.getPixels().duplicate();
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        bytes.putInt(Integer.rotateLeft(bled(argb, y * width + x, width), 8));
      }
    }
    return new TrimmedPicture(pixels, image.anchorX() - left, bottom + 1 - image.anchorY());
  }

  /** A clear pixel takes its neighbour's colour, or filtering would darken every edge. */
  private static int bled(int[] argb, int index, int width) {
    if (argb[index] >>> 24 != 0) {
      return argb[index];
    }
    for (int near = 0; near < 9; near++) {
      int other = index + (near / 3 - 1) * width + near % 3 - 1;
      if (other >= 0 && other < argb.length && argb[other] >>> 24 != 0) {
        return argb[other] & 0xffffff;
      }
    }
    return 0xffffff;
  }
}
