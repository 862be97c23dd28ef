package org.ribosomemuseum.simulation.statistics;

/** A running mean and variance, by Welford's update. */
public final class Moments {
  private long count;
  private double mean;
  private double squares;

  public void add(double value) {
    double step = value - mean;
    mean += step / (double) ++count;
    squares += step * (value - mean);
  }

  public long count() {
    return count;
  }

  public double mean() {
    return mean;
  }

  /** The unbiased estimate: not a number with fewer than two values. */
  public double variance() {
    return count < 2 ? Double.NaN : squares / (double) (count - 1);
  }
}
