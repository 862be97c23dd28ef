package org.ribosomemuseum.desktop.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.game.lab.Golding;
import org.ribosomemuseum.game.lab.Quantity;
import org.ribosomemuseum.game.lab.Theory;
import org.ribosomemuseum.simulation.network.Population;
import org.ribosomemuseum.simulation.network.Specimens;
import org.ribosomemuseum.simulation.small.BirthDeath;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.simulation.statistics.Moments;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.QuantityChart;
import org.ribosomemuseum.view.kit.plot.TraceChart;

/** The paper's birth-death and bursting figures. */
final class CountingFigures {
  private static final int STEPS = 80;
  private static final int TRACES = 4;
  private static final int BURSTING_CELLS = 3000;
  private static final double BURSTING_END = 148;

  private CountingFigures() {}

  static PaperSection birthDeath(UniformRandomProvider seeds) {
    List<Chart> charts = new ArrayList<>();
    List<Comparison> rows = new ArrayList<>();
    for (String preset : List.of("large", "small")) {
      SmallModel model = SmallSystem.BIRTH_DEATH.preset(preset);
      int cells = preset.equals("large") ? 100 : 150;
      String name = Texts.get("paper.preset." + preset);
      double lifetime = 1 / model.value(BirthDeath.KD);
      List<long[]> early = batches(model, lifetime, cells / 10, seeds);
      rows.add(
          Comparison.ofMean(
              row("mean-at", name, Numbers.brief(lifetime, 3)),
              "",
              early,
              batch -> moments(batch).mean(),
              model.rateEquation(lifetime)[0]));
      List<long[]> late =
          batches(model, 2 * model.settlingTime(), preset.equals("large") ? 10 : 200, seeds);
      rows.add(
          Comparison.ofMean(
              row("mean", name),
              "",
              late,
              batch -> moments(batch).mean(),
              Theory.of(Quantity.MEAN, model, 0).y(0)));
      rows.add(
          Comparison.ofRatio(
              row("fano", name),
              Texts.get("paper.published.poisson"),
              late,
              batch -> moments(batch).variance(),
              batch -> moments(batch).mean(),
              Theory.of(Quantity.FANO, model, 0).y(0)));
      NavigableMap<Long, Long> tally = new TreeMap<>();
      late.forEach(
          batch -> Arrays.stream(batch).forEach(count -> tally.merge(count, 1L, Long::sum)));
      charts.add(
          titled(traces(model, cells, seeds), Texts.get("paper.figure.traces", name, cells)));
      charts.add(
          titled(
              new QuantityChart(Quantity.COUNTS, model.system(), 0)
                  .measured("series.simulated", Curve.shares(tally))
                  .exact("series.poisson", Theory.of(Quantity.COUNTS, model, 0))
                  .chart(),
              Texts.get("paper.figure.counts", name)));
    }
    return new PaperSection("birth-death", charts, rows);
  }

