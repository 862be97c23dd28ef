package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.LevelFile;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.simulation.jobs.ThreadJobRunner;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.widget.Scroller;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.screens.challenge.ChallengeScreen;
import org.ribosomemuseum.view.screens.challenge.StarRating;

/** The scene, the marks, the advice and the guesses of levels with sliders. */
@OffScreen
class TuningIT {
  @TempDir Path data;

  @ParameterizedTest
  @EnumSource(ViewMode.class)
  void aTapOnAPartSelectsItsSlider(ViewMode view) throws Exception {
    play(
        100,
        game -> {
          for (String id : List.of("museum-2", "museum-7", "ribosome-6")) {
            Try start = start(id);
            open(game, start, view);
            for (Knob knob : start.level().knobs()) {
              game.press("scene." + knob.name());
              assertThat(game.stage().getKeyboardFocus().getName())
                  .isEqualTo("slider." + knob.name());
            }
          }
        });
  }

  @ParameterizedTest
  @EnumSource(Pace.class)
  void theSceneTellsTheEndsOfTheSlidersApartAtEveryPace(Pace pace) throws Exception {
    play(
        100,
        game -> {
          for (ViewMode view : ViewMode.values()) {
            open(game, start("museum-4").with(0, 0.02).with(1, 0.02), view)
                .playhead()
                .setPace(pace);
            assertThat(game.painted())
                .contains("83%", "96.0%", "too slow", view.text("room.loses-the-wanted"));
            open(game, start("museum-4").with(0, 20).with(1, 20), view).playhead().setPace(pace);
            assertThat(game.painted()).contains("54%", "59%", "time to spare", "hardly sorts");
          }
        });
  }

  @Test
  void aNearMissIsMendedByOneTapBeforeOrAfterScoring() throws Exception {
    play(
        100,
        game -> {
          Try near = start("museum-1").with(0, 0.3);
          open(game, near, ViewMode.MUSEUM);
          assertThat(game.words()).contains("must be at least 12", Texts.get("near.speed"));
          game.press("near.step");
          assertThat(game.words())
              .contains("✓ at least 12")
              .doesNotContain(Texts.get("near.speed"));

          open(game, near, ViewMode.MUSEUM);
          game.press("level.score");
          assertThat(stars(game)).isZero();
          assertThat(game.words()).contains("So close!", "three stars");
          game.press("near.step");
          assertThat(stars(game)).isEqualTo(3);
        });
  }

  @Test
  void proofreadingIsNamedOnlyForATryWithAStar() throws Exception {
    play(
        100,
        game -> {
          ChallengeAttempt<Try> attempt =
              new ChallengeAttempt<>(
                  new LevelChallenge(Campaign.find("museum-3")), List.of(), new ThreadJobRunner());
          game.game.screens().levels().open(attempt, ViewMode.MUSEUM);
          for (double door : new double[] {0.05, 0.7}) {
            attempt.goTo(attempt.current().with(0, door));
            game.settle();
            game.press("level.score");
            game.waitUntil("a result", () -> game.sees("stars") || game.sees("wall"));
            assertThat(game.sees("wall")).isEqualTo(door > 0.05);
            game.press(game.sees("wall") ? "wall.onward" : "result.again");
          }
          assertThat(stars(game)).isPositive();
        });
  }

  @Test
  void anOpeningGuessHidesTheStarsAndIsAskedOnce() throws Exception {
    play(
        100,
        game -> {
          game.press("title.levels");
          game.press("museum-2");
          game.press("guess.0.5");
          game.waitFor("guess.play");
          assertThat(game.sees("star-gauge")).isFalse();
          game.press("guess.play");
          game.waitFor("star-gauge");
          game.press("back");
          game.press("museum-2");
          assertThat(game.sees("guess")).isFalse();
        });
  }

  @Test
  void aQuestionAboutTheStartingSettingHidesItsAnswer() throws Exception {
    play(
        100,
        game -> {
          game.game.screens().levels().open(new LevelChallenge(Campaign.find("ribosome-2")));
          game.settle();
          assertThat(game.words()).doesNotContain("46.2%");
          game.press("guess.0.17");
          assertThat(game.words()).contains("46.2%");
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mhc = 0",
        "lc_off = 0",
        "kc_on = 0",
        "crowd = 0",
        "msc = 0",
        "stages = 4",
        "stages = 0"
      })
  void anOwnLevelWithAnOddSettingIsDrawnAndScored(String setting) throws Exception {
    Level level =
        LevelFile.parse(
            "odd",
            """
        format = 1
        goal = "speed"
        preset = "equilibrium"
        [knobs]
        ticket = { min = 0.001, max = 1000, start = 1 }
        [limits]
        max_error = 0.9
        [settings]
        """
                + setting);
    play(
        100,
        game -> {
          for (ViewMode view : ViewMode.values()) {
            game.game
                .screens()
                .levels()
                .open(
                    new ChallengeAttempt<>(
                        new LevelChallenge(level), List.of(), new ThreadJobRunner()),
                    view);
            game.pass(2);
            assertThat(game.painted())
                .contains(view.text("stream.ticket"))
                .noneMatch(line -> line.contains("NaN"));
            game.press("level.score");
            game.waitFor("stars");
            assertThat(game.painted()).noneMatch(line -> line.contains("NaN"));
          }
        });
  }

  @Test
  void aScoredGuessStands() throws Exception {
    play(
        100,
        game -> {
          game.press("title.levels");
          game.press("map.chance");
          game.press("waiting-1");
          game.press("level.score");
          game.press("back");
          for (int visit = 0; visit < 2; visit++) {
            game.press("waiting-1");
            game.press("slider.guess");
            assertThat(((Slider) game.find("slider.guess").orElseThrow()).value()).isEqualTo(0.3);
            game.press("level.score");
            assertThat(stars(game)).isZero();
            game.press("result.again");
            game.press("back");
          }
        });
  }

  @Test
  void largeTextEnlargesTheScenesTagsAndHidesNothingUnderIt() throws Exception {
    List<Integer> sizes = new ArrayList<>();
    for (int percent : new int[] {100, 150}) {
      play(
          percent,
          game -> {
            open(game, start("museum-4"), ViewMode.MUSEUM);
            sizes.add(game.paintedSize(Texts.get("stream.ticket")));
            assertThat(game.find("scene.door").orElseThrow().firstAscendant(Scroller.class))
                .matches(scroller -> scroller == null || scroller.hidden() == 0);
            game.press("hood.open");
            assertThat(game.sees("hood.close")).isTrue();
          });
    }
    assertThat(sizes.get(1)).isGreaterThan(sizes.get(0));
  }

  private static Try start(String id) {
    return new LevelChallenge(Campaign.find(id)).start();
  }

  private static ChallengeScreen<Try> open(OffscreenDriver game, Try setting, ViewMode view) {
    ChallengeScreen<Try> screen =
        game.game
            .screens()
            .levels()
            .open(
                ChallengeAttempt.of(
                    new Submission<>(new LevelChallenge(setting.level()), setting),
                    new ThreadJobRunner()),
                view);
    game.settle();
    return screen;
  }

  private static int stars(OffscreenDriver game) {
    game.waitFor("stars");
    return ((StarRating) game.find("stars").orElseThrow()).earned();
  }

  private void play(int percent, Consumer<OffscreenDriver> work) throws Exception {
    Settings settings = Settings.unsaved(Language.ENGLISH);
    settings.setTextPercent(percent);
    OffscreenDriver.play(data, settings, work);
  }
}
