package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Draws shapes, art and text. Callers work in layout units, with y upwards; the painter works in
 * the display's own pixels, which keeps everything sharp at any density.
 */
public final class Painter implements PlotPen, Disposable {
  private static final ThemeColour[] INKS = ThemeColour.values();
  private static final float SIZES_PER_DOUBLING = 2;

  /** Pixels from which plain colour repays a change of shader. */
  private static final int LARGE_AREA = 2000;

  private static final int GLOW_SIDES = 32;
  private static final float[] GLOW_FALL = {0.9f, 0.8f, 0.5f, 0.17f, 0};

  private final ColourBatch colourBatch = new ColourBatch();
  private final Color[] inks = new Color[INKS.length];
  private final GlyphLayout layout = new GlyphLayout();
  private final Color colour = new Color();
  private final Deque<PixelTransform> outer = new ArrayDeque<>();

  private SpriteAtlas atlas;
  private float density = 1;
  private TextMetrics metrics;
  private PixelTransform transform = new PixelTransform(0, 0, density, new Rectangle());
  private PixelTransform whole = transform;
  private @Nullable DrawnTextListener textListener;
  private float night = -1;
  private float opacity = 1;

  public Painter(Rasterizer rasterizer) {
    atlas = new SpriteAtlas(rasterizer);
    metrics = new TextMetrics(atlas, density);
    setNight(0);
  }

  /** Another that shares nothing that it draws with, for a picture of another size. */
  public Painter sibling() {
    return new Painter(atlas.rasterizer());
  }

  /** Fits a back buffer with so many pixels to a layout unit. */
  public void resize(int pixelWidth, int pixelHeight, float pixelsPerUnit) {
    colourBatch.batch().getProjectionMatrix().setToOrtho2D(0, 0, pixelWidth, pixelHeight);
    Rectangle display = new Rectangle(0, 0, pixelWidth, pixelHeight);
    // Each size of window has its own sizes of art, which would otherwise pile up.
    if (pixelsPerUnit != whole.density() || !display.equals(whole.window())) {
      atlas.dispose();
      atlas = new SpriteAtlas(atlas.rasterizer());
      metrics = new TextMetrics(atlas, pixelsPerUnit);
    }
    whole = new PixelTransform(0, 0, pixelsPerUnit, display);
    transform = whole;
    density = pixelsPerUnit;
  }

  public Batch batch() {
    return colourBatch.batch();
  }

  /** Blends the inks from the museum's, at 0, to the cell's, at 1. */
  public void setNight(float share) {
    if (share != night) {
      night = share;
      Arrays.setAll(inks, index -> INKS[index].at(share));
    }
  }

  /** Sets an opacity that multiplies every colour from here on. */
  public void setOpacity(float share) {
    opacity = share;
  }

  /** Draws from a point and at a scale, as sharp as ever, until {@link #restore}. */
  public void enter(float x, float y, float scale) {
    outer.push(transform);
    use(transform.movedTo(x, y, scale));
  }

  /** Draws nothing outside a box, until {@link #restore}. */
  public void clip(float x, float y, float width, float height) {
    outer.push(transform);
    use(transform.clippedTo(x, y, width, height));
  }

  public void restore() {
    use(outer.pop());
  }

  public void setTextListener(@Nullable DrawnTextListener chosen) {
    textListener = chosen;
  }

  public Painter ink(ThemeColour ink) {
    return ink(ink, 1);
  }

  @Override
  public Painter ink(ThemeColour ink, float alpha) {
    return colour(inks[ink.ordinal()], alpha);
  }

  public Painter colour(Color chosen) {
    return colour(chosen, 1);
  }

  public Painter colour(Color chosen, float alpha) {
    colour.set(chosen.r, chosen.g, chosen.b, chosen.a * alpha * opacity);
    colourBatch.batch().setColor(colour);
    return this;
  }

  /** Starts a frame on the background. */
  public void begin() {
    ScreenUtils.clear(inks[ThemeColour.BACKGROUND.ordinal()]);
    colourBatch.batch().begin();
  }

  /** Ends a frame, even one that was cut short. */
  public void end() {
    outer.clear();
    use(whole);
    opacity = 1;
    colourBatch.batch().end();
  }

  @Override
  public void rect(float x, float y, float width, float height) {
    cover(x, y, width, height);
    float left = Math.round(pixelX(x));
    float bottom = Math.round(pixelY(y));
    fill(
        left,
        bottom,
        Math.max(1, Math.round(pixelX(x + width)) - left),
        Math.max(1, Math.round(pixelY(y + height)) - bottom));
  }

