package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.ui.WidgetGroup;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;

/** Gives a picture at least the room that it was designed for, by drawing it smaller or larger. */
public final class ScaledToFit extends WidgetGroup {
  /** Few enough scales that art is not rasterised anew for every pixel of a resize. */
  private static final float STEPS = 32;

  private final Painter painter;
  private final Group inner = new Group();
  private final Actor picture;
  private final float leastWidth;
  private final float leastHeight;
  private float largest = 1;
  private boolean keepsShape;
  private float measuredAt;

  public ScaledToFit(Painter painter, Actor picture, float leastWidth, float leastHeight) {
    this.painter = painter;
    this.picture = picture;
    this.leastWidth = leastWidth;
    this.leastHeight = leastHeight;
    setTransform(false);
    addActor(inner);
    inner.addActor(picture);
  }

  /** The picture itself, unless the text is enlarged and leaves it too little room. */
  public static Actor ifEnlarged(Painter painter, Actor picture, float width, float height) {
    return Accessibility.isEnlarged() ? new ScaledToFit(painter, picture, width, height) : picture;
  }

  /**
   * The same, asking for as much height as suits its width, except on a phone, which has none to
   * give.
   */
  public static Actor inShapeIfEnlarged(Painter painter, Actor picture, float width, float height) {
    return Accessibility.isEnlarged() && !Accessibility.isCompact()
        ? new ScaledToFit(painter, picture, width, height).keepingShape()
        : ifEnlarged(painter, picture, width, height);
  }

  /** Lets the picture grow to fill its place. */
  public ScaledToFit growing() {
    largest = Float.MAX_VALUE;
    return this;
  }

  /** Asks for as much height as suits the width that it is given. */
  public ScaledToFit keepingShape() {
    keepsShape = true;
    return this;
  }

  @Override
  public float getPrefHeight() {
    return keepsShape ? MathUtils.ceil(leastHeight * stepped(measuredAt / leastWidth)) : 0;
  }

  @Override
  public void layout() {
    float scale = stepped(Math.min(getWidth() / leastWidth, getHeight() / leastHeight));
    inner.setScale(scale);
    picture.setBounds(
        0, 0, Math.max(leastWidth, getWidth() / scale), Math.max(leastHeight, getHeight() / scale));
    if (keepsShape && measuredAt != getWidth()) {
      measuredAt = getWidth();
      invalidateHierarchy();
    }
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    validate();
    painter.enter(getX(), getY(), inner.getScaleX());
    picture.draw(batch, parentAlpha);
    painter.restore();
  }

  private float stepped(float scale) {
    return Math.max(1, MathUtils.floor(Math.min(largest, scale) * STEPS)) / STEPS;
  }
}
