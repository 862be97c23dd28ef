package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.actions.Actions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.game.kiosk.Day;
import org.ribosomemuseum.game.kiosk.ErrorLog;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.game.kiosk.Ledger;
import org.ribosomemuseum.game.kiosk.Robot;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;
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
            if (game.sees("slider.patience")
                && !game.words().contains(Texts.get("kiosk.advice.best"))) {
              game.stage().keyDown(Input.Keys.RIGHT);
            }
            // Whoever presses all the time is the quickest, and wins nothing as the attendant.
            game.stage().keyDown(Input.Keys.BUTTON_A);
            game.game.advance(0.1f);
          }
          assertThat(seconds).isBetween(60.0, 63.0);
          assertThat(game.words()).contains(String.valueOf(Robot.MOST_POINTS));
        });
    assertThat(today().board()).extracting(Day.Score::points).containsExactly(Robot.MOST_POINTS);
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

  private Day today() {
    DataFolder folder = new DataFolder(data);
    return new Ledger(folder, () -> LocalDate.now(ZoneId.systemDefault()), new ErrorLog(folder))
        .today();
  }

  private void atStand(Consumer<OffscreenDriver> visit) throws Exception {
    OffscreenDriver.play(
        data,
        Settings.unsaved(Language.ENGLISH),
        game -> {
          game.game.screens().kiosk().open(KioskOptions.USUAL, false, () -> {});
          game.settle();
          visit.accept(game);
        });
  }
}
