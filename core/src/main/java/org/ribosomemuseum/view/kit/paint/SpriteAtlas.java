package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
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

  /** A larger picture has a texture to itself, as a few of them would fill a page. */
  private static final int LARGEST_SHARING = 256;

  private final Rasterizer rasterizer;
  private final Map<String, IntMap<Sprite>> sprites = new HashMap<>();
  private final Map<List<Object>, Sprite> letterings = new HashMap<>();
  private final IntMap<TextureRegion> discs = new IntMap<>();
  private final IntMap<BitmapFont> fonts = new IntMap<>();
  private final List<Disposable> owned = new ArrayList<>();
  private final Map<String, IntMap<Sprite>> stills = new HashMap<>();
  private final IntMap<TextMetrics> metrics = new IntMap<>();
  private TexturePages pages = new TexturePages();

  SpriteAtlas(Rasterizer rasterizer) {
    this.rasterizer = rasterizer;
  }

  Rasterizer rasterizer() {
    return rasterizer;
  }

  TextMetrics metrics(float density) {
    TextMetrics known = metrics.get(Float.floatToIntBits(density));
    if (known == null) {
      known = new TextMetrics(this, density);
      metrics.put(Float.floatToIntBits(density), known);
    }
    return known;
  }

  /** Art to be scaled or turned. */
  Sprite sprite(String name, float pixelsPerUnit) {
    return art(sprites, name, pixelsPerUnit, Rasterizer.FILTER);
  }

  /** Art to be matched pixel for pixel, which spares a software renderer the filtering. */
  Sprite still(String name, float pixelsPerUnit) {
    return art(stills, name, pixelsPerUnit, Texture.TextureFilter.Nearest);
  }

  /** A line in the system's fonts, for one that Inter cannot set. */
  Sprite lettering(String line, TextStyle.Weight weight, int pixels) {
    return letterings.computeIfAbsent(
        List.of(line, weight, pixels),
        unused -> upload(rasterizer.text(line, weight, pixels), Rasterizer.FILTER));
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
      disc = upload(pixels, Rasterizer.FILTER);
      discs.put(radius, disc);
    }
    return disc;
  }

  BitmapFont font(TextStyle.Weight weight, int pixels) {
    int key = pixels * 8 + weight.ordinal();
    BitmapFont font = fonts.get(key);
    if (font == null) {
      Rasterizer.LoadedFont loaded = rasterizer.font(weight, pixels, pages.packer());
      font = loaded.font();
      owned.add(loaded.source());
      fonts.put(key, font);
    }
    return font;
  }

  /** Forgets every picture. */
  void clear() {
    dispose();
    owned.clear();
    sprites.clear();
    stills.clear();
    letterings.clear();
    discs.clear();
    fonts.clear();
    metrics.clear();
    pages = new TexturePages();
  }

  @Override
  public void dispose() {
    owned.forEach(Disposable::dispose);
    pages.dispose();
  }

  private Sprite art(
      Map<String, IntMap<Sprite>> known,
      String name,
      float pixelsPerUnit,
      Texture.TextureFilter filter) {
    IntMap<Sprite> sizes = known.computeIfAbsent(name, unused -> new IntMap<>());
    int key = Math.round(pixelsPerUnit * 1000);
    Sprite sprite = sizes.get(key);
    if (sprite == null) {
      sprite = upload(rasterizer.svg(name, pixelsPerUnit), filter);
      sizes.put(key, sprite);
    }
    return sprite;
  }

  private Sprite upload(Rasterizer.Pixels image, Texture.TextureFilter filter) {
    TrimmedPicture picture = TrimmedPicture.of(image);
    return new Sprite(upload(picture.pixels(), filter), picture.centreX(), picture.centreY());
  }

  /** The filter is for a picture that is too large for the pages. */
  private TextureRegion upload(Pixmap pixels, Texture.TextureFilter filter) {
    TextureRegion region;
    if (Math.max(pixels.getWidth(), pixels.getHeight()) > LARGEST_SHARING) {
      Texture texture = new Texture(pixels);
      texture.setFilter(filter, filter);
      owned.add(texture);
      region = new TextureRegion(texture);
    } else {
      region = pages.add(pixels);
    }
    pixels.dispose();
    return region;
  }
}
