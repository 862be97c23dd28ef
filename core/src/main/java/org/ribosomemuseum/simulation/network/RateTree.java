package org.ribosomemuseum.simulation.network;

import org.ribosomemuseum.simulation.engine.Dartboard;

/**
 * The rates of a large network, in a binary tree of sums. An event works out only those that it
 * disturbed, and a change or a search costs the logarithm of their number.
 */
final class RateTree implements Rates {
  private final Wiring wiring;
  private final long[] counts;

  /** Where the rates begin. Before them, entry i is the sum of entries 2i and 2i + 1. */
  private final int leaves;

  private final double[] entries;

  RateTree(Wiring wiring, long[] counts) {
    this.wiring = wiring;
    this.counts = counts;
    leaves = Integer.highestOneBit(2 * wiring.reactions.length - 1);
    entries = new double[2 * leaves];
  }

  @Override
  public void refresh() {
    update(wiring.everyRate);
  }

  @Override
  public void apply(int reaction) {
    wiring.apply(reaction, counts);
    update(wiring.disturbed[reaction]);
  }

  @Override
  public double rate(int reaction) {
    return entries[leaves + reaction];
  }

  @Override
  public double total() {
    return entries[1];
  }

  @Override
  public int find(double distance) {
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

  private void update(int[] disturbed) {
    for (int reaction : disturbed) {
      int at = leaves + reaction;
      double sum = Rates.usable(wiring.reactions[reaction].rate(counts));
      entries[at] = sum;
      while (at > 1) {
        sum += entries[at ^ 1];
        at >>= 1;
        entries[at] = sum;
      }
    }
  }
}
