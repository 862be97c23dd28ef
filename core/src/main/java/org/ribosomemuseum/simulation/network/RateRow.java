package org.ribosomemuseum.simulation.network;

import java.util.Arrays;
import org.ribosomemuseum.simulation.engine.Dartboard;

/**
 * The rates of a small network, added up from left to right.
 *
 * <p>Every event touches every count and works out every product, whichever reaction it was. That
 * is more arithmetic than following the dependency graph, but less time: the processor has no
 * branch or address to guess wrong, and it multiplies while it waits for the sum.
 */
final class RateRow implements Rates {
  private final Wiring wiring;
  private final ReactionTable table;
  private final long[] counts;
  private final double[] factors;

  /** The sum of the rates up to and with each reaction, as a {@link Dartboard}'s bounds. */
  private final long[] upTo;

  private double total;

  RateRow(Wiring wiring, ReactionTable table, long[] counts) {
    this.wiring = wiring;
    this.table = table;
    this.counts = counts;
    factors = new double[table.one + 1 + table.laws.length];
    factors[table.one] = 1;
    upTo = new long[Dartboard.groupedWidth(table.constants.length)];
    Arrays.fill(upTo, Dartboard.NEVER);
  }

  @Override
  public void refresh() {
    for (int i = 0; i < table.species.length; i++) {
      factors[i] = Rates.usable((double) counts[table.species[i]]);
    }
    updateLaws(table.laws);
    addUp();
  }

  @Override
  public void apply(int reaction) {
    wiring.apply(reaction, counts);
    updateLaws(table.disturbedLaws[reaction]);
    applyToFactors(reaction);
  }

  /**
   * How many events surely need no check, so that {@link #applyToFactors} will do for them. They
   * take no count out of bounds, and after each the total is finite and not 0.
   */
  long safeEvents() {
    if (!table.isPlain) {
      return 0;
    }
    double largest = 0;
    for (int i = 0; i < table.one; i++) {
      largest = Math.max(largest, factors[i]);
    }
    double possibleFor = 0;
    for (int reaction = 0; reaction < table.constants.length; reaction++) {
      if (table.constants[reaction] >= Double.MIN_NORMAL) {
        double first = lastsFor(table.firstFactors[reaction]);
        double second = lastsFor(table.secondFactors[reaction]);
        possibleFor = Math.max(possibleFor, Math.min(first, second));
      }
    }
    return Math.min(
        (long) possibleFor, (long) ((double) wiring.most - largest) / table.largestStep);
  }

  /** Leaves the counts behind, until {@link #storeCounts}. */
  void applyToFactors(int reaction) {
    double[] change = table.changes[reaction];
    for (int i = 0; i < table.one; i++) {
      factors[i] += change[i];
    }
    addUp();
  }

  void storeCounts() {
    for (int i = 0; i < table.species.length; i++) {
      counts[table.species[i]] = (long) factors[i];
    }
  }

  @Override
  public double rate(int reaction) {
    return table.constants[reaction]
        * factors[table.firstFactors[reaction]]
        * factors[table.secondFactors[reaction]];
  }

  @Override
  public double total() {
    return total;
  }

  @Override
  public int find(double distance) {
    return Dartboard.findInGroups(upTo, distance);
  }

  /** For how many events a factor surely stays at 1 or more. */
  private double lastsFor(int factor) {
    return factor == table.one ? Double.POSITIVE_INFINITY : factors[factor] - 1;
  }

  private void updateLaws(int[] reactions) {
    for (int reaction : reactions) {
      factors[table.firstFactors[reaction]] = Rates.usable(wiring.reactions[reaction].rate(counts));
    }
  }

  private void addUp() {
    double sum = 0;
    for (int reaction = 0; reaction < table.constants.length; reaction++) {
      sum += rate(reaction);
      upTo[reaction] = Dartboard.bound(sum);
    }
    total = sum;
  }
}
