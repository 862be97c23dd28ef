package org.ribosomemuseum.simulation.statistics;

import org.hipparchus.distribution.continuous.TDistribution;

/** A measured value with its 95% interval. */
public record Estimate(double value, double low, double high) {
  private static final double Z = 1.959963984540054;
  private static final int ENOUGH_FOR_SPREAD = 20;
  private static final int NORMAL_FROM = 1000;

  public static Estimate exact(double value) {
    return new Estimate(value, value, value);
  }

  /** A share of at least one independent trial, with Wilson's score interval. */
  public static Estimate proportion(long hits, long trials) {
    double n = (double) trials;
    double share = (double) hits / n;
    double shrink = 1 + Z * Z / n;
    double centre = (share + Z * Z / (2 * n)) / shrink;
    double half = Z * Math.sqrt(share * (1 - share) / n + Z * Z / (4 * n * n)) / shrink;
    return new Estimate(share, hits == 0 ? 0 : centre - half, hits == trials ? 1 : centre + half);
  }

  /**
   * The rate of events parted by independent gaps. This is Byar's Poisson interval, on a count that
   * is scaled by how regular the gaps are once there are enough of them to tell.
   */
  public static Estimate rate(Moments gaps, double elapsed) {
    double spread =
        gaps.count() < ENOUGH_FOR_SPREAD ? 1 : gaps.variance() / (gaps.mean() * gaps.mean());
    double n = (double) gaps.count() / spread;
    double low = n == 0 ? 0 : gammaQuantile(n, -Z);
    return new Estimate(
        (double) gaps.count() / elapsed,
        low * spread / elapsed,
        gammaQuantile(n + 1, Z) * spread / elapsed);
  }

  /** The mean of at least two independent values, with Student's interval. */
  public static Estimate mean(Moments values) {
    double n = (double) values.count();
    double t = n > NORMAL_FROM ? Z : new TDistribution(n - 1).inverseCumulativeProbability(0.975);
    double half = t * Math.sqrt(values.variance() / n);
    return new Estimate(values.mean(), values.mean() - half, values.mean() + half);
  }

  /** The same estimate in other units. The factor must not be negative. */
  public Estimate times(double factor) {
    return new Estimate(value * factor, low * factor, high * factor);
  }

  /** Wilson and Hilferty's cube-root approximation. */
  private static double gammaQuantile(double shape, double z) {
    return shape * Math.pow(Math.max(0, 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape))), 3);
  }
}
