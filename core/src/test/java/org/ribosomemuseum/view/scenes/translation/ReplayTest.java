package org.ribosomemuseum.view.scenes.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.game.Darts;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Performers;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.storage.AtomicFile;
import org.ribosomemuseum.simulation.engine.Draw;
import org.ribosomemuseum.simulation.ribosome.Models;
import org.ribosomemuseum.simulation.trajectory.Recording;
import org.ribosomemuseum.simulation.trajectory.TrajectoryReader;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** A ribosome's events, from the scene to a file and back. Nothing here is statistical. */
@Tag("slow")
class ReplayTest {
  private static final String BUSY = "classic kc_on=2 kc_off=1 mhc=2 lc_off=0.5 kaddC=1 drive=2";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "MUSEUM, EVERY_EVENT, true",
    "MUSEUM, HIGHLIGHTS, false",
    "RIBOSOME, EVERY_EVENT, false",
    "RIBOSOME, FAST, true"
  })
  void aSavedRunPlaysToItsEndWithOrWithoutItsRates(ViewMode view, Pace pace, boolean withRates)
      throws IOException {
    TranslationScene live =
        new TranslationScene(new Playback(Models.of(BUSY), 1, Pace.EVERY_EVENT), view, 1);
    List<Integer> shown = play(live, 200);
    Path file = folder.resolve("events.csv");
    AtomicFile.write(file, live.playback().eventFile().content());
    if (!withRates) {
      Files.write(
          file,
          Files.readAllLines(file).stream().map(row -> row.replaceFirst(",[^,]*", "")).toList());
    }

    try (Recording recording = new TrajectoryReader(file).read()) {
      TranslationScene replay = new TranslationScene(Playback.of(recording, pace), view, 2);
      assertThat(recording.hasRates()).isEqualTo(withRates);
      assertThat(play(replay, 200)).hasSize(200).isEqualTo(shown);
      assertThat(replay.playback().chain().length())
          .isPositive()
          .isEqualTo(live.playback().chain().length());

      TranslationScene scrubbed = new TranslationScene(Playback.of(recording, pace), view, 3);
      scrubbed.seek(recording.tape().time(150));
      assertThat(play(scrubbed, 50)).isEqualTo(shown.subList(150, 200));
      assertThat(scrubbed.playback().chain().length()).isEqualTo(live.playback().chain().length());
    }
  }

  @Test
  void theHoodsNumbersAreTheOnesThatMakeTheNextEvent() {
    Playback playback = new Playback(Models.of(BUSY + " stages=2"), 1, Pace.HIGHLIGHTS);
    for (int step = 0; step < 300; step++) {
      Draw draw = playback.draw().orElseThrow();
      double before = playback.time();
      playback.step();
      while (!playback.isStill()) {
        playback.tick(Performers.NONE);
      }

      assertThat(playback.time() - before)
          .isCloseTo(-Math.log(draw.x()) / draw.total(), within(1e-9));
      assertThat(playback.state())
          .isEqualTo(playback.model().transitions().get(Darts.hit(draw)).to());
    }
  }

  private static List<Integer> play(TranslationScene translation, int events) {
    List<Integer> shown = new ArrayList<>();
    translation.setEventListener(transition -> shown.add(transition.index()));
    for (int tick = 0; tick < 60_000 && shown.size() < events; tick++) {
      translation.advance((float) Playback.TICK);
    }
    translation.dispose();
    return shown;
  }
}
