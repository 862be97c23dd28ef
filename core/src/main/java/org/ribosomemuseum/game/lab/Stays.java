package org.ribosomemuseum.game.lab;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.simulation.statistics.Moments;

/** The latest waits of a bead between hops, each with the trap that it was in. */
public final class Stays {
  public static final int REMEMBERED = 20_000;

  private static final int FEWEST = 5;

  private final double[] waits = new double[REMEMBERED];
  private final boolean[] onRight = new boolean[REMEMBERED];
  private long count;
  private double lastHop;

  Stays(double start) {
    lastHop = start;
  }

  void hop(double time, boolean fromRight) {
    int slot = (int) (count++ % REMEMBERED);
    waits[slot] = time - lastHop;
    onRight[slot] = fromRight;
    lastHop = time;
  }

  public int size() {
    return (int) Math.min(count, REMEMBERED);
  }

  public double lastHop() {
    return lastHop;
  }

  /** A wait, counted back from the latest at 0. */
  public double length(int back) {
    return waits[slot(back)];
  }

  public boolean wasOnRight(int back) {
    return onRight[slot(back)];
  }

  Curve histogram(Quantity quantity, double span) {
    return binned(
        size(),
        back ->
            quantity == Quantity.WAITS || wasOnRight(back) == (quantity == Quantity.RIGHT_STAYS),
        this::length,
        span);
  }

  /** The share of some waits in each bin across a span. */
  public static Curve binned(double[] chosen, double span) {
    return binned(chosen.length, index -> true, index -> chosen[index], span);
  }

  private static Curve binned(
      int size, IntPredicate chosen, IntToDoubleFunction waits, double span) {
    double each = 1.0 / (double) IntStream.range(0, size).filter(chosen).count();
    double[] shares = new double[Theory.BINS];
    for (int index = 0; index < size; index++) {
      double wait = waits.applyAsDouble(index);
      if (wait < span && chosen.test(index)) {
        shares[Math.min(Theory.BINS - 1, (int) (wait / span * Theory.BINS))] += each;
      }
    }
    return Curve.of(Theory.BINS, bin -> Theory.middleOf(bin, span), bin -> shares[bin]);
  }

  Optional<Estimate> shareUnder(double length) {
    return size() < FEWEST
        ? Optional.empty()
        : Optional.of(Estimate.proportion(all().filter(wait -> wait < length).count(), size()));
  }

  /** The mean of what was left of the waits that outlasted a time. */
  Optional<Estimate> meanBeyond(double length) {
    Moments left = new Moments();
    all().filter(wait -> wait >= length).forEach(wait -> left.add(wait - length));
    return left.count() < FEWEST ? Optional.empty() : Optional.of(Estimate.mean(left));
  }

  private DoubleStream all() {
    return Arrays.stream(waits, 0, size());
  }

  private int slot(int back) {
    return (int) ((count - 1 - Objects.checkIndex(back, size())) % REMEMBERED);
  }
}
