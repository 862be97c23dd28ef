package org.ribosomemuseum.simulation.formula;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function of one count, worked out a page at a time as runs reach those counts.
 *
 * <p>Threads share it with no lock. A page never changes, and is seen whole or not at all, as its
 * field is final. At worst two threads work out the same one.
 */
final class TabulatedFunction implements ToDoubleFunction<long[]> {
  private static final int PAGE = 16;
  private static final int COUNTS = 1 << 14;

  private static final class Page {
    private final double[] values;

    Page(double[] values) {
      this.values = values;
    }
  }

  private final int slot;
  private final ToDoubleFunction<long[]> function;
  private final @Nullable Page[] pages = new Page[COUNTS / PAGE];

  TabulatedFunction(int slot, ToDoubleFunction<long[]> function) {
    this.slot = slot;
    this.function = function;
  }

  @Override
  public double applyAsDouble(long[] state) {
    if (state[slot] < 0 || state[slot] >= COUNTS) {
      return function.applyAsDouble(state);
    }
    int count = (int) state[slot];
    Page page = pages[count / PAGE];
    if (page == null) {
      page = pageFrom(count - count % PAGE);
      pages[count / PAGE] = page;
    }
    return page.values[count % PAGE];
  }

  private Page pageFrom(int first) {
    long[] state = new long[slot + 1];
    double[] values = new double[PAGE];
    Arrays.setAll(
        values,
        index -> {
          state[slot] = (long) first + index;
          return function.applyAsDouble(state);
        });
    return new Page(values);
  }
}
