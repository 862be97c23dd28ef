package org.ribosomemuseum.simulation.formula;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Turns resolved formulas into functions of a run's state. The first slots of a state hold counts,
 * and the rest hold the bits of real numbers.
 *
 * @param counts how many slots hold counts
 * @param clock the slot that holds the time
 */
public record Evaluator(int counts, int clock) {
  /** The value of a formula that holds nothing but constants. */
  public static double valueOf(Formula constant) {
    return new Evaluator(0, 0).compile(constant).applyAsDouble(new long[0]);
  }

  public void write(long[] state, int slot, double value) {
    state[slot] = slot < counts ? Math.round(value) : Double.doubleToRawLongBits(value);
  }

  public double read(long[] state, int slot) {
    return slot < counts ? (double) state[slot] : Double.longBitsToDouble(state[slot]);
  }

  public ToDoubleFunction<long[]> compile(Formula formula) {
    if (formula instanceof Formula.Constant constant) {
      double value = constant.value();
      return state -> value;
    }
    if (formula instanceof Formula.Call call) {
      return compile(call.operator(), call.arguments().stream().map(this::compile).toList());
    }
    int slot = formula instanceof Formula.Time ? clock : ((Formula.Slot) formula).index();
    return slot < counts
        ? state -> (double) state[slot]
        : state -> Double.longBitsToDouble(state[slot]);
  }

  static ToDoubleFunction<long[]> compile(Operator operator, List<ToDoubleFunction<long[]>> terms) {
    ToDoubleFunction<long[]> first = terms.get(0);
    if (operator.isUnary()) {
      return state -> operator.apply(first.applyAsDouble(state));
    }
    if (operator == Operator.PIECEWISE) {
      return state -> piecewise(terms, state);
    }
    if (terms.size() == 2) {
      return binary(operator, first, terms.get(1));
    }
    return state -> {
      double value = first.applyAsDouble(state);
      for (int i = 1; i < terms.size(); i++) {
        value = operator.apply(value, terms.get(i).applyAsDouble(state));
      }
      return value;
    };
  }

  /** Plain arithmetic is the commonest by far, and is spared the choice of an operator. */
  private static ToDoubleFunction<long[]> binary(
      Operator operator, ToDoubleFunction<long[]> left, ToDoubleFunction<long[]> right) {
    return switch (operator) {
      case PLUS -> state -> left.applyAsDouble(state) + right.applyAsDouble(state);
      case MINUS -> state -> left.applyAsDouble(state) - right.applyAsDouble(state);
      case TIMES -> state -> left.applyAsDouble(state) * right.applyAsDouble(state);
      case DIVIDE -> state -> left.applyAsDouble(state) / right.applyAsDouble(state);
      default -> state -> operator.apply(left.applyAsDouble(state), right.applyAsDouble(state));
    };
  }

  /** Each value comes before its condition, and a last one alone is for all other cases. */
  private static double piecewise(List<ToDoubleFunction<long[]>> terms, long[] state) {
    for (int i = 0; i < terms.size(); i += 2) {
      if (i + 1 == terms.size() || terms.get(i + 1).applyAsDouble(state) != 0) {
        return terms.get(i).applyAsDouble(state);
      }
    }
    return Double.NaN;
  }
}
