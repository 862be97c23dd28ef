package org.ribosomemuseum.game.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.LongSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.lab.Protocol;
import org.ribosomemuseum.game.workshop.Showing;
import org.ribosomemuseum.simulation.kinetics.Reactor;
import org.ribosomemuseum.simulation.kinetics.Scheme;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.small.SmallSystem;

/** Each kind of run spends t_min on every event, to the tick, and not a whole number of ticks. */
class PlaybackClockTest {
  private static final int EVENTS = 80;

  private record Played(Playhead playhead, Runnable tick, LongSupplier events) {}

  @ParameterizedTest
  @ValueSource(strings = {"ribosome", "small system", "workshop"})
  void aDelayOfAFewTicksOrOfPartOfOneIsSpentExactly(String kind) {
    long plain = ticksToShow(kind, 0);
    for (double ticks : new double[] {0.1, 0.5, 2.5}) {
      assertThat((double) (ticksToShow(kind, ticks * PlaybackClock.TICK) - plain))
          .isCloseTo((EVENTS - 1) * ticks, within(1.0));
    }
  }

  private static long ticksToShow(String kind, double delay) {
    Played played = start(kind);
    played.playhead().setMinimumDelay(delay);
    long ticks = 0;
    for (; played.events().getAsLong() < EVENTS; ticks++) {
      played.tick().run();
    }
    return ticks;
  }

  private static Played start(String kind) {
    if (kind.equals("ribosome")) {
      Playback playback =
          new Playback(new RibosomeModel(Preset.CLASSIC.settings()), 1, Pace.EVERY_EVENT);
      return new Played(
          playback, () -> playback.tick(Performers.NONE), () -> playback.tally().events());
    }
    if (kind.equals("small system")) {
      SmallSystem system = SmallSystem.BIRTH_DEATH;
      Experiment experiment =
          new Experiment(
              system.standard(), Protocol.usual(system).withSize(1), 1, Pace.EVERY_EVENT);
      return new Played(experiment, experiment::tick, () -> experiment.trial().events());
    }
    Scheme scheme = new Scheme("-> A; 1");
    Showing showing =
        new Showing(
            new Showing.Reel(scheme, scheme.readings(), new Reactor(scheme, 1, 0), 0, 150, 1000));
    return new Played(showing, showing::tick, showing::events);
  }
}
