package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.actions.Actions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.game.kiosk.Day;
import org.ribosomemuseum.game.kiosk.ErrorLog;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.game.kiosk.Ledger;
import org.ribosomemuseum.game.kiosk.Robot;
import org.ribosomemuseum.game.kiosk.Shift;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.naming.Nicknames;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.app.Game;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.scenes.choreography.PhysicsWorld;

@OnVirtualDisplay
class StandIT {
  @TempDir Path data;

  @Test
  void onlyTheChordAndThePinLeadOutOfTheRealWindow() throws Exception {
    try (WindowDriver player = new WindowDriver(1024, 600, data)) {
      player.click("title.stand");
      player.enter("field.stand.pin", "2468");
      player.click("stand.open");
      player.waitUntil("the full screen", () -> player.read(stage -> Gdx.graphics.isFullscreen()));
      player.send(
          "key",
          "Escape",
          "F11",
          "ctrl+q",
          "ctrl+k",
          "shift+k",
          "BackSpace",
          "alt+Return",
          "Escape");
      player.drop(Files.writeString(data.resolve("own.toml"), Campaign.asset("museum-6.toml")));
      assertThat(player.sees("kiosk.play")).isTrue();
      assertThat(player.mayClose()).isFalse();
      player.click("kiosk.language");
      player.waitForWords("Mejores de hoy");
      player.click("kiosk.language");

      player.send("key", "ctrl+shift+k", "1", "1", "1", "1", "Return");
      player.waitForWords("That is not the PIN");
      player.send("key", "2", "4", "6", "8", "Return");
      player.click("kiosk.desk.leave");
      player.waitFor("title.play");
      player.waitUntil("the window", () -> player.read(stage -> Gdx.graphics.getWidth() == 1024));
      assertThat(player.mayClose()).isTrue();
    }
  }

  @Test
  void aGamepadAlonePlaysAWholeGameOfAtLeastAMinute() throws Exception {
    atStand(
        game -> {
          double seconds = 0;
          game.key(Input.Keys.BUTTON_A);
          for (; !game.sees("kiosk.play"); seconds += 0.1) {
            assertThat(seconds).isLessThan(100);
            if (game.sees("slider.patience")
                && !game.words().contains(Texts.get("kiosk.advice.best"))) {
              game.stage().keyDown(Input.Keys.LEFT);
            }
            // Whoever presses all the time is the quickest, and wins nothing as the attendant.
            game.stage().keyDown(Input.Keys.BUTTON_A);
            game.game.advance(0.1f);
          }
          assertThat(seconds).isBetween(65.0, 68.0);
          assertThat(game.words()).contains(String.valueOf(Robot.MOST_POINTS));
        });
    assertThat(today().board()).extracting(Day.Score::points).containsExactly(Robot.MOST_POINTS);
  }

  @Test
  void mashingTheBigButtonEarnsNothingAndTheScoreSaysWhy() throws Exception {
    atStand(
        game -> {
          game.press("kiosk.play");
          for (int tap = 0; !game.words().contains("You are"); tap++) {
            assertThat(tap).isLessThan(400);
            Vector2 at = middle(game, game.sees("kiosk.go") ? "kiosk.go" : "kiosk.ticket");
            // Twice, before the finger can follow the button anywhere.
            for (int again = 0; again < 2; again++) {
              game.tapAt(at.x, at.y);
              game.pass(0.1);
            }
          }
          assertThat(game.words())
              .containsSubsequence(
                  "You: 0", "passers-by got tickets", "Your robot: 0", "Too hasty: 24 in 100");
        });
  }

  @Test
  void theVisitorPutsInTheDoorAndThenItsExitAndSeesWhatEachDid() throws Exception {
    atStand(
        game -> {
          meetRobot(game);
          game.pass(5.1);
          Vector2 way = middle(game, "kiosk.spot").sub(middle(game, "kiosk.part.door"));
          game.drag("kiosk.part.door", -300, way.y);
          game.pass(1);
          assertThat(game.words()).contains("put a door in");
          game.drag("kiosk.part.door", way.x + 60, way.y - 60);
          game.pass(3);
          assertThat(game.words()).contains("A door alone: still 36 wrong");
          game.press("kiosk.part.exit");
          game.pass(3);
          assertThat(game.words()).contains("Put an exit");
          doubleTap(game, "kiosk.spot");
          game.pass(3.6);
          assertThat(game.words())
              .containsSubsequence(
                  "No door", "36 wrong", "+ Door", "36 wrong", "+ Exit", "24 wrong");
          assertThat(game.sees("slider.patience")).isFalse();

          // Wherever on the big button a double tap falls, the slider stays as it was.
          Rectangle big = LayoutChecks.box(game.find("kiosk.go").orElseThrow(), 0);
          doubleTap(game, "kiosk.go");
          game.pass(1);
          assertThat(LayoutChecks.box(game.find("kiosk.go").orElseThrow(), 0)).isEqualTo(big);
          assertThat(game.words()).contains("24 wrong", Texts.get("kiosk.advice.too-hasty"));

          // As in the levels, the low end of the slider is the patient one.
          assertThat(Texts.get("kiosk.patient")).containsIgnoringCase(Texts.get("knob.door.low"));
          assertThat(middle(game, "kiosk.patient").x).isLessThan(middle(game, "kiosk.hasty").x);
          game.drag("slider.patience", -400, 0);
          game.pass(4);
          assertThat(game.words()).contains(Texts.get("kiosk.advice.too-slow"));
          game.press("kiosk.go");
          game.pass(7.1);
          game.press("kiosk.go");
          assertThat(game.words()).contains("You gave no tickets", "the queue was stuck");
        });
  }