  public void rounded(float x, float y, float width, float height, float radius) {
    cover(x, y, width, height);
    int left = Math.round(pixelX(x));
    int bottom = Math.round(pixelY(y));
    int right = Math.round(pixelX(x + width));
    int top = Math.round(pixelY(y + height));
    int r = Math.min(Math.round(radius * density), Math.min(right - left, top - bottom) / 2);
    if (r > 0) {
      TextureRegion disc = atlas.disc(r);
      int u = disc.getRegionX() + 1;
      int v = disc.getRegionY() + 1;
      colourBatch.textured().draw(disc.getTexture(), left, top - r, u, v, r, r);
      colourBatch.textured().draw(disc.getTexture(), right - r, top - r, u + r, v, r, r);
      colourBatch.textured().draw(disc.getTexture(), left, bottom, u, v + r, r, r);
      colourBatch.textured().draw(disc.getTexture(), right - r, bottom, u + r, v + r, r, r);
      fill(left + r, top - r, right - left - 2 * r, r);
      fill(left + r, bottom, right - left - 2 * r, r);
    }
    fill(left, bottom + r, right - left, top - bottom - 2 * r);
  }

  @Override
  public void circle(float x, float y, float radius) {
    int r = Math.max(1, MathUtils.ceil(radius * density));
    float half = radius * density * (r + 1) / r;
    colourBatch
        .textured()
        .draw(atlas.disc(r), pixelX(x) - half, pixelY(y) - half, 2 * half, 2 * half);
  }

  /** A straight line with smooth sides and square ends. */
  @Override
  public void line(float x1, float y1, float x2, float y2, float width) {
    int r = Math.max(1, Math.round(width * density / 2));
    TextureRegion disc = atlas.disc(r);
    float half = width * density / 2 * (r + 1) / r;
    float length = Vector2.len(x2 - x1, y2 - y1) * density;
    float degrees = (float) Math.toDegrees(Math.atan2(y2 - y1, x2 - x1));
    // One column through the middle of the disc, stretched along the line.
    colourBatch.textured();
    Texture page = disc.getTexture();
    float u = (disc.getU() + disc.getU2()) / 2;
    float alongX = MathUtils.cosDeg(degrees);
    float alongY = MathUtils.sinDeg(degrees);
    for (int corner = 0; corner < 4; corner++) {
      boolean upper = corner == 1 || corner == 2;
      float along = corner < 2 ? 0 : length;
      float across = upper ? half : -half;
      corner(
          corner,
          pixelX(x1) + along * alongX - across * alongY,
          pixelY(y1) + along * alongY + across * alongX,
          u,
          upper ? disc.getV() : disc.getV2());
    }
    colourBatch.quad(page);
  }

  public void dashed(float x1, float y1, float x2, float y2, float width, float dash) {
    float length = Vector2.len(x2 - x1, y2 - y1);
    for (float done = 0; done < length; done += 1.8f * dash) {
      float from = done / length;
      float to = Math.min(1, (done + dash) / length);
      line(
          MathUtils.lerp(x1, x2, from),
          MathUtils.lerp(y1, y2, from),
          MathUtils.lerp(x1, x2, to),
          MathUtils.lerp(y1, y2, to),
          width);
    }
  }

  /** Fills between a line and a level, for the area on one side of a curve. */
  public void band(float x1, float y1, float x2, float y2, float level) {
    colourBatch.plain(false);
    corner(0, pixelX(x1), pixelY(y1), 0, 0);
    corner(1, pixelX(x1), pixelY(level), 0, 0);
    corner(2, pixelX(x2), pixelY(level), 0, 0);
    corner(3, pixelX(x2), pixelY(y2), 0, 0);
    colourBatch.quad(atlas.disc(3).getTexture());
  }

  /** Art that keeps its size, centred on a point and matched pixel for pixel. */
  public void still(String name, float x, float y, float scale) {
    placeSharp(atlas.sprite(name, scale * density), x, y);
  }

  /** Art that moves, grows or turns about its centre. */
  public void sprite(String name, float x, float y, float scale, float degrees) {
    sprite(name, x, y, scale, scale, degrees);
  }

  /** The same, stretched; a negative scale mirrors it. */
  public void sprite(String name, float x, float y, float scaleX, float scaleY, float degrees) {
    // A few raster sizes serve every scale, and each is only ever shrunk.
    float wanted = Math.max(0.25f, Math.abs(scaleY) * density);
    float size =
        (float)
            Math.pow(
                2,
                Math.ceil(MathUtils.log2(wanted) * SIZES_PER_DOUBLING - 0.01) / SIZES_PER_DOUBLING);
    place(
        atlas.sprite(name, size), x, y, scaleX * density / size, scaleY * density / size, degrees);
  }

  /** A soft patch of light. A large one is shaded between rings, which spares the texture. */
  public void glow(float x, float y, float radiusX, float radiusY) {
    if (radiusX < 80) {
      place(
          atlas.sprite("effect/glow", 2), x, y, radiusX * density / 64, radiusY * density / 64, 0);
      return;
    }
    colourBatch.plain(false);
    for (int ring = 1; ring < GLOW_FALL.length; ring++) {
      for (int side = 0; side < GLOW_SIDES; side++) {
        for (int corner = 0; corner < 4; corner++) {
          int step = corner < 2 ? ring - 1 : ring;
          float degrees = 360f * (corner == 1 || corner == 2 ? side + 1 : side) / GLOW_SIDES;
          float reach = (float) step / (GLOW_FALL.length - 1);
          float tint = Color.toFloatBits(colour.r, colour.g, colour.b, colour.a * GLOW_FALL[step]);
          colourBatch.corner(
              corner,
              pixelX(x + radiusX * reach * MathUtils.cosDeg(degrees)),
              pixelY(y + radiusY * reach * MathUtils.sinDeg(degrees)),
              tint,
              0,
              0);
        }
        colourBatch.quad(atlas.disc(3).getTexture());
      }
    }
  }

