package org.ribosomemuseum.view.screens.raincoats;

import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.Supplier;
import org.ribosomemuseum.game.kiosk.Shift;
import org.ribosomemuseum.game.kiosk.ShiftReview;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;

/** One attendant's ticket holders, whose coats come off, and then the count and the points. */
public final class CoatsOffCard extends Container<Card> {
  /** By when the last coat is off. */
  public static final float SECONDS = TicketHolderRow.SECONDS;

  private static final TextStyle WORDS = TextStyle.bold(26);

  private final Painter painter;
  private float seconds;

  public CoatsOffCard(Painter painter, Shift shift, int player, long points) {
    this.painter = painter;
    boolean duel = shift.attendants() > 1;
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(16, 24, 16, 24).defaults().minWidth(0).prefWidth(0);
    if (duel) {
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

    Supplier<String> total =
        () ->
            Texts.get(
                "kiosk.points",
                points < 0 ? Texts.get("kiosk.minus", -points) : Numbers.count(points));
    card.add(centred(WORDS, () -> seconds > SECONDS ? counts.get() : "")).row();
    card.add(centred(TextStyle.heavy(46), () -> seconds > SECONDS ? total.get() : ""));
    if (duel) {
      // Alone, the line over the card says it.
      ShiftReview review = ShiftReview.of(shift, player);
      card.row();
      card.add(centred(TextStyle.regular(22), () -> seconds > SECONDS ? review.words() : ""));
    }
    fill().setActor(card);
  }

  /**
   * The line over the cards, so many seconds after they appeared: why the points are low, if so.
   */
  public static String lesson(Shift shift, float seconds) {
    if (seconds <= SECONDS) {
      return Texts.get("kiosk.reveal.line");
    }
    ShiftReview review = ShiftReview.of(shift, 0);
    return shift.attendants() == 1 && review.reason() != ShiftReview.Reason.GOOD
        ? review.words()
        : Texts.get("kiosk.reveal.lesson");
  }

  @Override
  public void act(float delta) {
    seconds += delta;
    super.act(delta);
  }

  private LiveLabel centred(TextStyle type, Supplier<String> words) {
    return new LiveLabel(painter, type, words).align(Align.center);
  }
}
