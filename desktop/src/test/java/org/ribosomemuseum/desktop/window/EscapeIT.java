package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.Playlist;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;

/** Escape closes the card on top, and leaves a screen only when there is none. */
@OffScreen
class EscapeIT {
  @TempDir Path data;

  @ParameterizedTest
  @CsvSource({"map.practice, museum-1", "map.proofreading, ribosome-4", "map.chance, waiting-2"})
  void closesAHintThenTheHoodAndThenTheLevel(String page, String level) throws Exception {
    play(
        game -> {
          game.press("title.levels");
          game.press(page);
          game.press(level);
          game.press("hint.ask");
          game.press("hint.more");
          game.press("hood.open");
          escapeFrom(game, "hints", "hood.close");
          escapeFrom(game, "hood.close", "hint.ask");
          game.press("hint.ask");
          escapeFrom(game, "hints", "hint.ask");
          escapeFrom(game, "hint.ask", level);
        });
  }

  @Test
  void endsAnOpeningGuessAtAnyStepWithTheSlidersAtTheirStart() throws Exception {
    play(
        game -> {
          game.press("title.levels");
          game.press("museum-2");
          escapeFrom(game, "guess", "level.score");
          String sliders = sliders(game);
          for (double watched : new double[] {1, 5}) {
            game.press("back");
            // A guess is asked of each player only once.
            game.press("players");
            game.enter("field.name", "after " + (int) watched);
            game.press("museum-2");
            game.press("guess.0.17");
            game.pass(watched);
            assertThat(sliders(game)).isNotEqualTo(sliders);
            escapeFrom(game, "guess", "level.score");
            assertThat(sliders(game)).isEqualTo(sliders);
          }
        });
  }

  @Test
  void goesOnFromTheWallToTheScore() throws Exception {
    play(
        game -> {
          game.press("title.levels");
          game.press("map.practice");
          game.press("museum-3");
          game.press("slider.door");
          game.press("level.score");
          game.waitFor("wall");
          escapeFrom(game, "wall", "stars");
        });
  }

  @Test
  void closesANoticeBeforeTheCardUnderIt() throws Exception {
    play(
        game -> {
          game.press("title.workshop");
          game.press("workshop.help");
          game.game.screens().openFile(data.resolve("missing.ant"));
          game.waitFor("notice");
          escapeFrom(game, "notice", "workshop.guide");
          escapeFrom(game, "workshop.guide", "editor");
          escapeFrom(game, "editor", "title.play");
        });
  }

  @Test
  void declinesToDeleteAClass() throws Exception {
    play(
        game -> {
          Archive archive = new Archive(game.data);
          archive.create(new Plan(Playlist.named("quick").levels(), 10, 2, 8, false, 0)).close();
          game.press("setup.title");
          game.press("past.title");
          game.press("past.delete");
          escapeFrom(game, "question", "past.delete");
          assertThat(archive.list()).hasSize(1);
        });
  }

  private static String sliders(OffscreenDriver game) {
    String words = game.words();
    return words.substring(
        words.indexOf(Texts.get("level.knobs.museum")),
        words.indexOf(Texts.get("measure.error.museum")));
  }

  private static void escapeFrom(OffscreenDriver game, String gone, String reached) {
    assertThat(game.sees(gone)).as("%s, before", gone).isTrue();
    game.key(Input.Keys.ESCAPE);
    assertThat(game.sees(gone)).as("%s, after", gone).isFalse();
    assertThat(game.sees(reached)).as("%s, after %s", reached, gone).isTrue();
  }

  private void play(Consumer<OffscreenDriver> work) throws Exception {
    OffscreenDriver.play(data, Settings.unsaved(Language.ENGLISH), work);
  }
}
