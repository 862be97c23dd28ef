package org.ribosomemuseum.simulation.network;

/**
 * One run's rates, kept in step with its counts and laid end to end for the dart. Sums are made
 * afresh, never corrected, so no rounding builds up. Their order is part of what a seed means.
 */
sealed interface Rates permits RateRow, RateTree {
  static Rates of(Wiring wiring, long[] counts) {
    return wiring.table == null
        ? new RateTree(wiring, counts)
        : new RateRow(wiring, wiring.table, counts);
  }

  /** A rate that is negative or undefined makes the total undefined. */
  static double usable(double rate) {
    return rate >= 0 ? Math.abs(rate) : Double.NaN;
  }

  /** Works out every rate, after the counts were changed from outside. */
  void refresh();

  /**
   * Makes a reaction's change to the counts. Throws {@link HaltException}, and changes nothing, if
   * one would leave its bounds.
   */
  void apply(int reaction);

  double rate(int reaction);

  double total();

  /** The reaction at a distance that is less than the total. Its rate is not 0. */
  int find(double distance);
}
