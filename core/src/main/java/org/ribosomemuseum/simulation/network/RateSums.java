package org.ribosomemuseum.simulation.network;

import org.ribosomemuseum.simulation.engine.Dartboard;

/**
 * A run's rates, laid end to end for the dart. A few are searched in turn. Many are kept in a
 * binary tree of sums, so that a change or a search costs the logarithm of their number. Sums are
 * made afresh, never corrected, so no rounding builds up.
 */
final class RateSums {
  static final int FEW = 32;

  private final int size;

  /** Where the rates begin. Before them, entry i is the sum of entries 2i and 2i + 1. */
  private final int leaves;

  private final double[] entries;

  RateSums(int size) {
    this.size = size;
    leaves = size <= FEW ? 0 : Integer.highestOneBit(2 * size - 1);
    entries = new double[Math.max(size, 2 * leaves)];
  }

  double rate(int reaction) {
    return entries[leaves + reaction];
  }

  /** A rate that is negative or undefined makes the total undefined. */
  void set(int reaction, double rate) {
    int at = leaves + reaction;
    double sum = rate >= 0 ? Math.abs(rate) : Double.NaN;
    entries[at] = sum;
    while (leaves > 0 && at > 1) {
      sum += entries[at ^ 1];
      at >>= 1;
      entries[at] = sum;
    }
  }

  double total() {
    if (leaves > 0) {
      return entries[1];
    }
    double total = 0;
    for (int reaction = 0; reaction < size; reaction++) {
      total += entries[reaction];
    }
    return total;
  }

  /** The reaction at a distance along the bar, which is less than the total. Its rate is not 0. */
  int find(double distance) {
    if (leaves == 0) {
      int reaction = 0;
      for (double upTo = entries[0]; distance >= upTo; upTo += entries[reaction]) {
        reaction++;
      }
      return reaction;
    }
    int at = 1;
    double left = distance;
    while (at < leaves) {
      at *= 2;
      // 1 to go right, and 0 to go left, with no branch to guess wrong.
      int right = 1 - (int) ((Dartboard.bound(left) - Dartboard.bound(entries[at])) >>> 63);
      left -= right * entries[at];
      at += right;
    }
    // Rounding can carry the dart past the last rate of a branch.
    while (entries[at] == 0) {
      at--;
    }
    return at - leaves;
  }
}
