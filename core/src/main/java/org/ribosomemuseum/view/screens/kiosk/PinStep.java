package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;

/** Asks the organiser for the PIN, by keys or by taps. */
final class PinStep extends KioskStep {
  private String typed = "";
  private boolean refused;

  PinStep(KioskStep before) {
    super(before);
    Table keys = new Table();
    keys.defaults()
        .size(130, Accessibility.isCompact() ? 72 : 78)
        .pad(Accessibility.isCompact() ? 4 : 6);
    keys.add(centred(TextStyle.heavy(46), () -> Texts.get("kiosk.pin.dot").repeat(typed.length())))
        .colspan(3)
        .width(400)
        .row();
    for (int place = 1; place <= 9; place++) {
      keys.add(digit(place));
      if (place % 3 == 0) {
        keys.row();
      }
    }
    keys.add();
    keys.add(digit(0));
    keys.add(
        Button.icon(painter, "kiosk.pin.rub-out", () -> "icon/back", this::rubOut)
            .iconScale(1.6f)
            .style(Button.Style.QUIET));
    lay(
        keys,
        footWith(
            bigButton(
                () -> Texts.get("kiosk.pin.open"), () -> session.lock().secondsBarred() == 0)));
  }

  @Override
  String headline() {
    return Texts.get("kiosk.pin");
  }

  @Override
  String line() {
    int barred = session.lock().secondsBarred();
    return barred > 0
        ? Texts.get("kiosk.pin.barred", barred)
        : Texts.get(refused ? "kiosk.pin.wrong" : "kiosk.pin.line");
  }

  @Override
  void press(int player) {
    if (session.lock().opensTo(typed)) {
      flow.show(new OrganiserStep(this));
    }
    typed = "";
    refused = true;
  }

  @Override
  boolean onKey(int key) {
    if (key >= Input.Keys.NUM_0 && key <= Input.Keys.NUM_9) {
      type(key - Input.Keys.NUM_0);
    } else if (key >= Input.Keys.NUMPAD_0 && key <= Input.Keys.NUMPAD_9) {
      type(key - Input.Keys.NUMPAD_0);
    } else if (key == Input.Keys.BACKSPACE) {
      rubOut();

    } else {
      return false;
    }
    return true;
  }

  private Button digit(int digit) {
    return Button.of(
            painter,
            "kiosk.pin." + digit,
            () -> String.valueOf(digit),
            BIG_BUTTON,
            () -> type(digit))
        .style(Button.Style.RAISED);
  }

  private void type(int digit) {
    refused = false;
    typed += typed.length() < KioskOptions.LONGEST_PIN ? String.valueOf(digit) : "";
  }

  private void rubOut() {
    typed = typed.substring(0, Math.max(0, typed.length() - 1));
  }
}
