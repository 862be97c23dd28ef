package org.ribosomemuseum.view.kit.plot;

import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** One set of points on a chart. A name that several share is listed once. */
public record Series(String name, Series.Stroke stroke, ThemeColour ink, Curve points) {
  /** How the points are drawn. */
  public enum Stroke {
    LINE,
    FAINT,
    DASHED,
    /** Each value holds until the next. */
    STEPS,
    BARS,
    DOTS
  }
}
