package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.ribosomemuseum.game.kiosk.Shift;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.screens.raincoats.AttendantRoom;

/** One visitor, or two side by side, giving tickets to whoever seems to linger. */
final class AttendantStep extends KioskStep {
  private final Shift shift;

  AttendantStep(KioskStep before, int players) {
    super(before);
    shift = new Shift(players, session.seeds().getAsLong());

    Table foot = new Table();
    for (int index = 0; index < players; index++) {
      int player = index;
      float gap = player > 0 ? 20 : 0;
      String key = players == 1 ? "kiosk.ticket" : "kiosk.ticket." + player;
      Button ticket = Button.of(painter, key, BIG_BUTTON, () -> press(player));
      foot.add(ticket.style(player == 0 ? Button.Style.PRIMARY : Button.Style.ACCENT))
          .grow()
          .uniformX()
          .prefWidth(0)
          .maxWidth(640)
          .padLeft(gap);
    }
    lay(AttendantRoom.all(painter, shift), foot);
  }

  @Override
  public void act(float delta) {
    shift.advance(delta);
    super.act(delta);
    if (shift.isOver()) {
      flow.show(new RevealStep(this, shift));
    }
  }

  @Override
  String headline() {
    return Texts.get("kiosk.shift");
  }

  @Override
  String line() {
    return Texts.get("kiosk.shift.line", (int) Math.ceil(shift.secondsLeft()));
  }

  @Override
  void press(int player) {
    shift.offer(Math.min(player, shift.attendants() - 1));
  }

  @Override
  boolean isLive() {
    return true;
  }
}
