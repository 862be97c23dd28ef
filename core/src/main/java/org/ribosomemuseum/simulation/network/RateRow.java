package org.ribosomemuseum.simulation.network;

import java.util.Arrays;
import org.ribosomemuseum.simulation.engine.Dartboard;

/**
 * The rates of a small network, added up from left to right.
 *
 * <p>Each reaction keeps its own copy of its two factors, and every event goes once along the whole
 * row, whichever reaction it was. That is more arithmetic than following the dependency graph, but
 * less time: the processor has no branch or address to guess wrong.
 */
final class RateRow implements Rates {
  private final Wiring wiring;
  private final ReactionTable table;
  private final long[] counts;
  private final double[] firstFactors;
  private final double[] secondFactors;

  /** The sum of the rates up to and with each reaction, as a {@link Dartboard}'s bounds. */
  private final long[] upTo;

  /** How often each reaction has fired since the counts were left behind. */
  private final long[] firings;

  private double total;

  RateRow(Wiring wiring, ReactionTable table, long[] counts) {
    this.wiring = wiring;
    this.table = table;
    this.counts = counts;
    int reactions = table.constants.length;
    firstFactors = new double[reactions];
    secondFactors = new double[reactions];
    firings = new long[reactions];
    upTo = new long[Dartboard.groupedWidth(reactions)];
    Arrays.fill(upTo, Dartboard.NEVER);
  }

  @Override
  public void refresh() {
    for (int reaction = 0; reaction < firstFactors.length; reaction++) {
      firstFactors[reaction] = factorOf(table.firstSpecies[reaction]);
      secondFactors[reaction] = factorOf(table.secondSpecies[reaction]);
    }
    updateLaws(table.laws);
    changeAndAddUp(table.noChanges, table.noChanges);
  }

  @Override
  public void apply(int reaction) {
    wiring.apply(reaction, counts);
    updateLaws(table.disturbedLaws[reaction]);
    changeAndAddUp(table.firstChanges[reaction], table.secondChanges[reaction]);
  }

  /**
   * How many events surely need no check, so that {@link #applyUnchecked} will do for them. They
   * take no count out of bounds, and after each the total is finite and not 0.
   */
  long safeEvents() {
    if (!table.isPlain) {
      return 0;
    }
    long largest = 0;
    for (int species : table.species) {
      largest = Math.max(largest, counts[species]);
    }
    long possibleFor = 0;
    for (int reaction = 0; reaction < table.constants.length; reaction++) {
      if (table.constants[reaction] >= Double.MIN_NORMAL) {
        long first = lastsFor(table.firstSpecies[reaction]);
        long second = lastsFor(table.secondSpecies[reaction]);
        possibleFor = Math.max(possibleFor, Math.min(first, second));
      }
    }
    return Math.min(possibleFor, (wiring.most - largest) / table.largestStep);
  }

  /** Leaves the counts behind, until {@link #storeCounts}. */
  void applyUnchecked(int reaction) {
    firings[reaction]++;
    changeAndAddUp(table.firstChanges[reaction], table.secondChanges[reaction]);
  }

  void storeCounts() {
    wiring.applyAll(firings, counts);
  }

  @Override
  public double rate(int reaction) {
    return table.constants[reaction] * firstFactors[reaction] * secondFactors[reaction];
  }

  @Override
  public double total() {
    return total;
  }

  @Override
  public int find(double distance) {
    return Dartboard.findInGroups(upTo, distance);
  }

  private double factorOf(int species) {
    return species == Reaction.NONE ? 1 : Rates.usable((double) counts[species]);
  }

  /** For how many events a factor surely stays at 1 or more. */
  private long lastsFor(int species) {
    return species == Reaction.NONE ? Long.MAX_VALUE : counts[species] - 1;
  }

  private void updateLaws(int[] reactions) {
    for (int reaction : reactions) {
      firstFactors[reaction] = Rates.usable(wiring.reactions[reaction].rate(counts));
    }
  }

  private void changeAndAddUp(double[] firstChanges, double[] secondChanges) {
    double[] constants = table.constants;
    double sum = 0;
    for (int reaction = 0; reaction < constants.length; reaction++) {
      double first = firstFactors[reaction] + firstChanges[reaction];
      double second = secondFactors[reaction] + secondChanges[reaction];
      sum += constants[reaction] * first * second;
      firstFactors[reaction] = first;
      secondFactors[reaction] = second;
      upTo[reaction] = Dartboard.bound(sum);
    }
    total = sum;
  }
}
