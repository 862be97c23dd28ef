package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** A slider with notches. Tap it, drag it, or move it with the arrow, page, Home and End keys. */
public final class Slider extends Widget implements Focusable {
  /** Draws what lies under the handle, in place of the plain track. */
  public interface Track {
    void draw(Slider slider, float y);

    /** For marks that the handle must not hide. */
    void drawOverHandle(Slider slider, float y);
  }

  public static final float HANDLE = 13;
  private static final float TRACK = 8;
  public static final int FEW_NOTCHES = 8;

  private final Painter painter;
  private final Scale scale;
  private final DoubleSupplier value;
  private final DoubleConsumer change;
  private @Nullable Track track;

  public Slider(
      Painter painter, String name, Scale scale, DoubleSupplier value, DoubleConsumer change) {
    this.painter = painter;
    this.scale = scale;
    this.value = value;
    this.change = change;
    setName(name);
    addListener(new DragAndKeyListener());
  }

  /** Where the handle sits for a value, from the slider's left edge. */
  public float handleX(double at) {
    double position = Double.isNaN(at) ? 0 : scale.positionOf(at);
    return HANDLE + (float) position * (getWidth() - 2 * HANDLE);
  }

  public void setTrack(Track chosen) {
    track = chosen;
  }

  public double value() {
    return value.getAsDouble();
  }

  public float handleX() {
    return handleX(value.getAsDouble());
  }

  @Override
  public float getPrefHeight() {
    return 2 * HANDLE + 4;
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    float y = getY() + getHeight() / 2;
    float x = getX() + handleX();
    if (track == null) {
      drawPlainTrack(x, y, parentAlpha);
    } else {
      track.draw(this, y);
    }
    if (hasKeyboardFocus()) {
      painter.ink(ThemeColour.FILL, 0.22f * parentAlpha).circle(x, y, HANDLE + 5);
    }
    painter.ink(ThemeColour.FILL, parentAlpha).circle(x, y, HANDLE);
    painter.ink(ThemeColour.WHITE, parentAlpha).circle(x, y, HANDLE - 3);
    if (track != null) {
      track.drawOverHandle(this, y);
    }
  }

  /** Moves the handle by one notch, up or down. */
  public void nudge(int notches) {
    turnTo(scale.nearestNotch(value()) + notches);
  }

  private void drawPlainTrack(float x, float y, float alpha) {
    painter.ink(ThemeColour.TRACK, alpha).rounded(getX(), y - TRACK / 2, getWidth(), TRACK, TRACK);
    for (int notch = 0; notch <= scale.steps() && scale.steps() <= FEW_NOTCHES; notch++) {
      painter.circle(getX() + handleX(scale.notch(notch)), y, TRACK);
    }
    painter.ink(ThemeColour.FILL, alpha).rounded(getX(), y - TRACK / 2, x - getX(), TRACK, TRACK);
  }

  private void turnTo(int notch) {
    double chosen = scale.notch(MathUtils.clamp(notch, 0, scale.steps()));
    if (chosen != value.getAsDouble()) {
      change.accept(chosen);
    }
  }

  private final class DragAndKeyListener extends SidewaysDragListener {
    @Override
    protected void moveTo(float x) {
      getStage().setKeyboardFocus(Slider.this);
      turnTo(Math.round((x - HANDLE) / (getWidth() - 2 * HANDLE) * scale.steps()));
    }

    @Override
    public boolean keyDown(InputEvent event, int key) {
      int stride = Math.max(1, scale.steps() / 20);
      int notches =
          switch (key) {
            case Input.Keys.LEFT -> -1;
            case Input.Keys.RIGHT -> 1;
            case Input.Keys.PAGE_DOWN -> -stride;
            case Input.Keys.PAGE_UP -> stride;
            case Input.Keys.HOME -> -scale.steps();
            case Input.Keys.END -> scale.steps();
            default -> 0;
          };
      if (notches != 0) {
        nudge(notches);
        event.stop();
      }
      return notches != 0;
    }
  }
}