  static PaperSection bursts(UniformRandomProvider seeds) {
    SmallModel model = SmallSystem.BURSTING.standard();
    SmallModel steady = Golding.fittedBirthDeath();
    double[] times = Curve.evenly(BURSTING_END, STEPS);
    List<long[]> counts = course(model, times, BURSTING_CELLS, seeds);
    List<Moments> dishes =
        Theory.INDUCTIONS.stream()
            .map(
                share ->
                    moments(
                        course(
                                Theory.induced(model, share),
                                new double[] {2 * model.settlingTime()},
                                BURSTING_CELLS,
                                seeds)
                            .get(0)))
            .toList();
    Map<Quantity, Curve> simulated =
        Map.of(
            Quantity.MEAN_COURSE,
                Curve.of(times.length, i -> times[i], i -> moments(counts.get(i)).mean()),
            Quantity.EMPTY_COURSE,
                Curve.of(times.length, i -> times[i], i -> Math.log(emptyShare(counts.get(i)))),
            Quantity.INDUCTION,
                Curve.of(dishes.size(), i -> dishes.get(i).mean(), i -> dishes.get(i).variance()));
    List<Chart> charts = new ArrayList<>();
    for (Quantity quantity :
        List.of(Quantity.MEAN_COURSE, Quantity.EMPTY_COURSE, Quantity.INDUCTION)) {
      charts.add(
          new QuantityChart(quantity, model.system(), BURSTING_END)
              .measured("series.simulated", Objects.requireNonNull(simulated.get(quantity)))
              .exact("series.exact", Theory.of(quantity, model, BURSTING_END))
              .beside(
                  "paper.series.birth-death",
                  Theory.of(quantity, steady, BURSTING_END).where((x, y) -> y > -3.5))
              .sought("series.golding", Golding.finding(quantity).orElseThrow().target())
              .chart());
    }
    String name = Texts.get("paper.preset.golding");
    List<long[]> middle = batches(model, 100, 200, seeds);
    List<long[]> late = batches(model, 2 * model.settlingTime(), 100, seeds);
    List<long[]> soon = batches(steady, 10, 200, seeds);
    String fitted = Texts.get("paper.preset.fitted");
    return new PaperSection(
        "bursts",
        charts,
        List.of(
            Comparison.ofMean(
                row("mean-at", name, 100),
                Texts.get("paper.published.fit", Numbers.brief(steady.rateEquation(100)[0], 2)),
                middle,
                batch -> moments(batch).mean(),
                model.rateEquation(100)[0]),
            Comparison.ofMean(
                row("mean-at", name, BURSTING_END),
                "",
                batches(model, BURSTING_END, 200, seeds),
                batch -> moments(batch).mean(),
                model.rateEquation(BURSTING_END)[0]),
            Comparison.ofMean(
                    row("empty-at", name, 100),
                    Texts.get("paper.published.data-slope", Numbers.exact(Golding.EMPTY_SLOPE)),
                    middle,
                    CountingFigures::emptyShare,
                    model.distributionsAt(100).get(0).at(0))
                .logarithm(),
            Comparison.ofMean(
                row("mean", name),
                "",
                late,
                batch -> moments(batch).mean(),
                Theory.of(Quantity.MEAN, model, 0).y(0)),
            Comparison.ofRatio(
                row("fano", name),
                Texts.get("paper.published.data-fano", Golding.FANO),
                late,
                batch -> moments(batch).variance(),
                batch -> moments(batch).mean(),
                Theory.of(Quantity.FANO, model, 0).y(0)),
            Comparison.ofMean(
                    row("empty-at", fitted, 10),
                    Texts.get("paper.published.slope", Golding.FITTED_KS),
                    soon,
                    CountingFigures::emptyShare,
                    steady.distributionsAt(10).get(0).at(0))
                .logarithm()));
  }

  private static Chart traces(SmallModel model, int cells, UniformRandomProvider seeds) {
    double[] times = Curve.evenly(model.horizon(), 2 * STEPS);
    List<long[]> counts = course(model, times, cells, seeds);
    IntFunction<Curve> trace =
        cell -> Curve.of(times.length, i -> times[i], i -> (double) counts.get(i)[cell]);
    TraceChart chart = new TraceChart(model, 0, model.horizon());
    IntStream.range(1, TRACES).forEach(cell -> chart.other(trace.apply(cell)));
    return chart
        .followed(trace.apply(0))
        .mean(Curve.of(times.length, i -> times[i], i -> moments(counts.get(i)).mean()))
        .withTheory()
        .chart();
  }

  /** Each cell's count at each time. */
  private static List<long[]> course(
      SmallModel model, double[] times, int cells, UniformRandomProvider seeds) {
    Population population = model.populate(seeds.nextLong(), 0, cells);
    List<long[]> counts = new ArrayList<>();
    for (double time : times) {
      population.advanceTo(time, Specimens.Observer.NONE);
      counts.add(IntStream.range(0, cells).mapToLong(cell -> population.count(cell, 0)).toArray());
    }
    return counts;
  }

  private static List<long[]> batches(
      SmallModel model, double time, int cells, UniformRandomProvider seeds) {
    return Stream.generate(() -> course(model, new double[] {time}, cells, seeds).get(0))
        .limit(Comparison.BATCHES)
        .toList();
  }

  private static Moments moments(long[] counts) {
    Moments moments = new Moments();
    Arrays.stream(counts).forEach(count -> moments.add((double) count));
    return moments;
  }

  private static double emptyShare(long[] counts) {
    return (double) Arrays.stream(counts).filter(count -> count == 0).count() / counts.length;
  }

  private static Chart titled(Chart chart, String title) {
    return new Chart(chart.id(), title, chart.across(), chart.up(), chart.series());
  }

  private static String row(String key, Object... arguments) {
    return Texts.get("paper.row." + key, arguments);
  }
}
