package org.ribosomemuseum.simulation.statistics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Rows of values from a run or a few, held until it is their turn to join a {@link Grid}. */
public final class Samples {
  private final int columns;
  private double[] values = new double[16];
  private int[] rows = new int[4];
  private int size;

  public Samples(int columns) {
    this.columns = columns;
  }

  public void add(int row, IntToDoubleFunction valueOfColumn) {
    if ((size + 1) * columns > values.length) {
      values = Arrays.copyOf(values, 2 * (size + 1) * columns);
    }
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
    }
    for (int column = 0; column < columns; column++) {
      values[size * columns + column] = valueOfColumn.applyAsDouble(column);
    }
    rows[size++] = row;
  }

  /** In the order in which they were taken, so that rounding is the same whoever took them. */
  public void addTo(Grid grid) {
    addRowsTo(grid::add);
  }

  @Internal
  public void addRowsTo(RowSink sink) {
    for (int index = 0; index < size; index++) {
      int first = index * columns;
      sink.add(rows[index], column -> values[first + column]);
    }
  }
}
