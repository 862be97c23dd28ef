package org.ribosomemuseum.view.screens.replay;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.game.lab.Quantity;
import org.ribosomemuseum.game.lab.Stays;
import org.ribosomemuseum.game.lab.Theory;
import org.ribosomemuseum.simulation.small.DoubleWell;
import org.ribosomemuseum.simulation.small.RandomWalk;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.simulation.trajectory.Recording;
import org.ribosomemuseum.simulation.trajectory.Tape;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Axis;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.QuantityChart;
import org.ribosomemuseum.view.kit.plot.Series;
import org.ribosomemuseum.view.kit.plot.TraceChart;
import org.ribosomemuseum.view.screens.lab.LivePlots;

/** The charts of a whole recording, from samples of it. */
final class RecordingCharts {
  private static final int TRACED = 400;
  private static final int COUNTED = 4000;
  private static final int MOST_WAITS = 200_000;

  private final Recording recording;
  private final Tape tape;

  RecordingCharts(Recording recording) {
    this.recording = recording;
    tape = recording.tape();
  }

  Chart residues() {
    Curve trace = trace(Recording.RESIDUES);
    return new Chart(
        "ribosome-residues",
        Texts.get("plot.residues.title"),
        new Axis(
            Texts.get("plot.time", Texts.get("unit.second")),
            recording.start(),
            recording.end(),
            Axis.Spacing.LINEAR),
        Axis.holding(Texts.get("plot.residues.y"), trace.ys(), Axis.Spacing.WHOLE),
        List.of(
            new Series(Texts.get("series.all"), Series.Stroke.STEPS, ThemeColour.CORRECT, trace),
            new Series(
                Texts.get("series.wrong"),
                Series.Stroke.STEPS,
                ThemeColour.WRONG,
                trace(Recording.WRONG))));
  }

  Chart traces(SmallModel model) {
    TraceChart chart = new TraceChart(model, recording.start(), recording.end()).followed(trace(0));
    boolean fromItsStart =
        recording.start() == 0 && tape.value(0, 0) == model.network().start().get(0);
    return (recording.hasRates() && fromItsStart ? chart.withTheory() : chart).chart();
  }

  /** The waits of a bead, or the share of the time that a cell spends at each count. */
  Chart histogram(SmallModel model) {
    if (model.system().countsMolecules()) {
      NavigableMap<Long, Long> tally = new TreeMap<>();
      sampled(0, COUNTED).ys().forEach(count -> tally.merge((long) count, 1L, Long::sum));
      QuantityChart chart =
          new QuantityChart(Quantity.COUNTS, model.system(), 0)
              .measured("series.file", Curve.shares(tally));
      theory(Quantity.COUNTS, model, 0)
          .ifPresent(exact -> chart.exact(LivePlots.exactName(Quantity.COUNTS, model), exact));
      Chart counts = chart.chart();
      Axis up =
          new Axis(Texts.get("plot.file-counts.y"), 0, counts.up().max(), Axis.Spacing.PERCENT);
      return new Chart(
          counts.id(), Texts.get("plot.file-counts.title"), counts.across(), up, counts.series());
    }
    SmallModel trap =
        model.system() == SmallSystem.DOUBLE_WELL
            ? model
            : SmallSystem.DOUBLE_WELL.standard().with(DoubleWell.TAU, model.value(RandomWalk.TAU));
    double span = 5 / recording.eventsPerUnit();
    double[] waits =
        LongStream.range(0, Math.min(recording.events(), MOST_WAITS))
            .mapToDouble(index -> -tape.time(index) + tape.time(index + 1))
            .toArray();
    QuantityChart chart =
        new QuantityChart(Quantity.WAITS, model.system(), span)
            .measured("series.file", Stays.binned(waits, span));
    theory(Quantity.WAITS, trap, span).ifPresent(exact -> chart.exact("series.exact", exact));
    return chart.chart();
  }

  private Optional<Curve> theory(Quantity quantity, SmallModel model, double span) {
    return recording.hasRates() ? Theory.tryOf(quantity, model, span) : Optional.empty();
  }

  /** Every event of a short file, and samples of a long one. */
  Curve trace(int column) {
    if (recording.events() > TRACED) {
      return sampled(column, TRACED);
    }
    int size = (int) tape.size();
    return Curve.of(
        size + 1,
        i -> i < size ? tape.time(i) : recording.end(),
        i -> tape.value(Math.min(i, size - 1), column));
  }

  private Curve sampled(int column, int steps) {
    return Curve.of(
        Arrays.stream(Curve.evenly(recording.duration(), steps))
            .map(time -> recording.start() + time)
            .toArray(),
        time -> tape.value(tape.indexAt(time), column));
  }
}
