package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.desktop.platform.DesktopPlatform;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.game.building.editing.PlanDraft;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.links.Fragments;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.progress.Profiles;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scorm.Gradebook;
import org.ribosomemuseum.game.scorm.Lms;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.app.Game;
import org.ribosomemuseum.view.app.LevelKinds;
import org.ribosomemuseum.view.app.Navigator;
import org.ribosomemuseum.view.app.Platform;
import org.ribosomemuseum.view.kit.widget.Button;

/** Links, the progress file and homework, on a platform with an address, a picker and a site. */
@OffScreen
class BrowserWaysIT {
  private static final Path FORMATS = Path.of("../core/src/test/resources/formats");
  private static final String ADDRESS = "https://school.example/game/";
  private static final MuseumPlan PLAN = PlanText.read("a1=cat a1@0.25");

  private interface Play {
    void with(OffscreenDriver game, Navigator screens) throws IOException;
  }

  private final Map<String, String> gradebook = new HashMap<>();
  private final Lms lms =
      new Lms() {
        @Override
        public String get(String key) {
          return gradebook.getOrDefault(key, "");
        }

        @Override
        public boolean set(String key, String value) {
          gradebook.put(key, value);
          return true;
        }

        @Override
        public boolean commit() {
          return true;
        }
      };

  private BarePlatform platform = browser();
  private int picks;
  @TempDir Path folder;

  private BarePlatform browser() {
    BarePlatform made = new BarePlatform();
    made.address = Optional.of(ADDRESS);
    made.picker = Optional.of(() -> picks++);
    made.site =
        Optional.of(
            Map.of(
                "index.html",
                "<meta name=\"homework\" content=\"\" />".getBytes(StandardCharsets.UTF_8)));
    return made;
  }

  private void play(Play play) throws Exception {
    play(1280, 720, Settings.unsaved(Language.ENGLISH), play);
  }

  private void play(int width, int height, Settings settings, Play play) throws Exception {
    OffscreenDriver.withGraphics(
        () -> {
          try (OffscreenDriver game =
              new OffscreenDriver(
                  width, height, folder, settings, OffscreenDriver.Hands.KEYBOARD, platform)) {
            play.with(game, game.game.screens());
          }
          return null;
        });
  }

  /** A closed page gets no chance to save, so only what is stored by now is carried over. */
  private void reload() {
    BarePlatform next = browser();
    next.stored.putAll(platform.stored);
    platform = next;
  }

  private void await(OffscreenDriver game, String name) {
    platform.workUntil(game, name, () -> game.sees(name));
  }

  private void dismiss(OffscreenDriver game, String words) {
    await(game, "notice.ok");
    assertThat(game.words()).contains(words);
    game.press("notice.ok");
  }

  private String share(OffscreenDriver game) {
    game.press("link.share");
    dismiss(game, "is copied");
    assertThat(platform.copied).startsWith(ADDRESS + "#");
    return platform.copied.substring(ADDRESS.length() + 1);
  }

  private String scoreAndShare(OffscreenDriver game) {
    game.press("level.score");
    await(game, "stars");
    return share(game);
  }

  private static void nudge(OffscreenDriver game) {
    Actor slider =
        LayoutChecks.shown(game.stage().getRoot())
            .filter(actor -> String.valueOf(actor.getName()).startsWith("slider."))
            .findFirst()
            .orElseThrow();
    game.stage().setKeyboardFocus(slider);
    game.key(Input.Keys.LEFT);
  }

  private Profile player() {
    return new Profiles(platform.storage(), fault -> fail(fault)).current();
  }

