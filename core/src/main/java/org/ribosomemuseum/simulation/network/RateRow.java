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
  // A reaction's term is its constant, and then its factors.
  private static final int FIRST = 1;
  private static final int SECOND = 2;
  private static final int TERM = 3;

  private static final int GROUP = ReactionTable.GROUP;

  private final Wiring wiring;
  private final ReactionTable table;
  private final long[] counts;

  /** The terms, side by side in one array, so that the JVM checks few bounds. */
  private final double[] terms;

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
    terms = new double[TERM * table.width];
    for (int reaction = 0; reaction < reactions; reaction++) {
      terms[TERM * reaction] = table.constants[reaction];
    }
    firings = new long[reactions];
    upTo = new long[Dartboard.groupedWidth(reactions)];
    Arrays.fill(upTo, Dartboard.NEVER);
  }

  @Override
  public void refresh() {
    for (int reaction = 0; reaction < table.constants.length; reaction++) {
      terms[TERM * reaction + FIRST] = factorOf(table.firstSpecies[reaction]);
      terms[TERM * reaction + SECOND] = factorOf(table.secondSpecies[reaction]);
    }
    updateLaws(table.laws);
    changeAndAddUp(table.rowOf(table.constants.length));
  }

  @Override
  public void apply(int reaction) {
    wiring.apply(reaction, counts);
    updateLaws(table.disturbedLaws[reaction]);
    changeAndAddUp(table.rowOf(reaction));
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
    changeAndAddUp(table.rowOf(reaction));
  }

  void storeCounts() {
    wiring.applyAll(firings, counts);
  }

  @Override
  public double rate(int reaction) {
    int term = TERM * reaction;
    return terms[term] * terms[term + FIRST] * terms[term + SECOND];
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
      terms[TERM * reaction + FIRST] = Rates.usable(wiring.reactions[reaction].rate(counts));
    }
  }

  /** The first groups are spelt out, as a loop this short costs the JVM more than its body. */
  private void changeAndAddUp(int row) {
    int width = table.width;
    double sum = 0;
    if (width > 0) {
      sum = addGroup(sum, row, 0);
    }
    if (width > GROUP) {
      sum = addGroup(sum, row, GROUP);
    }
    if (width > 2 * GROUP) {
      sum = addGroup(sum, row, 2 * GROUP);
    }
    if (width > 3 * GROUP) {
      sum = addGroup(sum, row, 3 * GROUP);
    }
    for (int first = 4 * GROUP; first < width; first += GROUP) {
      sum = addGroup(sum, row, first);
    }
    total = sum;
  }

  private double addGroup(double before, int row, int first) {
    double sum = addTerm(before, row, first);
    sum = addTerm(sum, row, first + 1);
    sum = addTerm(sum, row, first + 2);
    return addTerm(sum, row, first + 3);
  }

  private double addTerm(double before, int row, int reaction) {
    int term = TERM * reaction;
    double first = terms[term + FIRST] += table.changes[row + 2 * reaction];
    double second = terms[term + SECOND] += table.changes[row + 2 * reaction + 1];
    double sum = before + terms[term] * first * second;
    upTo[reaction] = Dartboard.bound(sum);
    return sum;
  }
}
