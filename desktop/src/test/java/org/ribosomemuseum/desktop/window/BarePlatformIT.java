package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.progress.Profiles;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.game.workshop.Survey;
import org.ribosomemuseum.game.workshop.Workshop;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.app.Game;

/**
 * The game on a platform that has only what a browser has. Its jobs get a few slices between
 * frames.
 */
@OffScreen
class BarePlatformIT {
  private static final Path FORMATS = Path.of("../core/src/test/resources/formats");

  private static final Path FAULTS = Path.of("../desktop/src/test/resources/faults");

  private final BarePlatform platform = new BarePlatform();

  @TempDir Path folder;

  private OffscreenDriver start() {
    return new OffscreenDriver(
        Game.LAYOUT_WIDTH,
        Game.LAYOUT_HEIGHT,
        folder,
        Settings.unsaved(Language.ENGLISH),
        OffscreenDriver.Hands.KEYBOARD,
        platform);
  }

  @Test
  void playsSavesAndRefusesWhatItLacks() throws Exception {
    OffscreenDriver.withGraphics(
        () -> {
          try (OffscreenDriver game = start()) {
            assertThat(game.sees("setup.title") || game.sees("join.title")).isFalse();
            assertThat(game.faults(true)).isEmpty();
            scoreALevel(game);
            useTheWorkshop(game);
            openFiles(game);
          }
          try (OffscreenDriver reloaded = start()) {
            reloaded.press("title.workshop");
            assertThat(
                    reloaded.game.screens().workshop().latest().orElseThrow().manuscript().text())
                .contains("# mine");
            assertThat(
                    new Profiles(platform.storage(), fault -> fail(fault))
                        .current()
                        .tries(Campaign.find("museum-1")))
                .hasSize(1);
          }
          return null;
        });
    assertThat(folder).isEmptyDirectory();
  }

  private void scoreALevel(OffscreenDriver game) {
    game.press("title.levels");
    game.press("map.practice");
    game.press("museum-1");
    game.press("level.score");
    game.pass(1);
    assertThat(game.sees("stars")).as("a result before any slice has run").isFalse();
    platform.workUntil(game, "par", () -> game.sees("stars"));
    game.press("result.code");
    assertThat(SolutionCode.read(platform.copied, Campaign.levels()).level().id())
        .isEqualTo("museum-1");
    game.press("save.result");
    platform.workUntil(game, "the plot", () -> game.sees("notice.ok"));
    assertThat(platform.downloads).containsOnlyKeys("result.csv", "result.png");
    game.press("notice.ok");
  }

  private void useTheWorkshop(OffscreenDriver game) {
    Workshop workshop = game.game.screens().workshop().openExample("first");
    platform.workUntil(game, "the runs", () -> workshop.survey().isDone());
    assertThat(workshop.survey().findings().orElseThrow().runs()).isEqualTo(Survey.MOST_RUNS);
    platform.copied = "# mine\n";
    game.press("workshop.paste");
    game.pass(1.5);
    platform.downloads.clear();
    game.press("workshop.export");
    platform.workUntil(game, "the model", () -> game.sees("notice.ok"));
    assertThat(platform.downloads.keySet()).singleElement().asString().endsWith(".ant");
    assertThat(game.words())
        .contains(Texts.get("workshop.exported-antimony"))
        .doesNotContain("SBML");
    game.press("notice.ok");
  }

  private void openFiles(OffscreenDriver game) {
    game.game.screens().openFile(FAULTS.resolve("layout-declared.xml"));
    game.settle();
    assertThat(game.words()).contains(Texts.get("model.sbml-absent"));
    game.press("notice.ok");
    Path workbook = FAULTS.resolve("answers.xlsx");
    game.game.screens().openFile(workbook);
    platform.workUntil(game, "a refusal", () -> game.sees("notice.ok"));
    assertThat(game.words()).contains(Texts.get("error.table.workbook-absent", workbook));
    game.press("notice.ok");
    game.game.screens().openFile(FORMATS.resolve("trajectory-1-ribosome.csv"));
    platform.workUntil(game, "the replay", () -> game.sees("slider.scrub"));
  }
}
