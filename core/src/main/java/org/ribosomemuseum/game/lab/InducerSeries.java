package org.ribosomemuseum.game.lab;

import java.util.ArrayList;
import java.util.List;
import org.ribosomemuseum.simulation.network.Population;
import org.ribosomemuseum.simulation.network.Specimens;
import org.ribosomemuseum.simulation.small.SmallModel;

/** Further dishes of the same cells, each with less inducer, counted once they have settled. */
final class InducerSeries {
  private static final int MOST_CELLS = 20;
  private static final double EVENTS_A_STEP = 20_000;

  /** Clear of the streams that the scene's own cells take. */
  private static final long FIRST_STREAM = 1L << 60;

  private final List<Population> dishes = new ArrayList<>();
  private final List<RepeatedCounts> counts = new ArrayList<>();
  private final double step;
  private final double settled;

  InducerSeries(SmallModel model, long seed) {
    settled = model.settlingTime();
    step = Math.min(settled / 7, EVENTS_A_STEP / model.eventsPerUnit());
    int cells =
        (int) Math.max(1, Math.min(MOST_CELLS, EVENTS_A_STEP / (step * model.eventsPerUnit())));
    for (double share : Theory.INDUCTIONS) {
      dishes.add(
          Theory.induced(model, share)
              .populate(seed, FIRST_STREAM + (long) MOST_CELLS * dishes.size(), cells));
      counts.add(new RepeatedCounts(cells, 0));
    }
  }

  void step() {
    for (int dish = 0; dish < dishes.size() && Double.isFinite(settled); dish++) {
      Population cells = dishes.get(dish);
      cells.advanceTo(cells.time() + step, Specimens.Observer.NONE);
      if (cells.time() >= settled) {
        counts.get(dish).add(cells);
      }
    }
  }

  Curve points() {
    return Curve.of(
            counts.size(), dish -> counts.get(dish).mean(), dish -> counts.get(dish).variance())
        .filter((mean, variance) -> variance > 0);
  }
}
