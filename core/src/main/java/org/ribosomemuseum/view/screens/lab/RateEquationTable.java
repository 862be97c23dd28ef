package org.ribosomemuseum.view.screens.lab;

import java.util.Arrays;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.simulation.small.SmallModel;

/**
 * The switch's rate equation, solved once on a grid and read between its points. It has no formula,
 * and a chart that scrolls would otherwise integrate it from the start for every picture.
 */
final class RateEquationTable {
  private static final int STEPS_A_SPAN = 960;

  private final SmallModel model;
  private final double step;
  private double[] levels = new double[0];

  RateEquationTable(SmallModel model, double span) {
    this.model = model;
    step = span / STEPS_A_SPAN;
  }

  double[] at(double[] times) {
    while ((levels.length - 1) * step < times[times.length - 1] && !hasSettled()) {
      int steps = 2 * Math.max(STEPS_A_SPAN, levels.length);
      levels = model.rateEquation(Curve.evenly(steps * step, steps));
    }
    double[] read = new double[times.length];
    Arrays.setAll(read, i -> at(times[i]));
    return read;
  }

  private double at(double time) {
    int before = (int) Math.min(time / step, levels.length - 2);
    return levels[before] + (levels[before + 1] - levels[before]) * (time / step - before);
  }

  /** With one variable, a solution that has stopped moving never moves again. */
  private boolean hasSettled() {
    return levels.length > 1 && levels[levels.length - 1] == levels[levels.length - 2];
  }
}