  @Test
  void aTapOnAVisitorGivesTheTicketOfThatRoomAlone() throws Exception {
    atStand(
        game -> {
          game.press("kiosk.duel");
          game.pass(2.1);
          game.press("kiosk.go");
          Rectangle first = LayoutChecks.box(game.find("visitor.0").orElseThrow(), 0);
          Vector2 second = middle(game, "visitor.1");
          while (game.sees("visitor.0")) {
            game.tapAt(first.x + first.width / 2, first.y + 20);
            game.tapAt(second.x, second.y);
            game.pass(0.5);
          }
          game.pass(5);
          assertThat(game.words())
              .containsSubsequence("Player 1", "Nobody got", "Player 2", "passers-by got tickets");
        });
  }

  @Test
  void aTapOnTheVisitorWorksOnTheMainPathToo() throws Exception {
    OffscreenDriver.play(
        data,
        Settings.unsaved(Language.ENGLISH),
        game -> {
          game.press("title.levels");
          game.press("raincoats");
          game.press("raincoats.go");
          for (int frame = 0; !game.painted().contains("0.0 s"); frame++) {
            assertThat(frame).as("frames until the first visitor arrives").isLessThan(60);
            game.game.advance(1 / 60f);
          }
          Vector2 at = middle(game, "visitor.0");
          game.tapAt(at.x, at.y);
          game.pass(Shift.SECONDS + 5);
          assertThat(game.words())
              .containsAnyOf("1 art lover · 0 passers-by", "0 art lovers · 1 passer-by");
        });
  }

  @Test
  void aLongDragIsNotIdlenessButAFingerThatOnlyTremblesIs() throws Exception {
    atStand(
        game -> {
          meetRobot(game);
          for (int second = 0; !game.sees("slider.patience"); second++) {
            assertThat(second).isLessThan(30);
            game.stage().keyDown(Input.Keys.SPACE);
            game.pass(1);
          }
          game.settle();
          Vector2 at = game.stage().stageToScreenCoordinates(middle(game, "slider.patience"));
          int x = Math.round(at.x);
          int y = Math.round(at.y);
          game.stage().touchDown(x, y, 0, Input.Buttons.LEFT);
          for (int second = 0; second < 85; second++) {
            game.pass(1);
            assertThat(game.sees("kiosk.idle")).isFalse();
            game.stage().touchDragged(x + 40 * (second % 2), y, 0);
          }
          for (int second = 0; second < 85; second++) {
            game.stage().touchDragged(x + 3 * (second % 2), y, 0);
            game.pass(1);
          }
          assertThat(game.sees("kiosk.play")).isTrue();
          game.stage().touchDragged(x + 100, y, 0);
          game.stage().touchUp(x + 100, y, 0, Input.Buttons.LEFT);
        });
    assertThat(data.resolve("kiosk/errors.log")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"1024, 600", "844, 390"})
  void theLongestNicknameShowsWholeOnTheBoard(int width, int height) throws Exception {
    Language spanish = Language.tagged("es");
    int longest =
        IntStream.range(0, Nicknames.count())
            .boxed()
            .max(
                Comparator.comparing(
                    each -> Texts.in(spanish, () -> Nicknames.numbered(each)).length()))
            .orElseThrow();
    Files.writeString(
        Files.createDirectories(data.resolve("kiosk")).resolve(today().date() + ".json"),
        "{\"format\":1,\"begun\":1,\"finished\":1,\"duels\":0,\"board\":[{\"nickname\":"
            + longest
            + ",\"points\":1500}]}");
    atStand(
        width,
        height,
        game -> {
          assertThat(game.painted()).contains("Eager Puffin");
          game.press("kiosk.language");
          assertThat(String.join(" ", game.painted())).contains("Frailecillo Entusiasta");
          assertThat(game.faults(false)).isEmpty();
        });
  }

