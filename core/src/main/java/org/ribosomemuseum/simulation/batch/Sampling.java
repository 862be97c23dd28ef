package org.ribosomemuseum.simulation.batch;

import java.util.function.IntToDoubleFunction;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.statistics.Grid;
import org.ribosomemuseum.simulation.statistics.RowSink;

/**
 * When each run of a batch is sampled, and where the samples go.
 *
 * @param expectedRows about how many a run gives, which bounds how many runs wait in memory
 * @param timeOfRow rising, and infinite after the last row; any thread may ask it
 */
@Internal
public record Sampling(int columns, int expectedRows, IntToDoubleFunction timeOfRow, RowSink sink) {
  public static Sampling at(double[] times, int columns, RowSink sink) {
    return new Sampling(
        columns,
        times.length,
        row -> row < times.length ? times[row] : Double.POSITIVE_INFINITY,
        sink);
  }

  /** Fills a grid up to a time. With no grid, nothing is sampled. */
  public static Sampling into(@Nullable Grid grid, int columns, double end) {
    return grid == null ? none(columns) : at(grid.timesUpTo(end), columns, grid::add);
  }

  public static Sampling none(int columns) {
    return at(new double[0], columns, (row, values) -> {});
  }
}