  @Test
  void everyPlaceOpensAsTheFirstScreenAndEscapeLeadsToTheTitle() throws Exception {
    List<String> places =
        new ArrayList<>(
            List.of(
                "",
                "map",
                "map/7",
                "settings",
                "players",
                "workshop",
                "stand",
                "raincoats",
                "cards",
                "build",
                "homework",
                "museum-1",
                "museum-1/7",
                "waiting-1"));
    Subject.NAMES.forEach(model -> places.add("sandbox/" + model));
    OffscreenDriver.withGraphics(
        () -> {
          for (String place : places) {
            Game game = new Game(1, platform);
            game.screens().openLink(place);
            assertThat(game.screens().place()).isEqualTo(place);
            game.resize(1280, 720, 1280, 720);
            platform.jobs.work(() -> place.endsWith("/7"));
            game.advance(0.1f);
            assertThat(game.screens().place()).isEqualTo(place);
            assertThat(game.screens().covers()).isZero();
            for (int presses = 0; presses < 3; presses++) {
              game.stage().keyDown(Input.Keys.ESCAPE);
            }
            assertThat(game.stage().getRoot().<Actor>findActor("title.play")).as(place).isNotNull();
            game.dispose();
            platform = browser();
          }
          return null;
        });
  }

  @Test
  void theBrowsersBackAndForwardWork() throws Exception {
    play(
        (game, screens) -> {
          game.press("title.levels");
          screens.openLink("Museum-1.");
          game.settle();
          assertThat(share(game)).isEqualTo("museum-1");
          String code = scoreAndShare(game);
          assertThat(screens.place() + screens.covers()).isEqualTo("museum-11");
          screens.returnTo("museum-1", 0);
          assertThat(game.sees("level.score")).isTrue();
          screens.returnTo("map", 0);
          assertThat(game.sees("field.code")).isTrue();

          game.enter("field.code", "<" + ADDRESS + "a/".repeat(40) + "#" + code + ">");
          await(game, "stars");
          assertThat(screens.place()).isEqualTo(code);
          assertThat(share(game)).isEqualTo(code);
          screens.returnTo("settings", 0);
          assertThat(screens.place()).isEqualTo("settings");
          screens.openLink("glossary");
          assertThat(screens.place() + screens.covers()).isEqualTo("1");

          screens.openLink("museum-1/7");
          screens.openLink("museum-99");
          dismiss(game, Texts.get("error.link.unknown", "museum-99"));
          platform.jobs.work(() -> true);
          game.settle();
          assertThat(game.sees("title.play")).isTrue();

          screens.kiosk().open(KioskOptions.USUAL, false, () -> {});
          screens.openLink("map");
          screens.returnTo("", 0);
          assertThat(screens.place()).isEqualTo("stand");
        });
  }

  @Test
  void workInProgressSurvivesAReload() throws Exception {
    String link = Fragments.ofPlan(PLAN, "middling");
    String[] code = new String[1];
    play(
        (game, screens) -> {
          screens.openLink(Fragments.ofPlan(PlanText.read("a2=face"), "middling"));
          screens.openLink(link);
          assertThat(screens.place()).isEqualTo("build");
          screens.flush();
          reload();
        });
    play(
        (game, screens) -> {
          screens.openLink("build");
          game.settle();
          assertThat(share(game)).isEqualTo(link);
          game.press("build.undo");
          assertThat(share(game)).isEqualTo(Fragments.ofPlan(PlanText.read("a2=face"), "middling"));

          BuildChallenge level = BuildChallenge.bundled().get(0);
          PlanDraft.keep(player().files(), level, PLAN);
          screens.openLink("build-1");
          game.settle();
          game.press("build.undo");
          screens.flush();
          assertThat(
                  PlanDraft.read(player().files(), "build-1", level.rules()).orElseThrow().plan())
              .isEqualTo(MuseumPlan.EMPTY);

          screens.openLink("museum-1");
          game.settle();
          nudge(game);
          screens.flush();
          BarePlatform playing = platform;
          reload();
          BarePlatform reloaded = platform;
          platform = playing;
          code[0] = scoreAndShare(game);
          platform = reloaded;
        });
    play(
        (game, screens) -> {
          screens.openLink("museum-1");
          assertThat(player().savedTries()).isEmpty();
          assertThat(scoreAndShare(game)).isEqualTo(code[0]);
          LevelChallenge level = new LevelChallenge(Campaign.find("museum-1"));
          assertThat(code[0]).isNotEqualTo(Fragments.ofTry(level, level.start()));
        });
  }

