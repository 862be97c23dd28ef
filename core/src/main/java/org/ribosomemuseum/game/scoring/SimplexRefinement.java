package org.ribosomemuseum.game.scoring;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.sliders.SimplexSearch;
import org.ribosomemuseum.simulation.jobs.Job;

/**
 * Refines one setting, with the stages held: Nelder and Mead's simplex on an augmented Lagrangian.
 * Each knob's travel is (1 + sin a) / 2 of a free angle a, which keeps it in range smoothly.
 */
final class SimplexRefinement {
  private static final int MAX_ROUNDS = 10;
  private static final int MAX_EVALUATIONS = 1500;
  private static final double FIRST_STIFFNESS = 20;
  private static final double STIFFENING = 3;
  private static final double FIRM_STIFFNESS = 300;

  private final Try start;
  private final Measure goal;
  private final List<Limit> limits;
  private final List<Knob> knobs;
  private final int[] free;
  private final double[] multipliers;
  private double stiffness = FIRST_STIFFNESS;
  private double margin;
  private int evaluations;
  private @Nullable Try best;

  SimplexRefinement(Try start, Measure goal, List<Limit> limits) {
    this.start = start;
    this.goal = goal;
    this.limits = limits;
    List<Knob> all = start.level().knobs();
    knobs = all;
    free =
        IntStream.range(0, all.size())
            .filter(i -> all.get(i).control() != Control.STAGES)
            .toArray();
    multipliers = new double[limits.size()];
  }

  /**
   * Starts from the setting that best keeps the limits, and holds to them firmly. That finds what a
   * soft start misses where breaking a limit makes the goal very cheap.
   */
  static SimplexRefinement fromInside(List<Try> candidates, Measure goal, List<Limit> limits) {
    Try start = candidates.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Try each : candidates) {
      double breach = 0;
      for (Limit limit : limits) {
        breach += Math.max(0, each.excess(limit));
      }
      if (breach < least || (breach == least && each.badness(goal) < start.badness(goal))) {
        least = breach;
        start = each;
      }
    }
    SimplexRefinement refinement = new SimplexRefinement(start, goal, limits);
    refinement.stiffness = FIRM_STIFFNESS;
    return refinement;
  }

  /** The best setting met on the way that keeps the limits. */
  Job<Optional<Try>> run(double tolerance) {
    // Aims just inside the limits, so that the answer still meets them when it is written down.
    margin = 2 * Math.sqrt(tolerance);
    double[] values = start.values();
    double[] angles =
        Arrays.stream(free)
            .mapToDouble(i -> StrictMath.asin(2 * knobs.get(i).scale().positionOf(values[i]) - 1))
            .toArray();
    lagrangian(angles);
    return free.length == 0 ? result() : round(0, angles, 0.15, tolerance);
  }

  private Job<Optional<Try>> round(int round, double[] angles, double size, double tolerance) {
    return new SimplexSearch(this::lagrangian, angles, size, settledOrSpent(tolerance))
        .then(
            reached -> {
              if ((updateMultipliers(at(reached)) < margin / 2 && round > 0)
                  || round + 1 == MAX_ROUNDS) {
                return result();
              }
              stiffness *= STIFFENING;
              return round(round + 1, reached, Math.max(0.01, size / 3), tolerance);
            });
  }

  private Job<Optional<Try>> result() {
    return Job.whole(() -> Optional.ofNullable(best));
  }

  /** Ends a round when the simplex has settled, meets values that are not finite, or drags on. */
  private BiPredicate<PointValuePair, PointValuePair> settledOrSpent(double tolerance) {
    int last = evaluations + MAX_EVALUATIONS;
    return (before, after) ->
        evaluations > last || !(Math.abs(before.getValue() - after.getValue()) > tolerance);
  }

  /** Returns how far the setting still is from resting against the limits that bind. */
  private double updateMultipliers(Try reached) {
    double residual = 0;
    for (int i = 0; i < multipliers.length; i++) {
      double updated = Math.max(0, multipliers[i] + stiffness * excess(i, reached));
      residual = Math.max(residual, Math.abs(updated - multipliers[i]) / stiffness);
      multipliers[i] = updated;
    }
    return residual;
  }

  private double lagrangian(double[] angles) {
    evaluations++;
    Try attempt = at(angles);
    double value = attempt.badness(goal);
    double penalty = 0;
    boolean within = true;
    for (int i = 0; i < multipliers.length; i++) {
      double excess = excess(i, attempt);
      double push = Math.max(0, excess + multipliers[i] / stiffness);
      penalty += stiffness / 2 * push * push;
      within &= excess <= margin / 2;
    }
    if (within && (best == null || value < best.badness(goal))) {
      best = attempt;
    }
    return value + penalty;
  }

  private double excess(int limit, Try attempt) {
    return attempt.excess(limits.get(limit)) + margin;
  }

  private Try at(double[] angles) {
    double[] values = start.values();
    for (int i = 0; i < free.length; i++) {
      values[free[i]] = knobs.get(free[i]).scale().valueAt((1 + FastMath.sin(angles[i])) / 2);
    }
    return new Try(start.level(), values);
  }
}
