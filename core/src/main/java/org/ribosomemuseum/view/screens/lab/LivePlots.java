package org.ribosomemuseum.view.screens.lab;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.lab.Golding;
import org.ribosomemuseum.game.lab.Notebook;
import org.ribosomemuseum.game.lab.Quantity;
import org.ribosomemuseum.game.lab.Stays;
import org.ribosomemuseum.game.lab.Theory;
import org.ribosomemuseum.game.lab.Trial;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.QuantityChart;
import org.ribosomemuseum.view.kit.plot.TraceChart;

/** The charts of a running experiment. Exact values are worked out once for each setting. */
public final class LivePlots {
  private static final int TRACED_HOPS = 200;

  private final Experiment experiment;
  private final Map<Quantity, Optional<Curve>> exact = new EnumMap<>(Quantity.class);
  private @Nullable SmallModel solved;
  private @Nullable RateEquationTable table;

  public LivePlots(Experiment experiment) {
    this.experiment = experiment;
  }

  /** The sandbox's charts, with the theory over the data. */
  List<Supplier<Chart>> all() {
    Supplier<Chart> traces = () -> traces().withTheory(this::rateEquation).chart();
    return switch (experiment.model().system()) {
      case DOUBLE_WELL ->
          List.of(
              traces,
              () -> withTheory(Quantity.WAITS).chart(),
              () -> withTheory(Quantity.WAITS).logChart());
      case RANDOM_WALK -> List.of(traces, () -> withTheory(Quantity.SQUARED).chart());
      case BIRTH_DEATH, SWITCH -> List.of(traces, () -> withTheory(Quantity.COUNTS).chart());
      case BURSTING ->
          Stream.of(Quantity.MEAN_COURSE, Quantity.EMPTY_COURSE, Quantity.INDUCTION)
              .<Supplier<Chart>>map(each -> () -> withTheory(each).chart())
              .toList();
    };
  }

  public double span(Quantity quantity) {
    return Theory.span(quantity, experiment.model(), experiment.trial().span());
  }

  /** The latest stretch of the first few specimens. */
  public TraceChart traces() {
    double span = experiment.trial().span();
    double end = Math.max(span, experiment.time());
    TraceChart chart = new TraceChart(experiment.model(), end - span, end);
    Notebook notebook = experiment.trial().main().notebook();
    int size = experiment.specimens().size();
    for (int specimen = 1; specimen < Math.min(size, Notebook.TRACES); specimen++) {
      chart.other(notebook.trace(specimen));
    }
    chart.followed(notebook.stays().map(this::hops).orElseGet(() -> notebook.trace(0)));
    return size > 1 && experiment.model().system().countsMolecules()
        ? chart.mean(notebook.meanTrace())
        : chart;
  }

  /** What has been measured of a quantity, and of any twin. */
  public QuantityChart measured(Quantity quantity, double span) {
    QuantityChart chart = new QuantityChart(quantity, experiment.model().system(), span);
    Trial trial = experiment.trial();
    if (quantity == Quantity.SQUARED) {
      chart.beside("series.regular", trial.twinCurve(quantity, span));
    }
    return chart.measured("series.simulated", trial.curve(quantity, span));
  }

  /** The exact value for the present setting, if it has one. */
  Optional<Curve> exact(Quantity quantity) {
    followModel();
    return exact.computeIfAbsent(
        quantity, unused -> Theory.tryOf(quantity, experiment.model(), span(quantity)));
  }

  /** The name of a quantity's exact curve, which says so where it is a well-known law. */
  public static String exactName(Quantity quantity, SmallModel model) {
    if (quantity != Quantity.COUNTS || model.system() == SmallSystem.BURSTING) {
      return "series.exact";
    }
    if (model.system() == SmallSystem.SWITCH) {
      return model.upheaval().isPresent() ? "series.no-shocks" : "series.exact";
    }
    return model.upheaval().isPresent() ? "series.all-ages" : "series.poisson";
  }

  private void followModel() {
    if (!experiment.model().equals(solved)) {
      solved = experiment.model();
      exact.clear();
      table =
          solved.system() == SmallSystem.SWITCH
              ? new RateEquationTable(solved, experiment.trial().span())
              : null;
    }
  }

  private double[] rateEquation(double[] times) {
    followModel();
    return table == null ? experiment.model().rateEquation(times) : table.at(times);
  }

  private QuantityChart withTheory(Quantity quantity) {
    QuantityChart chart = measured(quantity, span(quantity));
    exact(quantity).ifPresent(curve -> chart.exact(exactName(quantity, experiment.model()), curve));
    if (experiment.model().system() == SmallSystem.BURSTING) {
      chart.beside(
          "series.steady",
          quantity == Quantity.INDUCTION
              ? Curve.of(new double[] {0.1, 30}, mean -> mean)
              : experiment.trial().twinCurve(quantity, span(quantity)));
      Golding.finding(quantity).ifPresent(found -> chart.sought("series.golding", found.target()));
    }
    return chart;
  }

  /** Every hop, as a sample on a grid would miss the shortest stays. */
  private Curve hops(Stays stays) {
    int size = Math.min(stays.size(), TRACED_HOPS);
    double[] times = new double[size + 2];
    double[] sides = new double[size + 2];
    times[size + 1] = experiment.time();
    times[size] = stays.lastHop();
    sides[size + 1] = (double) experiment.specimens().count(0, 0);
    sides[size] = sides[size + 1];
    for (int back = 0; back < size; back++) {
      times[size - 1 - back] = times[size - back] - stays.length(back);
      sides[size - 1 - back] = stays.wasOnRight(back) ? 1 : 0;
    }
    return Curve.sharing(times, sides);
  }
}
