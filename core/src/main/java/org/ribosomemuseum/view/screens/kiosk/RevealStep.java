package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.ribosomemuseum.game.kiosk.Shift;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.screens.raincoats.CoatsOffCard;

/** The coats come off, and show who was who. A duel ends here. */
final class RevealStep extends KioskStep {
  /** Long enough that the last presses of a shift do not skip it. */
  private static final float LEAST_SECONDS = CoatsOffCard.SECONDS + 1;

  private final Shift shift;
  private float seconds;

  RevealStep(KioskStep before, Shift shift) {
    super(before);
    this.shift = shift;
    Table cards = new Table();
    for (int player = 0; player < shift.attendants(); player++) {
      // A duel between two who both lost points still has a winner, so it shows the loss.
      long points = isDuel() ? shift.balance(player) : shift.points(player);
      cards
          .add(new CoatsOffCard(painter, shift, player, points))
          .grow()
          .uniformX()
          .prefWidth(0)
          .padLeft(player > 0 ? 20 : 0);
    }
    Table foot =
        footWith(
            bigButton(
                () -> Texts.get(isDuel() ? "kiosk.rematch" : "kiosk.next"),
                () -> seconds > LEAST_SECONDS));
    if (isDuel()) {
      Runnable robot = () -> flow.show(new RobotStep(this, null));
      foot.add(button("kiosk.meet-robot", robot)).growY().padLeft(20);
    }
    lay(cards, foot);
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    seconds += delta;
  }

  @Override
  String headline() {
    if (!isDuel() || !isRevealed()) {
      return Texts.get("kiosk.reveal");
    }
    int lead = Long.compare(shift.balance(0), shift.balance(1));
    return lead == 0 ? Texts.get("kiosk.draw") : Texts.get("kiosk.wins", lead > 0 ? 1 : 2);
  }

  @Override
  String line() {
    return CoatsOffCard.lesson(shift, seconds);
  }

  @Override
  void press(int player) {
    if (seconds > LEAST_SECONDS) {
      flow.show(isDuel() ? new RulesStep(this, 2) : new RobotStep(this, shift));
    }
  }

  private boolean isDuel() {
    return shift.attendants() > 1;
  }

  private boolean isRevealed() {
    return seconds > CoatsOffCard.SECONDS;
  }
}