  @Test
  void eachGamepadHasItsOwnSideOfADuel() throws Exception {
    atStand(
        game -> {
          game.key(Input.Keys.LEFT);
          game.key(Input.Keys.BUTTON_B);
          game.pass(2.1);
          assertThat(game.words()).contains(Texts.get("kiosk.brief.players.2"));
          game.key(Input.Keys.BUTTON_B);
          while (game.sees("kiosk.ticket.0")) {
            game.stage().keyDown(Input.Keys.DOWN);
            game.stage().keyDown(Input.Keys.BUTTON_B);
            game.pass(0.5);
          }
          game.pass(5);
          assertThat(game.words())
              .containsSubsequence("Player 1", "Nobody got a ticket", "Player 2")
              .containsOnlyOnce("Nobody");
        });
    assertThat(today().visitors()).isEqualTo(2);
  }

  @Test
  void idlenessWarnsAndThenStartsOverInTheUsualLanguage() throws Exception {
    atStand(
        game -> {
          game.press("kiosk.language");
          game.press("kiosk.play");
          game.pass(59);
          assertThat(game.sees("kiosk.idle")).isFalse();
          game.pass(2);
          assertThat(game.words()).contains("¿Sigues ahí?");
          game.key(Input.Keys.SPACE);
          assertThat(game.words())
              .contains(Texts.get("kiosk.brief"))
              .doesNotContain("¿Sigues ahí?");
          game.pass(79);
          assertThat(game.sees("kiosk.idle")).isTrue();
          game.pass(2);
          assertThat(game.words()).contains("Best today");
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"act", "draw", "tap"})
  void anErrorIsLoggedAndTheLoopComesBack(String when) throws Exception {
    Consumer<String> trip =
        now -> {
          if (now.equals(when)) {
            throw new IllegalStateException("planted in " + when);
          }
        };
    atStand(
        game -> {
          game.press("kiosk.play");
          DrawnWidget fault =
              new DrawnWidget(
                  box -> {
                    game.game.painter().clip(0, 0, 1, 1);
                    trip.accept("draw");
                    game.game.painter().restore();
                  });
          fault.addAction(Actions.run(() -> trip.accept("act")));
          game.find("kiosk.go").orElseThrow().getParent().addActor(fault);
          game.find("kiosk.go")
              .orElseThrow()
              .addListener(
                  event -> {
                    trip.accept("tap");
                    return false;
                  });
          game.settle();
          if (when.equals("tap")) {
            game.press("kiosk.go");
          }
          assertThat(game.sees("kiosk.play")).isTrue();
          assertThat(game.faults(true)).isEmpty();
        });
    assertThat(data.resolve("kiosk/errors.log")).content().containsOnlyOnce("planted in " + when);
    assertThat(PhysicsWorld.bodiesAlive()).isZero();
  }

  /** Through a shift in which no ticket is given. */
  private static void meetRobot(OffscreenDriver game) {
    game.press("kiosk.play");
    game.pass(2.1);
    game.press("kiosk.go");
    game.pass(Shift.SECONDS + 5.2);
    game.press("kiosk.go");
  }

  private static Vector2 middle(OffscreenDriver game, String name) {
    return LayoutChecks.box(game.find(name).orElseThrow(), 0).getCenter(new Vector2());
  }

  private static void doubleTap(OffscreenDriver game, String name) {
    Vector2 at = middle(game, name);
    game.tapAt(at.x, at.y);
    game.pass(0.2);
    game.tapAt(at.x, at.y);
  }

  private Day today() {
    DataFolder folder = new DataFolder(data);
    return new Ledger(folder, () -> LocalDate.now(ZoneId.systemDefault()), new ErrorLog(folder))
        .today();
  }

  private void atStand(Consumer<OffscreenDriver> visit) throws Exception {
    atStand(Game.LAYOUT_WIDTH, Game.LAYOUT_HEIGHT, visit);
  }

  private void atStand(int width, int height, Consumer<OffscreenDriver> visit) throws Exception {
    Settings settings = Settings.unsaved(Language.ENGLISH);
    OffscreenDriver.withGraphics(
        () -> {
          try (OffscreenDriver game =
              new OffscreenDriver(width, height, data, settings, OffscreenDriver.Hands.POINTER)) {
            game.game.screens().kiosk().open(KioskOptions.USUAL, false, () -> {});
            game.settle();
            visit.accept(game);
          }
          return null;
        });
  }
}
