package org.ribosomemuseum.web.platform;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.PixmapPacker;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Array;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.view.kit.paint.Rasterizer;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.web.page.PagePictures;

/**
 * A font whose glyphs the browser draws, each when it is first needed. FreeType as a script would
 * add 310 KB to the download. Advances are whole pixels, as they are on the desktop.
 */
final class CanvasGlyphs extends BitmapFont.BitmapFontData {
  /** Of Inter, as a share of the size. */
  static final float CAP_HEIGHT = 0.7275f;

  private final PagePictures pictures;
  private final String weight;
  private final int pixels;
  private final PixmapPacker packer;
  private final Array<TextureRegion> pages = new Array<>();

  CanvasGlyphs(PagePictures pictures, TextStyle.Weight weight, int pixels, PixmapPacker packer) {
    this.pictures = pictures;
    this.weight = weight.name();
    this.pixels = pixels;
    this.packer = packer;
    capHeight = Math.round(CAP_HEIGHT * pixels);
    lineHeight = Math.round(1.21f * pixels);
    down = -lineHeight;
  }

  BitmapFont font() {
    // The first glyph brings the first page, which a font cannot be made without.
    BitmapFont.Glyph space = draw(' ');
    space.width = space.xadvance;
    space.height = 0;
    spaceXadvance = space.xadvance;
    return new BitmapFont(this, pages, true);
  }

  @Override
  public BitmapFont.@Nullable Glyph getGlyph(char letter) {
    BitmapFont.Glyph known = super.getGlyph(letter);
    return known != null || !pictures.hasGlyph(letter) ? known : draw(letter);
  }

  private BitmapFont.Glyph draw(char letter) {
    String line = String.valueOf(letter);
    PagePictures.Picture picture = pictures.letters(line, weight, pixels, 0);
    Pixmap pixmap = new Pixmap(picture.getWidth(), picture.getHeight(), Pixmap.Format.RGBA8888);
    ByteBuffer bytes = pixmap.getPixels().duplicate();
    for (int abgr : picture.getAbgr().copyToJavaArray()) {
      bytes.putInt(0xffffff00 | (abgr >>> 24));
    }
    PixmapPacker.PixmapPackerRectangle place = packer.pack(pixmap);
    pixmap.dispose();
    packer.updateTextureRegions(pages, Rasterizer.FILTER, Rasterizer.FILTER, false);

    BitmapFont.Glyph glyph = new BitmapFont.Glyph();
    glyph.id = letter;
    glyph.page = packer.getPages().indexOf(place.page, true);
    glyph.srcX = place.getX();
    glyph.srcY = place.getY();
    glyph.width = picture.getWidth();
    glyph.height = picture.getHeight();
    glyph.xoffset = -picture.getAnchorX();
    glyph.yoffset = picture.getAnchorY() - glyph.height - (int) capHeight;
    glyph.xadvance = Math.round(pictures.advance(line, weight, pixels));
    setGlyphRegion(glyph, pages.get(glyph.page));
    setGlyph(letter, glyph);
    return glyph;
  }
}
