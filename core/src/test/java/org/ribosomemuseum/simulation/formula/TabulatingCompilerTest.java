package org.ribosomemuseum.simulation.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TabulatingCompilerTest {
  private static final Evaluator EVALUATOR = new Evaluator(2, 3);

  static List<Formula> formulas() {
    Formula power = Operator.POWER.of(new Formula.Slot(1), new Formula.Constant(2.5));
    return List.of(
        Operator.DIVIDE.of(power, Operator.PLUS.of(power, new Formula.Constant(70))),
        Operator.TIMES.of(power, Operator.LN.of(new Formula.Slot(0))),
        Operator.EXP.of(new Formula.Slot(2)),
        Operator.GT.of(new Formula.Time(), new Formula.Slot(1)));
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void givesTheSameValuesWithinItsTablesAndBeyond(Formula formula) {
    ToDoubleFunction<long[]> plain = EVALUATOR.compile(formula);
    ToDoubleFunction<long[]> tabulated = new TabulatingCompiler(EVALUATOR).compile(formula);
    long[] state = new long[4];

    for (int count = -3; count < 20_000; count++) {
      EVALUATOR.write(state, 0, count % 37);
      EVALUATOR.write(state, 1, count);
      EVALUATOR.write(state, 2, count % 5 / 3.0);
      EVALUATOR.write(state, 3, count % 2 * 1e6);
      assertThat(Double.doubleToLongBits(tabulated.applyAsDouble(state)))
          .isEqualTo(Double.doubleToLongBits(plain.applyAsDouble(state)));
    }
  }
}