  @Test
  void aLevelThatIsMadeIsHandedOverAndItsLinkOpensElsewhere() throws Exception {
    String[] links = new String[2];
    play(
        (game, screens) -> {
          game.press("title.sandbox");
          game.press("sandbox.make");
          assertThat(screens.place() + screens.covers()).isEqualTo("sandbox/ribosome1");
          game.pass(1);
          platform.jobs.work(() -> true);
          game.settle();
          platform.full = true;
          game.press("maker.save");
          dismiss(game, "Downloaded");
          assertThat(game.words()).contains(Texts.get("maker.not-saved-here"));
          assertThat(platform.downloads).containsOnlyKeys("level.toml");
          platform.full = false;
          game.press("maker.play");
          dismiss(game, "Downloaded");
          await(game, "level.score");
          links[0] = share(game);
          assertThat(screens.place()).isEqualTo(links[0]).startsWith("level/1/");
          links[1] = scoreAndShare(game);
        });
    platform = browser();
    play(
        (game, screens) -> {
          screens.openLink(links[1]);
          await(game, "stars");
          screens.openLink("map");
          game.settle();
          game.enter("field.code", links[1].substring(links[1].lastIndexOf('/') + 1));
          await(game, "stars");
          assertThat(screens.place()).isEqualTo(links[1]);
          assertThat(player().savedTries()).isEmpty();
        });
  }

  @Test
  void progressGoesThroughAFile() throws Exception {
    Path file = folder.resolve("progress (1).json");
    play(
        (game, screens) -> {
          for (String place : List.of("", "players", "workshop", "sandbox/bursting")) {
            screens.openLink(place);
            game.settle();
            game.press("file.open");
          }
          assertThat(picks).isEqualTo(4);
          screens.openFile(FORMATS.resolve("progress-1.json"));
          dismiss(game, Texts.get("progress.opened", "Begoña"));
          game.press("players");
          game.press("progress.save");
          dismiss(game, Texts.get("progress.saved"));
          Files.write(file, platform.downloads.get("ribosome-museum-progress.json"));
        });
    platform = new BarePlatform();
    play(
        (game, screens) -> {
          assertThat(game.sees("file.open") || game.sees("title.homework")).isFalse();
          screens.openLink(Fragments.ofPlan(PLAN, "middling"));
          assertThat(game.sees("link.share")).isFalse();
          screens.openFile(file);
          dismiss(game, Texts.get("progress.opened", "Begoña"));
          assertThat(player().stars(Campaign.find("museum-4"))).isEqualTo(2);
          screens.openFile(file);
          dismiss(game, Texts.get("progress.nothing-new", "Begoña"));
          screens.openFile(FORMATS.resolve("settings-1.json"));
          dismiss(game, Texts.get("error.progress.other", "settings-1.json"));
        });
  }

