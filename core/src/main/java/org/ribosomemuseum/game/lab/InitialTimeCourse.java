package org.ribosomemuseum.game.lab;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.simulation.statistics.Moments;

/** The first stretch of time from the start, summed over the specimens and over any repeats. */
final class InitialTimeCourse {
  private final double[] times;
  private final long litFrom;
  private final long[] seen = new long[Notebook.SAMPLES + 1];
  private final long[] empty = new long[seen.length];
  private final long[] lit = new long[seen.length];
  private final double[] sum = new double[seen.length];
  private final double[] squares = new double[seen.length];
  private final Map<Quantity, Curve> courses = new EnumMap<>(Quantity.class);
  private final Moments lastSquares = new Moments();
  private final CountHistogram last = new CountHistogram();

  InitialTimeCourse(double span, long litFrom) {
    times = Curve.evenly(span, Notebook.SAMPLES);
    this.litFrom = litFrom;
  }

  void add(int sample, long count) {
    double square = (double) count * (double) count;
    if (!courses.isEmpty()) {
      courses.clear();
    }
    seen[sample]++;
    empty[sample] += count == 0 ? 1 : 0;
    lit[sample] += count >= litFrom ? 1 : 0;
    sum[sample] += (double) count;
    squares[sample] += square;
    if (sample == Notebook.SAMPLES) {
      lastSquares.add(square);
      last.add(count, 1);
    }
  }

  Curve course(Quantity quantity) {
    return courses.computeIfAbsent(quantity, this::average);
  }

  private Curve average(Quantity quantity) {
    IntToDoubleFunction total =
        sample ->
            switch (quantity) {
              case SQUARED -> squares[sample];
              case EMPTY_COURSE -> (double) empty[sample];
              case LIT_COURSE -> (double) lit[sample];
              default -> sum[sample];
            };
    DoubleUnaryOperator shown = quantity == Quantity.EMPTY_COURSE ? Math::log : mean -> mean;
    double[] values = new double[times.length];
    Arrays.setAll(
        values, sample -> shown.applyAsDouble(total.applyAsDouble(sample) / (double) seen[sample]));
    return Curve.sharing(times, values).filter((time, value) -> Double.isFinite(value));
  }

  Curve cloud() {
    return last.shares();
  }

  Optional<Estimate> spread() {
    return lastSquares.count() < 2
        ? Optional.empty()
        : Optional.of(Estimate.mean(lastSquares))
            .map(
                each ->
                    new Estimate(
                        Math.sqrt(each.value()),
                        Math.sqrt(Math.max(0, each.low())),
                        Math.sqrt(each.high())));
  }

  Optional<Estimate> litAtTheEnd() {
    return last.isEmpty()
        ? Optional.empty()
        : Optional.of(Estimate.proportion(lit[Notebook.SAMPLES], seen[Notebook.SAMPLES]));
  }
}
