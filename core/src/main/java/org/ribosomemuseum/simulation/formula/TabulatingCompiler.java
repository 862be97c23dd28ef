package org.ribosomemuseum.simulation.formula;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Compiles one model's rates as {@link Evaluator} does, but looks up in a {@link TabulatedFunction}
 * any part that depends on a single count, such as a Hill function. The values are the same.
 */
@Internal
public final class TabulatingCompiler {
  /** Bounds the memory that one model's tables can take, at about 50 MB. */
  private static final int MOST_TABLES = 256;

  /** Bounds the time that filling a page of a table can take. */
  private static final int MOST_PARTS = 200;

  private final Evaluator evaluator;
  private int tables;

  public TabulatingCompiler(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  public ToDoubleFunction<long[]> compile(Formula formula) {
    if (!(formula instanceof Formula.Call call) || tables == MOST_TABLES) {
      return evaluator.compile(formula);
    }
    OptionalInt count = isWorthATable(call) ? soleCount(call) : OptionalInt.empty();
    if (count.isPresent()) {
      tables++;
      return new TabulatedFunction(count.getAsInt(), evaluator.compile(call));
    }
    return Evaluator.compile(
        call.operator(), call.arguments().stream().map(this::compile).toList());
  }

  /** The slot that a formula reads, if it holds a count and nothing else is read. */
  private OptionalInt soleCount(Formula formula) {
    Set<Formula> inputs = new HashSet<>();
    formula.forEachPart(
        part -> {
          if (part instanceof Formula.Slot || part instanceof Formula.Time) {
            inputs.add(part);
          }
        });
    return inputs.size() == 1
            && inputs.iterator().next() instanceof Formula.Slot slot
            && slot.index() < evaluator.counts()
        ? OptionalInt.of(slot.index())
        : OptionalInt.empty();
  }

  /** One step of plain arithmetic is as quick as a look-up. */
  private static boolean isWorthATable(Formula.Call call) {
    return switch (call.operator()) {
      case PLUS, MINUS, TIMES, DIVIDE -> call.size() > 3 && call.size() <= MOST_PARTS;
      default -> call.size() <= MOST_PARTS;
    };
  }
}
