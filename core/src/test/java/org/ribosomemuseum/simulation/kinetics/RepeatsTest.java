package org.ribosomemuseum.simulation.kinetics;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.simulation.batch.Batches;
import org.ribosomemuseum.simulation.batch.EndingTotals;
import org.ribosomemuseum.simulation.engine.Crew;
import org.ribosomemuseum.simulation.statistics.Grid;

class RepeatsTest {
  @ParameterizedTest
  @ValueSource(strings = {"-> X; 2e4; X -> ; 30*X", "-> X; 9; X -> ; X/3; at (X > 20): X = 5"})
  void slicesAndThreadsGiveTheSameSums(String text) {
    Repeats repeats = new Repeats(new Scheme(text), 10, 12, Crew.alone());

    Batches.assertSameInEveryWay(
        way -> {
          Grid grid = repeats.grid(3);
          EndingTotals totals = new EndingTotals(1);
          way.accept(repeats.batch(4, grid, totals));
          return List.of(Batches.figures(grid), Batches.figures(totals));
        });
  }
}
