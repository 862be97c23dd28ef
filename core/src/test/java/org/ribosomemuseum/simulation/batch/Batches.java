package org.ribosomemuseum.simulation.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ribosomemuseum.simulation.engine.Crew;
import org.ribosomemuseum.simulation.statistics.Grid;
import org.ribosomemuseum.simulation.statistics.Moments;

/** Compares the ways in which a batch can be run. */
public final class Batches {
  private Batches() {}

  /** The trial builds a batch, runs it in the way that it is given, and returns its figures. */
  public static void assertSameInEveryWay(Function<Consumer<RunBatch<?>>, List<?>> trial) {
    List<?> sliced = trial.apply(batch -> batch.inSlices(() -> false).finish());

    assertThat(trial.apply(batch -> batch.runOn(Crew.alone()))).isEqualTo(sliced);
    assertThat(trial.apply(batch -> batch.runOn(new Crew(7, share -> {})))).isEqualTo(sliced);
  }

  public static List<?> figures(Grid grid) {
    assertThat(grid.rows()).hasSizeGreaterThan(2);
    return grid.rows().stream().map(row -> figures(row.columns())).toList();
  }

  public static List<?> figures(EndingTotals totals) {
    assertThat(totals.events()).isPositive();
    return List.of(totals.events(), figures(totals.columns()));
  }

  private static List<?> figures(List<Moments> columns) {
    return columns.stream()
        .map(each -> List.of((double) each.count(), each.mean(), each.variance()))
        .toList();
  }
}
