package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.Vector2;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.screens.common.SceneScreen;

/** The game is worked by a thumb, in a phone's window. */
@OffScreen
class PhoneIT {
  @TempDir Path data;

  @Test
  void aDragScrollsAndPressesNothing() throws Exception {
    play(
        844,
        390,
        game -> {
          open(game, "museum-4");
          for (String start : List.of("slider.door", "knob.door.low", "hint.ask")) {
            double value = slider(game).value();
            float height = place(game, start).y;
            game.drag(start, 3, 30);
            assertThat(place(game, start).y).as(start).isGreaterThan(height + 25);
            assertThat(slider(game).value()).as(start).isEqualTo(value);
            assertThat(game.sees("hints")).isFalse();
            game.drag("slider.ticket", 0, -200);
          }
        });
  }

  @Test
  void aSliderTakesASidewaysDragATapAndANudge() throws Exception {
    play(
        844,
        390,
        game -> {
          open(game, "museum-4");
          float height = place(game, "slider.door").y;
          game.press("slider.door");
          double middle = slider(game).value();
          game.press("knob.door.high");
          double nudged = slider(game).value();
          assertThat(nudged).isGreaterThan(middle);
          game.drag("slider.door", 70, 20);
          assertThat(slider(game).value()).isGreaterThan(nudged);
          assertThat(place(game, "slider.door").y).isEqualTo(height);
          game.press("slider.door");
          assertThat(slider(game).value()).isEqualTo(middle);
        });
  }

  @Test
  void thePacesAreOnACard() throws Exception {
    play(
        844,
        390,
        game -> {
          open(game, "museum-4");
          game.press("pace.open");
          assertThat(PhoneChecks.faults(game)).isEmpty();
          assertThat(game.faults(false)).isEmpty();
          game.press("pace.fast");
          assertThat(game.sees("paces")).isFalse();
          assertThat(((SceneScreen) game.stage().getActors().first()).playhead().pace())
              .isEqualTo(Pace.FAST);
        });
  }

  @ParameterizedTest
  @CsvSource({"844, 390, 1180, 820", "1180, 820, 844, 390", "667, 320, 320, 667"})
  void buildingGoesOnInAWindowOfAnotherSize(int width, int height, int across, int down)
      throws Exception {
    play(
        width,
        height,
        game -> {
          open(game, "build-1");
          dragTo(game, "part.gallery-cat", "plot.a1");
          game.resize(across, down);
          game.settle();
          dragTo(game, "part.desk", "plot.a1");
          assertThat(game.sees("dial")).isTrue();
          assertThat(game.faults(false)).isEmpty();
          game.press("back");
          assertThat(game.sees("path.go")).isTrue();
          assertThat(Accessibility.isCompact()).isEqualTo(across < 1024);
        });
  }

  @Test
  void aLongPressOnTheStandsHeadlineCallsTheOrganiser() throws Exception {
    play(
        844,
        390,
        game -> {
          game.game.screens().kiosk().open(KioskOptions.USUAL.withPin("2468"), false, () -> {});
          game.settle();
          game.press("kiosk.headline");
          game.pass(4);
          assertThat(game.sees("kiosk.pin.1")).isFalse();
          Vector2 at = game.stage().stageToScreenCoordinates(place(game, "kiosk.headline"));
          game.stage().touchDown(Math.round(at.x), Math.round(at.y), 0, Input.Buttons.LEFT);
          game.pass(4);
          assertThat(game.sees("kiosk.pin.1")).isTrue();
        });
  }

  @Test
  void nothingCrashesTheCompactScreens() throws Exception {
    Set<String> seen = new HashSet<>();
    play(
        844,
        390,
        game -> {
          Monkey monkey =
              new Monkey(game, 7, Set.of("join.title", "setup.title", "stand.open")::contains);
          for (int action = 0; action < 1000; action++) {
            if (action % 50 == 49 && !game.sees("busy")) {
              game.resize(844, 390);
              game.game.screens().openTitle();
              game.settle();
            }
            monkey.act();
            if (Accessibility.isCompact()) {
              seen.add(game.stage().getActors().first().getClass().getSimpleName());
            }
          }
        });
    assertThat(seen).hasSizeGreaterThan(4);
  }

  private void play(int width, int height, Consumer<OffscreenDriver> work) throws Exception {
    OffscreenDriver.withGraphics(
        () -> {
          try (OffscreenDriver game =
              new OffscreenDriver(
                  width,
                  height,
                  data,
                  Settings.unsaved(Language.ENGLISH),
                  OffscreenDriver.Hands.POINTER)) {
            work.accept(game);
          }
          return null;
        });
  }

  private static void open(OffscreenDriver game, String level) {
    game.press("title.levels");
    MapRoute.turnTo(game, level);
    game.press(level);
  }

  private static void dragTo(OffscreenDriver game, String from, String to) {
    Vector2 way = place(game, to).sub(place(game, from));
    game.drag(from, way.x, way.y);
  }

  private static Slider slider(OffscreenDriver game) {
    return (Slider) game.find("slider.door").orElseThrow();
  }

  private static Vector2 place(OffscreenDriver game, String name) {
    return LayoutChecks.box(game.find(name).orElseThrow(), 0).getCenter(new Vector2());
  }
}
