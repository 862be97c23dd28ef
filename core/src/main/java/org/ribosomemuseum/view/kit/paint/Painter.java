package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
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

  /** From this radius, a glow is cheaper as shaded rings than as a picture. */
  private static final float LARGE_GLOW = 80;

  private final ColourBatch colourBatch = new ColourBatch();
  private final Color[] inks = new Color[INKS.length];
  private final Deque<PixelTransform> outer = new ArrayDeque<>();
  private final Color daylight = new Color();
  private final SpriteAtlas atlas;
  private final ShapeDrawer shapes;
  private final SpriteDrawer sprites;
  private final TextDrawer texts;
  private PixelTransform transform = new PixelTransform(0, 0, 1, new Rectangle());
  private PixelTransform whole = transform;
  private float night = -1;
  private float opacity = 1;

  public Painter(Rasterizer rasterizer) {
    atlas = new SpriteAtlas(rasterizer);
    shapes = new ShapeDrawer(colourBatch, atlas);
    sprites = new SpriteDrawer(colourBatch, atlas);
    texts = new TextDrawer(colourBatch, atlas, sprites);
    Arrays.setAll(inks, index -> new Color());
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
      atlas.clear();
    }
    whole = new PixelTransform(0, 0, pixelsPerUnit, display);
    transform = whole;
  }

  public Batch batch() {
    return colourBatch.batch();
  }

  /** Blends the inks from the museum's, at 0, to the cell's, at 1. */
  public void setNight(float share) {
    if (share != night) {
      night = share;
      for (ThemeColour ink : INKS) {
        ink.blend(share, inks[ink.ordinal()]);
      }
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
    texts.setListener(chosen);
  }

  public Painter ink(ThemeColour ink) {
    return ink(ink, 1);
  }

  @Override
  public Painter ink(ThemeColour ink, float alpha) {
    return colour(inks[ink.ordinal()], alpha);
  }

  /** An ink as it is by day, for drawing on white even in the cell. */
  public Painter dayInk(ThemeColour ink) {
    ink.blend(0, daylight);
    return colour(daylight);
  }

  public Painter colour(Color chosen) {
    return colour(chosen, 1);
  }

  public Painter colour(Color chosen, float alpha) {
    colourBatch.batch().setColor(chosen.r, chosen.g, chosen.b, chosen.a * alpha * opacity);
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
    texts.cover(transform, x, y, width, height);
    if (!colourBatch.isClear()) {
      shapes.rect(transform, x, y, width, height);
    }
  }

  public void rounded(float x, float y, float width, float height, float radius) {
    texts.cover(transform, x, y, width, height);
    if (!colourBatch.isClear()) {
      shapes.rounded(transform, x, y, width, height, radius);
    }
  }

  @Override
  public void circle(float x, float y, float radius) {
    if (!colourBatch.isClear()) {
      shapes.circle(transform, x, y, radius);
    }
  }

  /** A straight line with smooth sides and square ends. */
  @Override
  public void line(float x1, float y1, float x2, float y2, float width) {
    if (!colourBatch.isClear()) {
      shapes.line(transform, x1, y1, x2, y2, width);
    }
  }

  /** A smooth-sided band through points, given as x, y, x, y…, with a width at each. */
  public void ribbon(float[] points, float[] widths, int count) {
    if (!colourBatch.isClear()) {
      shapes.ribbon(transform, points, widths, count);
    }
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
    shapes.band(transform, x1, y1, x2, y2, level);
  }

  /** Art that keeps its size, centred on a point and matched pixel for pixel. */
  public void still(String name, float x, float y, float scale) {
    sprites.placeSharp(transform, atlas.still(name, scale * transform.density()), x, y);
  }

  /** Art that moves, grows or turns about its centre. */
  public void sprite(String name, float x, float y, float scale, float degrees) {
    sprite(name, x, y, scale, scale, degrees);
  }

  /** The same, stretched; a negative scale mirrors it. */
  public void sprite(String name, float x, float y, float scaleX, float scaleY, float degrees) {
    sprites.sprite(transform, name, x, y, scaleX, scaleY, degrees);
  }

  /** A soft patch of light. */
  public void glow(float x, float y, float radiusX, float radiusY) {
    if (radiusX < LARGE_GLOW) {
      float density = transform.density();
      sprites.place(
          transform,
          atlas.sprite("effect/glow", 2),
          x,
          y,
          radiusX * density / 64,
          radiusY * density / 64,
          0);
    } else if (!colourBatch.isClear()) {
      shapes.glow(transform, x, y, radiusX, radiusY, null);
    }
  }

  /** A glow with nothing under it but the background. It needs no blending, unless it is fading. */
  public void glowOnBackground(float x, float y, float radiusX, float radiusY) {
    if (opacity < 1) {
      glow(x, y, radiusX, radiusY);
    } else {
      shapes.glow(transform, x, y, radiusX, radiusY, inks[ThemeColour.BACKGROUND.ordinal()]);
    }
  }

  @Override
  public void text(String line, TextStyle type, float x, float y, int align) {
    texts.text(
        transform, line, type, x, y, Align.isLeft(align) ? 0 : Align.isRight(align) ? 1 : 0.5f);
  }

  @Override
  public void upwardText(String line, TextStyle type, float x, float y) {
    texts.upwardText(transform, line, type, x, y);
  }

  @Override
  public float width(String line, TextStyle type) {
    return metrics().width(line, type);
  }

  public TextMetrics metrics() {
    return atlas.metrics(transform.density());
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

    transform = next;
  }
}
