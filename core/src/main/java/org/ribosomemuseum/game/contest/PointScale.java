package org.ribosomemuseum.game.contest;

/**
 * Turns how far a try is from par into points. They fall by the same factor for every step away
 * from it, so the best tries are the furthest apart.
 */
final class PointScale {
  /**
   * How a try stands, in logarithms.
   *
   * @param goal how much worse than par's its goal is: negative if it is better
   * @param breach by how much it misses the limits: 0 or less if it meets them
   */
  record Gap(double goal, double breach) {}

  private static final int PAR = 1000;

  /** A plan can beat a record that a search found. */
  private static final int MOST = 1200;

  /** From par to the start, points fall a hundredfold. */
  private static final double FALL_TO_START = Math.log(100);

  /** A start whose goal is very near par's, or very far from it, makes a useless yardstick. */
  private static final double LEAST_SPAN = 0.1;

  private static final double MOST_SPAN = 2.5;
  private static final double MOST_STRETCH = 10;

  /** Missing a limit by 1% costs about so many percent of the points. */
  private static final double MISS_COST = 6;

  private final double span;
  private final double stretch;

  /** From the gap of a try that took no thought at all. */
  PointScale(Gap start) {
    span = start.goal < LEAST_SPAN ? 1 : Math.min(MOST_SPAN, start.goal);
    stretch = Math.max(1, Math.min(MOST_STRETCH, FALL_TO_START / fall(start)));
  }

  int points(Gap gap) {
    double points = PAR * Math.exp(-stretch * fall(gap));
    // Rounded down, but for the last bits, so that only par itself earns par's points.
    return Double.isNaN(points) ? 0 : (int) Math.min(MOST, points + 1e-9);
  }

  /**
   * A miss gains nothing from a goal that is better than par's, so it cannot reach par's points.
   */
  private double fall(Gap gap) {
    double goal = FALL_TO_START * gap.goal / span;
    return gap.breach > 0 ? Math.max(0, goal) + MISS_COST * gap.breach : goal;
  }
}
