package org.ribosomemuseum.view.kit.plot;

import com.badlogic.gdx.math.Rectangle;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** Draws an estimate's 95% interval along a track, with marks to compare it against. */
public final class IntervalBar {
  private static final float TRACK = 6;
  private static final float INTERVAL = 10;

  private final Painter painter;
  private final Rectangle box;
  private final LogAxis axis;
  private final float middle;

  /** Draws the track. */
  public IntervalBar(Painter painter, Rectangle box, LogAxis axis) {
    this.painter = painter;
    this.box = box;
    this.axis = axis;
    middle = box.y + box.height / 2;
    painter.ink(ThemeColour.TRACK).rounded(box.x, middle - TRACK / 2, box.width, TRACK, TRACK);
  }

  public float x(double value) {
    return box.x + INTERVAL / 2 + axis.share(value) * (box.width - INTERVAL);
  }

  public void interval(Estimate estimate, ThemeColour ink) {
    float left = x(estimate.low()) - INTERVAL / 2;
    painter
        .ink(ink)
        .rounded(
            left,
            middle - INTERVAL / 2,
            x(estimate.high()) + INTERVAL / 2 - left,
            INTERVAL,
            INTERVAL);
    painter.ink(ThemeColour.CARD).circle(x(estimate.value()), middle, 2.5f);
  }

  public void mark(double value) {
    painter.ink(ThemeColour.TEXT).rect(x(value) - 1, middle - 9, 2, 18);
  }
}
