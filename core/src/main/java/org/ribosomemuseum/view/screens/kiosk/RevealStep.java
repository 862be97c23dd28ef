package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.ribosomemuseum.game.kiosk.Shift;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;

/** The coats come off, and show who was who. A duel ends here. */
final class RevealStep extends KioskStep {
  /** Long enough that the last presses of a shift do not skip it. */
  private static final float LEAST_SECONDS = TicketHolderRow.SECONDS + 1;

  private final Shift shift;
  private float seconds;

  RevealStep(KioskStep before, Shift shift) {
    super(before);
    this.shift = shift;
    Table cards = new Table();
    for (int player = 0; player < shift.attendants(); player++) {
      cards.add(cardOf(player)).grow().uniformX().prefWidth(0).padLeft(player > 0 ? 20 : 0);
    }
    Table foot =
        footWith(
            bigButton(
                () -> Texts.get(isDuel() ? "kiosk.rematch" : "kiosk.next"),
                () -> seconds > LEAST_SECONDS));
    if (isDuel()) {
      Runnable robot = () -> flow.show(new RobotStep(this, OptionalInt.empty()));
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
    if (!isRevealed()) {
      return Texts.get("kiosk.reveal.line");
    }
    return Texts.get(
        !isDuel() && shift.balance(0) < 0 ? "kiosk.reveal.hasty" : "kiosk.reveal.lesson");
  }

  @Override
  void press(int player) {
    if (seconds > LEAST_SECONDS) {
      flow.show(
          isDuel() ? new RulesStep(this, 2) : new RobotStep(this, OptionalInt.of(shift.points(0))));
    }
  }

  private boolean isDuel() {
    return shift.attendants() > 1;
  }

  private boolean isRevealed() {
    return seconds > TicketHolderRow.SECONDS;
  }

  private Card cardOf(int player) {
    Card card = card();
    if (isDuel()) {
      card.add(
              centred(WORDS, () -> Texts.get("kiosk.player", player + 1))
                  .ink(player == 0 ? ThemeColour.CORRECT : ThemeColour.EXACT))
          .row();
    }
    List<Shift.Guest> holders = shift.tickets(player);
    card.add(
            holders.isEmpty()
                ? centred(TextStyle.heavy(34), () -> Texts.get("kiosk.no-tickets"))
                    .ink(ThemeColour.MUTED)
                : new TicketHolderRow(painter, holders))
        .growY()
        .row();
    Supplier<String> counts =
        () ->
            Texts.get(
                "museum.holder-counts",
                shift.count(player, Kind.CORRECT),
                shift.count(player, Kind.WRONG));
    // A duel between two who both lost points still has a winner, so it shows the loss.
    long points = isDuel() ? shift.balance(player) : shift.points(player);
    Supplier<String> total =
        () ->
            Texts.get(
                "kiosk.points",
                points < 0 ? Texts.get("kiosk.minus", -points) : Numbers.count(points));
    card.add(centred(WORDS, () -> isRevealed() ? counts.get() : "")).row();
    card.add(centred(TextStyle.heavy(46), () -> isRevealed() ? total.get() : ""));
    return card;
  }
}
