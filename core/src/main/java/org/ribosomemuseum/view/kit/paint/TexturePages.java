package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.PixmapPacker;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Disposable;

/** Textures that small pictures share, so that they can be drawn in one call. */
final class TexturePages implements Disposable {
  private static final int WIDTH = 1024;

  /** Room for a whole visit on one page: with two, a frame takes four times the draw calls. */
  private static final int HEIGHT = 2048;

  // The skyline strategy would take twice the room, as glyphs and art come in any order.
  private final PixmapPacker packer =
      new PixmapPacker(
          WIDTH, HEIGHT, Pixmap.Format.RGBA8888, 2, false, new PixmapPacker.GuillotineStrategy());

  TexturePages() {
    packer.setTransparentColor(new Color(1, 1, 1, 0));
    packer.setPackToTexture(true);
  }

  /** For a font, which adds its glyphs itself. */
  PixmapPacker packer() {
    return packer;
  }

  TextureRegion add(Pixmap pixels) {
    PixmapPacker.PixmapPackerRectangle place = packer.pack(pixels);
    packer.updatePageTextures(Rasterizer.FILTER, Rasterizer.FILTER, false);
    return new TextureRegion(
        place.page.getTexture(), place.getX(), place.getY(), pixels.getWidth(), pixels.getHeight());
  }

  @Override
  public void dispose() {
    for (PixmapPacker.Page page : packer.getPages()) {
      if (page.getTexture() != null) {
        page.getTexture().dispose();
      }
    }
    packer.dispose();
  }
}
