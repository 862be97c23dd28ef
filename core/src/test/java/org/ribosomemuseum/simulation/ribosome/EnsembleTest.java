package org.ribosomemuseum.simulation.ribosome;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.simulation.batch.Batches;

class EnsembleTest {
  @ParameterizedTest
  @CsvSource({"2e5, " + Long.MAX_VALUE, Double.MAX_VALUE + ", 200"})
  void slicesAndThreadsGiveTheSameSums(double end, long length) {
    Ensemble ensemble = new Ensemble(new RibosomeModel(Preset.CLASSIC.settings()), end, length, 12);
    ensemble.sampleEvery(4.5e4);

    Batches.assertSameInEveryWay(
        way -> {
          List<Ensemble.Totals> totals = new ArrayList<>();
          way.accept(ensemble.batch(4, totals::add));
          return List.of(totals, Batches.figures(ensemble.samples().orElseThrow()));
        });
  }
}
