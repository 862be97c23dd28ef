package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import org.ribosomemuseum.game.kiosk.ErrorLog;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.game.kiosk.Ledger;
import org.ribosomemuseum.view.app.Game;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Slider;

/** Through every step of the stand, alone and in a duel. */
final class StandTour {
  private final OffscreenDriver game;
  private final ScreenInspector inspector;

  StandTour(OffscreenDriver game, ScreenInspector inspector) {
    this.game = game;
    this.inspector = inspector;
  }

  void walk() throws IOException {
    Ledger ledger =
        new Ledger(game.data, () -> LocalDate.now(ZoneId.systemDefault()), new ErrorLog(game.data));
    new Random(1).ints(120, 0, 1200).forEach(ledger::score);
    game.game.screens().kiosk().open(KioskOptions.USUAL.withPin("2468"), false, () -> {});
    lookAtStand("attract");
    game.pass(12);
    lookAtStand("attract-morphed");
    attend("play");
    attend("duel");
    game.press("kiosk.meet-robot");
    game.pass(61);
    lookAtStand("idle");
    game.press("kiosk.stay");
    List.of(Input.Keys.CONTROL_LEFT, Input.Keys.SHIFT_LEFT, Input.Keys.K).forEach(game::key);
    List.of(Input.Keys.CONTROL_LEFT, Input.Keys.SHIFT_LEFT).forEach(game.stage()::keyUp);
    lookAtStand("pin");
    "2468".chars().forEach(digit -> game.press("kiosk.pin." + (char) digit));
    game.press("kiosk.go");
    game.press("kiosk.desk.reset");
    lookAtStand("desk");
    assertThat(game.data.kiosk().resolve("errors.log")).doesNotExist();
  }

  private void attend(String kind) throws IOException {
    game.press("kiosk." + kind);
    game.pass(2.1);
    lookAtStand(kind + "-brief");
    game.press("kiosk.go");
    for (int press = 0; game.sees("kiosk.ticket") || game.sees("kiosk.ticket.0"); press++) {
      if (press == 12) {
        lookAtStand(kind + "-shift");
      }
      game.press(kind.equals("play") ? "kiosk.ticket" : "kiosk.ticket." + press % 2);
      game.pass(0.8);
    }
    game.pass(5.1);
    lookAtStand(kind + "-reveal");
    if (kind.equals("play")) {
      game.press("kiosk.go");
      for (String step : List.of("robot", "door")) {
        game.pass(3);
        lookAtStand(step);
        game.pass(3.6);
        lookAtStand(step + "-part");
        game.press("kiosk.go");
      }
      for (String step : List.of("exit", "patience", "cell", "score")) {
        game.pass(7.1);
        lookAtStand(step);
        game.press("kiosk.go");
      }
    }
  }

  /** The shortest 22-inch display, of 21:9, is 220 mm high. */
  private void lookAtStand(String name) throws IOException {
    inspector.look("stand-" + name);
    LayoutChecks.shown(game.stage().getRoot())
        .filter(
            actor ->
                actor instanceof Button
                    || actor instanceof Slider
                    || String.valueOf(actor.getName()).matches("kiosk.spot|kiosk.part.*"))
        .filter(
            actor ->
                Math.min(LayoutChecks.box(actor, 0).width, LayoutChecks.box(actor, 0).height)
                        * 220
                        / Game.LAYOUT_HEIGHT
                    < 20)
        .forEach(actor -> inspector.note(name + ": under 20 mm: " + actor.getName()));
  }
}