  @Test
  void homeworkIsMadePlayedAndResumed() throws Exception {
    String guess =
        LevelKinds.CATALOG.all().stream().filter(Challenge::isGuess).findFirst().orElseThrow().id();
    play(
        (game, screens) -> {
          game.press("title.homework");
          game.press("homework.make");
          dismiss(game, Texts.get("error.homework.no-levels"));
          game.enter("field.title", "Week 3");
          game.press("homework.build-1");
          game.press("homework." + guess);
          game.press("homework.make");
          screens.openLink("map");
          assertThat(screens.place()).isEqualTo("homework");
          dismiss(game, Texts.get("homework.made"));
        });
    String assignment;
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(platform.downloads.get("homework.zip")))) {
      assertThat(List.of(zip.getNextEntry().getName(), zip.getNextEntry().getName()))
          .containsExactly("imsmanifest.xml", "index.html");
      assignment = new String(zip.readAllBytes(), StandardCharsets.UTF_8).split("\"", -1)[3];
    }
    assertThat(assignment).isEqualTo("1;Week+3;0;build-1," + guess);

    platform = new BarePlatform();
    BuildChallenge building = BuildChallenge.bundled().get(0);
    PlanDraft.keep(player().files(), building, building.findPar().finish());
    play(
        (game, screens) -> {
          screens.openHomework(assignment, lms);
          game.settle();
          game.press("build-1");
          game.press("build.open");
          platform.workUntil(
              game, "the score", () -> "50".equals(gradebook.get("cmi.core.score.raw")));
          for (int presses = 0; presses < 10 && !game.sees("result.next"); presses++) {
            game.key(Input.Keys.ENTER);
          }
          game.press("result.next");
          assertThat(game.words()).contains("Week 3", "3 of 6 stars");
          game.press(guess);
          game.press("level.score");
          assertThat(gradebook).containsEntry("cmi.core.lesson_status", "completed");
          game.press("back");
          for (String outside : List.of("map", "museum-4", "players")) {
            screens.openLink(outside);
            assertThat(game.sees("homework.score")).isTrue();
          }
          screens.openFile(FORMATS.resolve("progress-1.json"));
          dismiss(game, Texts.get("homework.no-files"));
        });
    platform = new BarePlatform();
    play(
        (game, screens) -> {
          screens.openHomework(assignment, lms);
          platform.workUntil(game, "the stars", () -> game.words().contains("3 of 6 stars"));
          game.press(guess);
          assertThat(((Button) game.find("level.score").orElseThrow()).words())
              .isEqualTo(Texts.get("puzzle.reveal"));
          gradebook.remove("cmi.core.session_time");
          screens.flush();
          assertThat(gradebook.get("cmi.core.session_time")).matches("00:\\d\\d:\\d\\d");
        });
  }

  @ParameterizedTest
  @CsvSource({
    "1280,720,en,100",
    "1024,600,es,100",
    "1280,720,es,150",
    "1024,600,en,150",
    "844,390,es,100"
  })
  void theScreensFit(int width, int height, String tag, int percent) throws Exception {
    Settings settings = Settings.unsaved(Language.tagged(tag));
    settings.setTextPercent(percent);
    play(
        width,
        height,
        settings,
        (game, screens) -> {
          ScreenInspector inspector =
              new ScreenInspector(game, "browser-" + tag + "-" + percent, true);
          for (String place :
              List.of("", "players", "map", "workshop", "sandbox/bursting", "build", "museum-1")) {
            screens.openLink(place);
            inspector.look("at-" + place.replace('/', '-'));
          }
          game.press("level.score");
          await(game, "stars");
          inspector.look("result");
          for (Challenge<?> level : LevelKinds.CATALOG.all()) {
            if (width == 1280 && percent > 100) {
              screens.openLink(level.id());
              game.settle();
              game.faults(false).forEach(fault -> inspector.note(level.id() + ": " + fault));
            }
          }
          screens.openLink("homework");
          game.settle();
          game.press("homework.build-1");
          inspector.visit("homework.museum-4", "maker");
          screens.openHomework("1;;0;build-1,museum-4,waiting-1,counting-1,bursts-1", null);
          inspector.look("no-lms");
          dismiss(game, Gradebook.Standing.NO_LMS.sentence());
          inspector.look("homework");
          // The list of all levels is longer than any window.
          assertThat(inspector.faults()).isSubsetOf("maker: needs scrolling at the usual size");
        });
  }

  @Test
  void theDesktopsTitleHasRoomForHomework() throws Exception {
    Platform desktop = new DesktopPlatform(new DataFolder(folder));
    platform.classes = desktop::classes;
    platform.picker = Optional.empty();
    play(
        1280,
        720,
        Settings.unsaved(Language.tagged("es")),
        (game, screens) -> {
          ScreenInspector inspector = new ScreenInspector(game, "desktop-es", true);
          assertThat(game.sees("setup.title") && game.sees("title.homework")).isTrue();
          inspector.look("title");
          inspector.visit("players", "players");
          assertThat(inspector.faults()).isEmpty();
        });
  }
}
