package org.ribosomemuseum.view.kit.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.simulation.small.RandomWalk;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** The chart of some runs against time, with any theory over them. */
public final class TraceChart {
  private static final int STEPS = 240;

  private final SmallModel model;
  private final double from;
  private final double to;
  private final List<Series> series = new ArrayList<>();

  public TraceChart(SmallModel model, double from, double to) {
    this.model = model;
    this.from = from;
    this.to = to;
  }

  public TraceChart followed(Curve trace) {
    series.add(
        new Series(Texts.get(key("followed")), Series.Stroke.STEPS, ThemeColour.CORRECT, trace));
    return this;
  }

  public TraceChart other(Curve trace) {
    series.add(new Series(Texts.get(key("others")), Series.Stroke.FAINT, ThemeColour.MUTED, trace));
    return this;
  }

  public TraceChart mean(Curve trace) {
    series.add(new Series(Texts.get("series.mean"), Series.Stroke.LINE, ThemeColour.TEXT, trace));
    return this;
  }

  /** The rate equation; for a walk, the spread to either side of it. */
  public TraceChart withTheory() {
    return withTheory(model::rateEquation);
  }

  /** The same, given the rate equation's solution at any rising times. */
  public TraceChart withTheory(UnaryOperator<double[]> rateEquation) {
    if (model.system() == SmallSystem.DOUBLE_WELL) {
      return this;
    }
    double[] times = new double[STEPS + 1];
    Arrays.setAll(times, step -> from + (to - from) * step / STEPS);
    double[] levels = rateEquation.apply(times);
    if (model.system() == SmallSystem.RANDOM_WALK) {
      for (int side : new int[] {-1, 1}) {
        double[] edge = new double[times.length];
        Arrays.setAll(
            edge, i -> levels[i] + side * Math.sqrt(times[i] / model.value(RandomWalk.TAU)));
        series.add(
            new Series(
                Texts.get("series.spread"),
                Series.Stroke.DASHED,
                ThemeColour.EXACT,
                Curve.sharing(times, edge)));
      }
    } else {
      series.add(
          new Series(
              Texts.get("series.rate-equation"),
              Series.Stroke.DASHED,
              ThemeColour.EXACT,
              Curve.sharing(times, levels)));
    }
    return this;
  }

  public Chart chart() {
    String name = Texts.keyOf(model.system());
    String up = Texts.get(key("y"));

    Axis heights =
        switch (model.system()) {
          case DOUBLE_WELL -> new Axis(up, -0.15, 1.15, Axis.Spacing.WHOLE);
          case RANDOM_WALK -> Axis.holding(up, series, -20, 20, Axis.Spacing.WHOLE);
          default -> Axis.holding(up, series, Axis.Spacing.WHOLE);
        };
    return new Chart(
        name + "-traces",
        Texts.get(key("title")),
        new Axis(
            Texts.get("plot.time", QuantityChart.unit(model.system())),
            from,
            to,
            Axis.Spacing.LINEAR),
        heights,
        series);
  }

  private String key(String part) {
    return "plot.traces."
        + (model.system().countsMolecules() ? "cell" : Texts.keyOf(model.system()))
        + "."
        + part;
  }
}
