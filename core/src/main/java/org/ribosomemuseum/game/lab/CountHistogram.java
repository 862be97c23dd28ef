package org.ribosomemuseum.game.lab;

import java.util.Arrays;

/**
 * How often each count has been seen. It boxes nothing, as it hears of every cell in each frame.
 */
final class CountHistogram {
  private long[] counts = new long[16];
  private long[] times = new long[counts.length];
  private int size;
  private long total;

  void add(long count, long seen) {
    int at = Arrays.binarySearch(counts, 0, size, count);
    if (at < 0) {
      at = -at - 1;
      if (size == counts.length) {
        counts = Arrays.copyOf(counts, 2 * size);
        times = Arrays.copyOf(times, 2 * size);
      }
      System.arraycopy(counts, at, counts, at + 1, size - at);
      System.arraycopy(times, at, times, at + 1, size - at);
      counts[at] = count;
      times[at] = 0;
      size++;
    }
    times[at] += seen;
    total += seen;
  }

  void addAll(CountHistogram other) {
    for (int i = 0; i < other.size; i++) {
      add(other.counts[i], other.times[i]);
    }
  }

  void clear() {
    size = 0;
    total = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  Curve shares() {
    return Curve.of(size, i -> (double) counts[i], i -> (double) times[i] / (double) total);
  }
}
