package org.ribosomemuseum.game.lab;

import java.util.Arrays;

/**
 * The latest samples of a few traces. No sample is ever overwritten, so a curve can show them
 * without a copy.
 */
final class RecentSamples {
  /** Room for this many times what is shown, before the latest move to new arrays. */
  private static final int ROOM = 4;

  private final int shown;
  private final double[][] traces;
  private double[] times = new double[0];
  private int start;
  private int end;

  RecentSamples(int traces, int shown) {
    this.shown = shown;
    this.traces = new double[traces][0];
  }

  /** Begins a sample, whose values are then {@link #set}. */
  void add(double time) {
    if (end == times.length) {
      times = Arrays.copyOfRange(times, start, start + ROOM * shown);
      Arrays.setAll(traces, i -> Arrays.copyOfRange(traces[i], start, start + ROOM * shown));
      end -= start;
      start = 0;
    }
    times[end++] = time;
    start = Math.max(start, end - shown);
  }

  void set(int trace, double value) {
    traces[trace][end - 1] = value;
  }

  void clear() {
    start = end;
  }

  Curve curve(int trace) {
    return new Curve(times, traces[trace], start, end);
  }
}
