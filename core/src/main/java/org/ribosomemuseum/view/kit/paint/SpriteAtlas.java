package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.PixmapPacker;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IntMap;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Art, discs and glyphs at the pixel sizes in use, each made when first asked for. They share
 * texture pages, so that a frame takes few draw calls.
 */
final class SpriteAtlas implements Disposable {
  /** A picture, and where the middle of its canvas is, in pixels from its lower left. */
  record Sprite(TextureRegion region, float centreX, float centreY) {}

  private static final int PAGE = 1024;
  private static final Texture.TextureFilter LINEAR = Texture.TextureFilter.Linear;

  private final Rasterizer rasterizer;
  private final Map<String, IntMap<Sprite>> sprites = new HashMap<>();
  private final Map<List<Object>, Sprite> letterings = new HashMap<>();
  private final IntMap<TextureRegion> discs = new IntMap<>();
  private final IntMap<BitmapFont> fonts = new IntMap<>();
  private final List<Disposable> owned = new ArrayList<>();
  private final PixmapPacker packer =
      new PixmapPacker(
          PAGE, PAGE, Pixmap.Format.RGBA8888, 2, false, new PixmapPacker.SkylineStrategy());

  SpriteAtlas(Rasterizer rasterizer) {
    this.rasterizer = rasterizer;
    packer.setTransparentColor(new Color(1, 1, 1, 0));
    packer.setPackToTexture(true);
  }

  Rasterizer rasterizer() {
    return rasterizer;
  }

  Sprite sprite(String name, float pixelsPerUnit) {
    IntMap<Sprite> sizes = sprites.computeIfAbsent(name, unused -> new IntMap<>());
    int key = Math.round(pixelsPerUnit * 1000);
    Sprite sprite = sizes.get(key);
    if (sprite == null) {
      TrimmedPicture picture = TrimmedPicture.of(rasterizer.svg(name, pixelsPerUnit));
      sprite = new Sprite(upload(picture.pixels()), picture.centreX(), picture.centreY());
      sizes.put(key, sprite);
    }
    return sprite;
  }

  /** A line in the system's fonts, for one that Inter cannot set. */
  Sprite lettering(String line, TextStyle.Weight weight, int pixels) {
    return letterings.computeIfAbsent(
        List.of(line, weight, pixels),
        unused -> {
          TrimmedPicture picture = TrimmedPicture.of(rasterizer.text(line, weight, pixels));
          return new Sprite(upload(picture.pixels()), picture.centreX(), picture.centreY());
        });
  }

  /** A white disc with a smooth edge, inside a clear border of one pixel. */
  TextureRegion disc(int radius) {
    TextureRegion disc = discs.get(radius);
    if (disc == null) {
      int size = 2 * radius + 2;
      Pixmap pixels = new Pixmap(size, size, Pixmap.Format.RGBA8888);
      ByteBuffer bytes = pixels.getPixels().duplicate();
      for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) {
          float distance = Vector2.len(x - radius - 0.5f, y - radius - 0.5f);
          bytes.putInt(
              0xffffff00 | Math.round(255 * MathUtils.clamp(radius + 0.5f - distance, 0, 1)));
        }
      }
      disc = upload(pixels);
      discs.put(radius, disc);
    }
    return disc;
  }

  BitmapFont font(TextStyle.Weight weight, int pixels) {
    int key = pixels * 8 + weight.ordinal();
    BitmapFont font = fonts.get(key);
    if (font == null) {
      // A generator each: one that is shared is resized for every late glyph.
      FreeTypeFontGenerator generator =
          new FreeTypeFontGenerator(Gdx.files.classpath(weight.path()));
      FreeTypeFontGenerator.FreeTypeFontParameter parameter =
          new FreeTypeFontGenerator.FreeTypeFontParameter();
      parameter.size = pixels;
      parameter.incremental = true;
      parameter.characters = " xH";
      parameter.packer = packer;
      parameter.hinting = FreeTypeFontGenerator.Hinting.AutoSlight;
      parameter.gamma = 1;
      parameter.renderCount = 1;
      parameter.minFilter = LINEAR;
      parameter.magFilter = LINEAR;
      font = generator.generateFont(parameter);
      owned.add(generator);
      fonts.put(key, font);
    }
    return font;
  }

  @Override
  public void dispose() {
    owned.forEach(Disposable::dispose);
    for (PixmapPacker.Page page : packer.getPages()) {
      if (page.getTexture() != null) {
        page.getTexture().dispose();
      }
    }
    packer.dispose();
  }

  private TextureRegion upload(Pixmap pixels) {
    TextureRegion region;
    if (Math.max(pixels.getWidth(), pixels.getHeight()) > PAGE / 2) {
      Texture texture = new Texture(pixels);
      texture.setFilter(LINEAR, LINEAR);
      owned.add(texture);
      region = new TextureRegion(texture);
    } else {
      PixmapPacker.PixmapPackerRectangle place = packer.pack(pixels);
      packer.updatePageTextures(LINEAR, LINEAR, false);
      region =
          new TextureRegion(
              place.page.getTexture(),
              place.getX(),
              place.getY(),
              pixels.getWidth(),
              pixels.getHeight());
    }
    pixels.dispose();
    return region;
  }
}
