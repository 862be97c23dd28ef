package org.ribosomemuseum.simulation.batch;

import java.util.List;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.statistics.Moments;

/** The events of many runs, and the moments of each column at their end. */
@Internal
public final class EndingTotals {
  private final List<Moments> columns;
  private long events;

  public EndingTotals(int width) {
    columns = Stream.generate(Moments::new).limit(width).toList();
  }

  public void add(RunEnding ending) {
    events += ending.events();
    for (int index = 0; index < ending.values().size(); index++) {
      columns.get(index % columns.size()).add(ending.values().get(index));
    }
  }

  public long events() {
    return events;
  }

  public List<Moments> columns() {
    return columns;
  }
}
