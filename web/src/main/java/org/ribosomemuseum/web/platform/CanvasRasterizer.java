package org.ribosomemuseum.web.platform;

import com.badlogic.gdx.graphics.g2d.PixmapPacker;
import java.nio.IntBuffer;
import org.ribosomemuseum.view.kit.paint.Rasterizer;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.web.page.PagePictures;

/** Has the browser draw art and letters. */
final class CanvasRasterizer implements Rasterizer {
  private final PagePictures pictures;

  CanvasRasterizer(PagePictures pictures) {
    this.pictures = pictures;
  }

  @Override
  public LoadedFont font(TextStyle.Weight weight, int pixels, PixmapPacker packer) {
    return new LoadedFont(new CanvasGlyphs(pictures, weight, pixels, packer).font(), () -> {});
  }

  @Override
  public Pixels svg(String name, float pixelsPerUnit) {
    return pixelsOf(pictures.svg(name, pixelsPerUnit, MARGIN), 0);
  }

  /** A browser finds some font for any character, or draws a box. */
  @Override
  public boolean canSet(String line) {
    return true;
  }

  @Override
  public float width(String line, TextStyle.Weight weight, int pixels) {
    return pictures.advance(line, weight.name(), pixels);
  }

  @Override
  public Pixels text(String line, TextStyle.Weight weight, int pixels) {
    return pixelsOf(
        pictures.letters(line, weight.name(), pixels, MARGIN),
        Math.round(CanvasGlyphs.CAP_HEIGHT / 2 * pixels));
  }

  private static Pixels pixelsOf(PagePictures.Picture picture, int anchorRise) {
    int[] argb = picture.getAbgr().copyToJavaArray();
    for (int index = 0; index < argb.length; index++) {
      argb[index] = Integer.rotateRight(Integer.reverseBytes(argb[index]), 8);
    }
    return new Pixels(
        IntBuffer.wrap(argb),
        picture.getWidth(),
        picture.getHeight(),
        picture.getAnchorX(),
        picture.getAnchorY() - anchorRise);
  }
}
