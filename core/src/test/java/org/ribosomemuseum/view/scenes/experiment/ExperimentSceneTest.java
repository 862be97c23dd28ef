package org.ribosomemuseum.view.scenes.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.lab.Protocol;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.simulation.small.Systems;
import org.ribosomemuseum.simulation.statistics.Moments;
import org.ribosomemuseum.view.scenes.cells.CellScene;
import org.ribosomemuseum.view.scenes.trap.TrapScene;

/** Runs the real scenes and Box2D, without drawing. Nothing here is statistical. */
class ExperimentSceneTest {
  @Test
  void theBeadRattlesInTheTrapThatTheStateNamesAndNeverJumps() {
    Experiment experiment = experiment("double-well real", Pace.EVERY_EVENT);
    TrapScene scene = new TrapScene(experiment, 906, 330, 1);
    Moments resting = new Moments();
    int ticksSinceHop = 0;
    for (int tick = 0; tick < 12_000; tick++) {
      long side = experiment.specimens().count(0, 0);
      float before = scene.beadShare();
      experiment.tick();
      scene.tick();
      ticksSinceHop = side == experiment.specimens().count(0, 0) ? ticksSinceHop + 1 : 0;

      assertThat(Math.abs(scene.beadShare() - before)).isLessThan(0.4f);
      if (ticksSinceHop > 12 && experiment.secondsToNext() > 0.1) {
        assertThat(scene.beadShare()).isCloseTo((float) side, within(0.15f));
        resting.add(scene.beadShare() - (double) side);
      }
    }
    scene.dispose();

    assertThat(experiment.trial().events()).isGreaterThan(100);
    assertThat(Math.sqrt(resting.variance())).isGreaterThan(0.005);
  }

  @ParameterizedTest
  @EnumSource(Pace.class)
  void aCellHoldsAsManyCopiesAsTheStateSaysThroughItsDivisions(Pace pace) {
    Experiment experiment = experiment("birth-death dividing", pace);
    CellScene scene = new CellScene(experiment, 906, 330, 1);
    experiment.setAudience(scene);
    for (int tick = 0; tick < 8000; tick++) {
      experiment.tick();
      scene.tick();

      assertThat(scene.drawnCopies()).isEqualTo(experiment.specimens().count(0, 0));
    }
    assertThat(experiment.time()).isGreaterThan(100);
  }

  private static Experiment experiment(String setting, Pace pace) {
    return new Experiment(Systems.of(setting), new Protocol(1, 0, false, false), 1, pace);
  }
}