  @Override
  public void text(String line, TextStyle type, float x, float y, int align) {
    float share = Align.isLeft(align) ? 0 : Align.isRight(align) ? 1 : 0.5f;
    if (textListener != null
        && !isToBeDrawn(textListener, line, type, x - share * metrics.width(line, type), y)) {
      return;
    }
    if (metrics.needsSystemFont(line)) {
      placeSharp(
          atlas.lettering(line, type.weight(), metrics.pixels(type)),
          x - share * metrics.width(line, type),
          y);
      return;
    }
    BitmapFont font = metrics.font(type);
    font.setColor(colour);
    layout.setText(font, line);
    font.draw(
        colourBatch.textured(),
        layout,
        Math.round(pixelX(x) - share * layout.width),
        Math.round(pixelY(y) + font.getCapHeight() / 2));
  }

  @Override
  public void upwardText(String line, TextStyle type, float x, float y) {
    float pivotX = Math.round(pixelX(x));
    float pivotY = Math.round(pixelY(y));
    colourBatch
        .batch()
        .setTransformMatrix(
            new Matrix4()
                .translate(pivotX, pivotY, 0)
                .rotate(0, 0, 1, 90)
                .translate(-pivotX, -pivotY, 0));
    text(line, type, x, y, Align.center);
    colourBatch.batch().setTransformMatrix(new Matrix4());
  }

  @Override
  public float width(String line, TextStyle type) {
    return metrics.width(line, type);
  }

  public TextMetrics metrics() {
    return metrics;
  }

  @Override
  public void dispose() {
    atlas.dispose();
    colourBatch.dispose();
  }

  private void use(PixelTransform next) {
    if (!next.window().equals(transform.window())) {
      colourBatch.clip(next.window().equals(whole.window()) ? null : next.window());
    }
    if (next.density() != density) {
      density = next.density();
      metrics = new TextMetrics(atlas, density);
    }
    transform = next;
  }

  private boolean isToBeDrawn(
      DrawnTextListener reader, String line, TextStyle type, float left, float y) {
    float tall = 0.8f * metrics.pixels(type);
    Vector3 from = new Vector3(pixelX(left), pixelY(y) - tall / 2, 0);
    Vector3 to =
        from.cpy()
            .add(metrics.width(line, type) * density, tall, 0)
            .mul(batch().getTransformMatrix());
    from.mul(batch().getTransformMatrix());
    Rectangle box = new Rectangle(from.x, from.y, 0, 0).merge(to.x, to.y);
    return reader.read(line, metrics.pixels(type), box, transform.window(), colour.cpy());
  }

  private void cover(float x, float y, float width, float height) {
    if (textListener != null && colour.a > 0.3f && Math.min(width, height) > 20) {
      textListener.covered(transform.visible(x, y, width, height));
    }
  }

  private void placeSharp(SpriteAtlas.Sprite sprite, float x, float y) {
    colourBatch
        .textured()
        .draw(
            sprite.region(),
            Math.round(pixelX(x)) - sprite.centreX(),
            Math.round(pixelY(y)) - sprite.centreY());
  }

  private void place(
      SpriteAtlas.Sprite sprite, float x, float y, float scaleX, float scaleY, float degrees) {
    TextureRegion region = sprite.region();
    colourBatch
        .textured()
        .draw(
            region,
            pixelX(x) - sprite.centreX(),
            pixelY(y) - sprite.centreY(),
            sprite.centreX(),
            sprite.centreY(),
            region.getRegionWidth(),
            region.getRegionHeight(),
            scaleX,
            scaleY,
            degrees);
  }

  private void fill(float x, float y, float width, float height) {
    if (width > 0 && height > 0) {
      TextureRegion disc = atlas.disc(3);
      float u = (disc.getU() + disc.getU2()) / 2;
      float v = (disc.getV() + disc.getV2()) / 2;
      boolean plain = colourBatch.isPlain() || width * height > LARGE_AREA;
      (plain ? colourBatch.plain(colour.a >= 1) : colourBatch.textured())
          .draw(disc.getTexture(), x, y, width, height, u, v, u, v);
    }
  }

  private void corner(int index, float x, float y, float u, float v) {
    colourBatch.corner(index, x, y, colour.toFloatBits(), u, v);
  }

  private float pixelX(float x) {
    return transform.x() + x * density;
  }

  private float pixelY(float y) {
    return transform.y() + y * density;
  }
}
