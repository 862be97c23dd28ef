package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.PixmapPacker;
import com.badlogic.gdx.utils.Disposable;
import java.nio.IntBuffer;

/** Turns art and letters into pixels. Each platform has its own means. */
public interface Rasterizer {
  /** Clear pixels round every picture, so that a turned edge is filtered smoothly. */
  int MARGIN = 2;

  /** The filter of the pages that glyphs and small pictures share. */
  Texture.TextureFilter FILTER = Texture.TextureFilter.Linear;

  /**
   * A picture with the top row first, and colours that are not premultiplied.
   *
   * @param anchorX the point by which it is placed, in pixels from its left
   * @param anchorY the same, from its top
   */
  record Pixels(IntBuffer argb, int width, int height, float anchorX, float anchorY) {}

  /** A font, and what to dispose of with it. */
  record LoadedFont(BitmapFont font, Disposable source) {}

  /** Inter at a size. Each glyph is added to the packer's pages when it is first needed. */
  LoadedFont font(TextStyle.Weight weight, int pixels, PixmapPacker packer);

  /** A file in {@code assets/art}, anchored at the middle of its canvas. */
  Pixels svg(String name, float pixelsPerUnit);

  /** Whether the system's own fonts have every character of a line. */
  boolean canSet(String line);

  float width(String line, TextStyle.Weight weight, int pixels);

  /** White letters, anchored at the left end of the line and the middle of a capital. */
  Pixels text(String line, TextStyle.Weight weight, int pixels);
}
