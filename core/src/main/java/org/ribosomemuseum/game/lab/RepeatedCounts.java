package org.ribosomemuseum.game.lab;

import java.util.Arrays;
import java.util.Optional;
import org.ribosomemuseum.simulation.network.Specimens;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.simulation.statistics.Moments;

/**
 * Repeated counts of the same cells. One cell's counts are correlated, so the intervals treat each
 * cell's average as a single value.
 */
final class RepeatedCounts {
  private static final int FEWEST_CELLS = 10;

  private final long litFrom;
  private final double[] sum;
  private final double[] squares;
  private final double[] lit;
  private final CountHistogram tally = new CountHistogram();
  private long rounds;

  RepeatedCounts(int cells, long litFrom) {
    this.litFrom = litFrom;
    sum = new double[cells];
    squares = new double[cells];
    lit = new double[cells];
  }

  RepeatedCounts add(Specimens cells) {
    rounds++;
    for (int cell = 0; cell < sum.length; cell++) {
      long count = cells.count(cell, 0);
      sum[cell] += (double) count;
      squares[cell] += (double) count * (double) count;
      lit[cell] += count >= litFrom ? 1 : 0;
      tally.add(count, 1);
    }
    return this;
  }

  void absorb(RepeatedCounts other) {
    rounds += other.rounds;
    for (int cell = 0; cell < sum.length; cell++) {
      sum[cell] += other.sum[cell];
      squares[cell] += other.squares[cell];
      lit[cell] += other.lit[cell];
    }
    tally.addAll(other.tally);
  }

  RepeatedCounts clear() {
    rounds = 0;
    Arrays.fill(sum, 0);
    Arrays.fill(squares, 0);
    Arrays.fill(lit, 0);
    tally.clear();
    return this;
  }

  boolean isEmpty() {
    return rounds == 0;
  }

  Curve histogram() {
    return tally.shares();
  }

  double mean() {
    return average(sum);
  }

  double variance() {
    double mean = mean();
    return Math.max(0, average(squares) - mean * mean);
  }

  /** Ratios get their interval from each cell's first-order pull on them: the delta method. */
  Optional<Estimate> estimate(Quantity quantity) {
    if (quantity == Quantity.LIT && rounds == 1) {
      return Optional.of(Estimate.proportion((long) Arrays.stream(lit).sum(), lit.length));
    }
    double mean = mean();
    double variance = variance();
    Moments values = new Moments();
    for (int cell = 0; cell < sum.length; cell++) {
      double own = sum[cell] / (double) rounds;
      double scatter = squares[cell] / (double) rounds - 2 * mean * own + mean * mean;
      values.add(
          switch (quantity) {
            case VARIANCE -> scatter;
            case FANO -> (scatter - variance * (own / mean - 1)) / mean;
            case NOISE ->
                Math.sqrt(variance) / mean * (1.5 + scatter / (2 * variance) - own / mean);
            case LIT -> lit[cell] / (double) rounds;
            default -> own;
          });
    }
    return sum.length < FEWEST_CELLS || !Double.isFinite(values.mean())
        ? Optional.empty()
        : Optional.of(Estimate.mean(values));
  }

  private double average(double[] totals) {
    double total = 0;
    for (double each : totals) {
      total += each;
    }
    return total / (double) rounds / totals.length;
  }
}
