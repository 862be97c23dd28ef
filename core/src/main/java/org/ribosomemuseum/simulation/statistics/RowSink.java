package org.ribosomemuseum.simulation.statistics;

import java.util.function.IntToDoubleFunction;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Takes one run's values at a row of a grid. */
@Internal
public interface RowSink {
  void add(int row, IntToDoubleFunction valueOfColumn);
}
