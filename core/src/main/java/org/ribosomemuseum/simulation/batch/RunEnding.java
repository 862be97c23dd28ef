package org.ribosomemuseum.simulation.batch;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus.Internal;

/** How many events a run had, and its values at the end: a colony's come cell after cell. */
@Internal
public record RunEnding(long events, List<Double> values) {
  public static RunEnding of(long events, int size, IntToDoubleFunction value) {
    return new RunEnding(events, IntStream.range(0, size).mapToDouble(value).boxed().toList());
  }
}
