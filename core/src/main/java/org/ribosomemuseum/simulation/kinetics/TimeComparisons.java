package org.ribosomemuseum.simulation.kinetics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.formula.Evaluator;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.Operator;

/**
 * Finds when a formula's comparisons of time turn. Between those moments a rate is constant, so the
 * direct method stays exact, and no trigger is missed between two reactions.
 */
final class TimeComparisons {
  /** A multiple of time, plus something that does not move with it. */
  private record Line(double slope, Formula offset) {}

  private TimeComparisons() {}

  /** A comparison with time alone on its left, if it can be put so. */
  static Formula solvedForTime(Formula.Call comparison) {
    if (!variesContinuously(comparison)) {
      return comparison;
    }
    Line left = lineOf(comparison.arguments().get(0));
    Line right = lineOf(comparison.arguments().get(1));
    if (left == null || right == null) {
      return comparison;
    }
    double slope = left.slope() - right.slope();
    Operator operator = comparison.operator();
    if (slope == 0) {
      return operator.of(left.offset(), right.offset());
    }
    Formula moment =
        Operator.DIVIDE.of(
            Operator.MINUS.of(right.offset(), left.offset()), new Formula.Constant(slope));
    return (slope > 0 ? operator : operator.mirrored()).of(new Formula.Time(), moment);
  }

  /** Whether a formula moves with time, other than in steps at deadlines. */
  static boolean variesContinuously(Formula formula) {
    return formula instanceof Formula.Time
        || formula.arguments().stream()
            .skip(comparesTime(formula) ? 1 : 0)
            .anyMatch(TimeComparisons::variesContinuously);
  }

  static boolean isConstant(Formula formula) {
    return formula instanceof Formula.Constant
        || (formula instanceof Formula.Call
            && formula.arguments().stream().allMatch(TimeComparisons::isConstant));
  }

  /** The comparisons of time within a formula. */
  static List<Formula.Call> in(Formula formula) {
    List<Formula.Call> found = new ArrayList<>();
    formula.forEachPart(
        part -> {
          if (comparesTime(part)) {
            found.add((Formula.Call) part);
          }
        });
    return found;
  }

  /** The first time after now at which a comparison with a moment turns, or infinity. */
  static double nextTurn(Operator comparison, double moment, double now) {
    double before = comparison.apply(now, moment);
    if (moment > now && comparison.apply(moment, moment) != before) {
      return moment;
    }
    double after = Math.nextUp(moment);
    return after > now && comparison.apply(after, moment) != before
        ? after
        : Double.POSITIVE_INFINITY;
  }

  /** Whether a moment adds something too small to change it, as 1e9 + 1e-9 does. */
  static boolean losesAddend(Formula moment, ToDoubleFunction<Formula> values) {
    if (moment instanceof Formula.Call sum
        && (sum.operator() == Operator.PLUS || sum.operator() == Operator.MINUS)) {
      double total = values.applyAsDouble(sum);
      if (Double.isFinite(total)
          && sum.arguments().stream()
              .mapToDouble(values)
              .anyMatch(addend -> addend != 0 && total + addend == total)) {
        return true;
      }
    }
    return moment.arguments().stream().anyMatch(part -> losesAddend(part, values));
  }

  static boolean comparesTime(Formula formula) {
    return formula instanceof Formula.Call call
        && call.operator().compares()
        && call.arguments().get(0) instanceof Formula.Time;
  }

  private static @Nullable Line lineOf(Formula formula) {
    if (!variesContinuously(formula)) {
      return new Line(0, formula);
    }
    if (!(formula instanceof Formula.Call call)) {
      return new Line(1, new Formula.Constant(0));
    }
    Operator operator = call.operator();
    boolean scales = operator == Operator.TIMES || operator == Operator.DIVIDE;
    if (!scales
        && operator != Operator.PLUS
        && operator != Operator.MINUS
        && operator != Operator.NEGATE) {
      return null;
    }
    List<Formula> offsets = new ArrayList<>();
    List<Formula> slopes = new ArrayList<>();
    int moving = 0;
    for (Formula argument : call.arguments()) {
      Line line = lineOf(argument);
      if (line == null) {
        return null;
      }
      boolean factor = scales && argument instanceof Formula.Constant;
      if (scales
          && !factor
          && (++moving > 1 || (operator == Operator.DIVIDE && !offsets.isEmpty()))) {
        return null;
      }
      offsets.add(line.offset());
      slopes.add(factor ? argument : new Formula.Constant(line.slope()));
    }
    return new Line(Evaluator.valueOf(operator.of(slopes)), operator.of(offsets));
  }
}
