package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.widget.Button;

/** Back and Escape return to the screen that the player came from. */
@OffScreen
class BackIT {
  private static final Path FILES = Path.of("../core/src/test/resources/formats");
  private static final Path REPLAY = FILES.resolve("trajectory-1-ribosome.csv");

  @TempDir Path data;

  /** Each button of a path is on another screen than the one before it. */
  @ParameterizedTest
  @CsvSource({
    "title.play",
    "title.workshop",
    "title.sandbox workshop.from-sandbox",
    "title.levels museum-4",
    "title.levels raincoats",
    "title.levels map.practice museum-1",
    "title.levels map.chance waiting-2",
    "title.levels map.chance model.ribosome workshop.from-sandbox",
    "title.levels map.chance model.switch workshop.from-sandbox"
  })
  void retracesAPath(String path) throws Exception {
    List<String> buttons = List.of(path.split(" ", -1));
    play(
        game -> {
          for (Runnable back :
              List.<Runnable>of(() -> game.press("back"), () -> game.key(Input.Keys.ESCAPE))) {
            buttons.forEach(game::press);
            for (int step = buttons.size() - 1; step >= 0; step--) {
              back.run();
              assertThat(game.sees(buttons.get(step))).as(buttons.get(step)).isTrue();
            }
          }
        });
  }

  @Test
  void aSandboxIsFoundAsItWasLeftHoweverManyModelsWereOpened() throws Exception {
    play(
        game -> {
          game.press("title.sandbox");
          game.press("preset.equilibrium");
          game.press("workshop.from-sandbox");
          game.press("workshop.open");
          game.press("example.enzyme");
          game.press("back");
          assertThat(game.words()).contains(Texts.get("preset.equilibrium.title.ribosome"));
        });
  }

  @Test
  void aDroppedFileLeadsBackToTheScreenThatItFellOn() throws Exception {
    play(
        game -> {
          game.press("title.workshop");
          for (int drops = 0; drops < 2; drops++) {
            game.game.screens().openFile(REPLAY);
            game.waitUntil("the reading", () -> !game.sees("busy"));
            game.waitFor("slider.scrub");
          }
          backTo(game, "editor");
          game.game.screens().openFile(FILES.resolve("level-1.toml"));
          game.waitFor("level.score");
          game.press("guess.skip");
          backTo(game, "editor");
          backTo(game, "title.play");
        });
  }

  @Test
  void aLevelJustMadeLeadsBackToItsMaker() throws Exception {
    play(
        game -> {
          game.press("title.sandbox");
          game.press("sandbox.make");
          game.waitUntil("par", () -> !game.words().contains(Texts.get("maker.working")));
          game.press("maker.play");
          game.waitFor("level.score");
          backTo(game, "maker.play");
          backTo(game, "sandbox.make");
        });
  }

  @Test
  void theMapShowsStarsWonSinceItWasLeft() throws Exception {
    play(
        game -> {
          game.press("title.levels");
          game.press("map.practice");
          game.press("museum-1");
          game.press("slider.ticket");
          game.press("level.score");
          game.press("result.next");
          backTo(game, "museum-1");
          assertThat(game.words()).containsPattern("[123] of 12 stars");
          backTo(game, "path.go");
          backTo(game, "title.play");
        });
  }

  @ParameterizedTest
  @CsvSource({"map.practice, museum-1", "map.chance, waiting-2"})
  void aSolutionCodeLeadsBackToTheMapOrOnToItsLevel(String page, String level) throws Exception {
    play(
        game -> {
          game.press("title.levels");
          game.press(page);
          game.press(level);
          game.press("level.score");
          game.waitFor("result.code");
          String code = ((Button) game.find("result.code").orElseThrow()).words().split(" ", -1)[2];
          backTo(game, "level.score");
          backTo(game, level);
          game.enter("field.code", code);
          game.waitFor("stars");
          backTo(game, level);
          game.enter("field.code", code);
          game.press("result.again");
          assertThat(game.sees("level.score")).isTrue();
          backTo(game, level);
        });
  }

  private static void backTo(OffscreenDriver game, String name) {
    game.press("back");
    assertThat(game.sees(name)).as(name).isTrue();
  }

  private void play(Consumer<OffscreenDriver> work) throws Exception {
    OffscreenDriver.play(data, Settings.unsaved(Language.ENGLISH), work);
  }
}
