package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.simulation.jobs.ThreadJobRunner;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Tally;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.screens.level.LevelScreen;

@OffScreen
class TicketHoldersIT {
  @ParameterizedTest
  @EnumSource(Pace.class)
  void areCountedAfreshWithTheTally(Pace pace, @TempDir Path data) throws Exception {
    OffscreenDriver.play(
        data,
        Settings.unsaved(Language.ENGLISH),
        game -> {
          ChallengeAttempt<Try> attempt =
              new ChallengeAttempt<>(
                  new LevelChallenge(Campaign.find("museum-4")), List.of(), new ThreadJobRunner());
          TranslationScene translation =
              ((LevelScreen) game.game.screens().levels().open(attempt, ViewMode.MUSEUM))
                  .translation();
          translation.skipTo(50);
          translation.playback().setPace(pace);
          game.settle();
          assertThat(game.painted()).doesNotContain(Texts.get("museum.no-holders"));
          game.press("slider.ticket");
          assertThat(game.painted()).contains(Texts.get("museum.no-holders"));
          for (int look = 0; look < 4; look++) {
            Tally tally = translation.playback().tally();
            assertThat(game.painted())
                .contains(
                    Texts.get(
                        "museum.holder-counts",
                        tally.count(Step.ADD, Kind.CORRECT),
                        tally.count(Step.ADD, Kind.WRONG)));
            game.pass(2.3);
          }
        });
  }
}
