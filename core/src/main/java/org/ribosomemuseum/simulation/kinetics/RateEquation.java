package org.ribosomemuseum.simulation.kinetics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.formula.Evaluator;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.jobs.Job;

/**
 * A scheme's rate equation, which knows nothing of chance. Networks are often stiff, and Hipparchus
 * has no solver for that, so this is the Rosenbrock pair of Shampine and Reichelt (SIAM J. Sci.
 * Comput. 18:1, 1997).
 */
public final class RateEquation {
  private static final double DIAGONAL = 1 / (2 + Math.sqrt(2));
  private static final double TOLERANCE = 1e-6;
  private static final double MOST_WORK = 1e9;
  private static final int MOST_STEPS = 50_000;

  private final ResolvedModel resolved;
  private final CompiledEvents compiledEvents;
  private final Evaluator evaluator;
  private final List<ToDoubleFunction<long[]>> rates;
  private final long[] state;
  private final EventTriggers triggers;
  private final int size;
  private final List<ToDoubleFunction<long[]>> readingValues;
  private final double[] times;
  private final double span;
  private final double[][] values;
  private int row;
  private double stepsLeft;
  private double now;
  private double step;

  private RateEquation(Scheme scheme, double[] times) {
    resolved = scheme.compiledEvents.resolved;
    evaluator = new Evaluator(0, resolved.clock());
    compiledEvents = new CompiledEvents(resolved, evaluator);
    rates = resolved.rates.stream().map(evaluator::compile).toList();
    state = resolved.startState(evaluator);
    triggers = new EventTriggers(compiledEvents, state, Seeds.stream(0, 0));
    size = resolved.counted;
    double parts = resolved.rates.stream().mapToDouble(Formula::size).sum();
    stepsLeft = Math.min(MOST_STEPS, MOST_WORK / (Math.pow(size, 3) / 3 + 4 * (size + 3) * parts));
    if (!(stepsLeft > 2 * times.length)) {
      stepsLeft = 0;
    }
    readingValues = resolved.readings.values().stream().map(evaluator::compile).toList();
    this.times = times;
    span = times[times.length - 1];
    step = 1e-6 * span;
    values = new double[readingValues.size()][times.length];
    for (double[] reading : values) {
      Arrays.fill(reading, Double.NaN);
    }
  }

  /** Each reading at some rising times. From where it cannot be followed, it is not a number. */
  public static double[][] solve(Scheme scheme, double[] times, BooleanSupplier cancelled) {
    RateEquation equation = new RateEquation(scheme, times);
    boolean going = true;
    while (going && !cancelled.getAsBoolean()) {
      going = equation.solveNextRow();
    }
    return equation.values;
  }

  /** The same, with one step of the solver in each slice. */
  @Internal
  public static Job<double[][]> inSlices(Scheme scheme, double[] times) {
    return Job.whole(() -> new RateEquation(scheme, times))
        .then(
            equation ->
                () -> equation.takeStep() ? Optional.empty() : Optional.of(equation.values));
  }

  private boolean solveNextRow() {
    int solving = row;
    boolean going = true;
    while (going && row == solving) {
      going = takeStep();
    }
    return going;
  }

  /** Carries out an event, fills a row or tries a step. Returns whether there is more to do. */
  private boolean takeStep() {
    if (stepsLeft <= 0) {
      return false;
    }
    try {
      if (triggers.hasDue()) {
        triggers.executeNext(now);
      } else if (now >= times[row]) {
        for (int reading = 0; reading < values.length; reading++) {
          values[reading][row] = readingValues.get(reading).applyAsDouble(state);
        }
        return ++row < times.length;
      } else {
        attempt(Math.min(times[row], compiledEvents.nextDeadline(state, now)));
      }
      stepsLeft--;
      return true;
    } catch (ModelException | MathRuntimeException undefined) {
      return false;
    }
  }

  /** Steps towards a time, or else shortens the step. A trigger's turn is found by halving. */
  private void attempt(double limit) {
    double length = Math.min(step, limit - now);
    long[] after = state.clone();
    double error = size == 0 ? 0 : advance(after, length);
    if (!(error <= 1)) {
      step = length / 4;
    } else if (length > 1e-7 * span && triggers.wouldChangeIn(after)) {
      step = length / 2;
    } else {
      step =
          Math.min(
              span,
              Math.max(length < step ? step : 0, length * Math.min(3, 0.8 / Math.cbrt(error))));
      now = length == limit - now ? limit : now + length;
      System.arraycopy(after, 0, state, 0, size);
      evaluator.write(state, evaluator.clock(), now);
      triggers.check();
    }
  }

  /** Returns the error as a share of what is allowed. */
  private double advance(long[] into, double length) {
    RealVector from =
        new ArrayRealVector(
            IntStream.range(0, size).mapToDouble(slot -> evaluator.read(state, slot)).toArray(),
            false);
    RealVector slope = drift(from);
    RealMatrix implicit = new Array2DRowRealMatrix(size, size);
    for (int slot = 0; slot < size; slot++) {
      double nudge = 1e-7 * Math.max(1e-2, Math.abs(from.getEntry(slot)));
      RealVector nudged = from.copy();
      nudged.addToEntry(slot, nudge);
      implicit.setColumnVector(
          slot, drift(nudged).subtract(slope).mapMultiply(-length * DIAGONAL / nudge));
      implicit.addToEntry(slot, slot, 1);
    }
    DecompositionSolver solver = new LUDecomposition(implicit).getSolver();
    RealVector first = solver.solve(slope);
    RealVector midway = drift(from.combine(1, length / 2, first));
    RealVector second = solver.solve(midway.subtract(first)).add(first);
    RealVector to = from.combine(1, length, second);
    RealVector third =
        solver.solve(
            drift(to)
                .combine(1, -6 - Math.sqrt(2), second.subtract(midway))
                .combine(1, -2, first.subtract(slope)));
    RealVector errors = first.combine(1, -2, second).add(third).mapMultiply(length / 6);
    double worst = 0;
    for (int slot = 0; slot < size; slot++) {
      evaluator.write(into, slot, to.getEntry(slot));
      worst =
          Math.max(
              worst,
              Math.abs(errors.getEntry(slot)) / (TOLERANCE * (1e-2 + Math.abs(to.getEntry(slot)))));
    }
    return worst;
  }

  private RealVector drift(RealVector amounts) {
    long[] at = state.clone();
    for (int slot = 0; slot < size; slot++) {
      evaluator.write(at, slot, Math.max(0, amounts.getEntry(slot)));
    }
    RealVector drift = new ArrayRealVector(size);
    for (int reaction = 0; reaction < rates.size(); reaction++) {
      double rate = rates.get(reaction).applyAsDouble(at);
      resolved
          .changes
          .get(reaction)
          .forEach((slot, change) -> drift.addToEntry(slot, change * rate));
    }
    return drift;
  }
}
