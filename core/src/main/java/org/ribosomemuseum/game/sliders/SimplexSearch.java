package org.ribosomemuseum.game.sliders;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.ribosomemuseum.simulation.jobs.Job;

/**
 * Looks for a function's least value with Nelder and Mead's simplex, one move to a slice.
 * Hipparchus makes the moves. Its own optimiser is passed over, as that cannot be paused.
 */
public final class SimplexSearch implements Job<double[]> {
  private static final Comparator<PointValuePair> LEAST_FIRST =
      Comparator.comparingDouble(PointValuePair::getValue);

  private final MultivariateFunction function;
  private final BiPredicate<PointValuePair, PointValuePair> settled;
  private final NelderMeadSimplex simplex;
  private boolean begun;

  /** It ends when every corner has settled, between where it was before a move and after. */
  public SimplexSearch(
      MultivariateFunction function,
      double[] start,
      double size,
      BiPredicate<PointValuePair, PointValuePair> settled) {
    this.function = function;
    this.settled = settled;
    simplex = new NelderMeadSimplex(start.length, size);
    simplex.build(start);
  }

  @Override
  public Optional<double[]> step() {
    if (!begun) {
      begun = true;
      simplex.evaluate(function, LEAST_FIRST);
      return Optional.empty();
    }
    PointValuePair[] before = simplex.getPoints();
    simplex.iterate(function, LEAST_FIRST);
    for (int corner = 0; corner < before.length; corner++) {
      if (!settled.test(before[corner], simplex.getPoint(corner))) {
        return Optional.empty();
      }
    }
    return Optional.of(simplex.getPoint(0).getPoint());
  }
}
