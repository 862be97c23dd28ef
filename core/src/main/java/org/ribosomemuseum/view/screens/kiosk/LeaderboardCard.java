package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.kiosk.Day;
import org.ribosomemuseum.game.kiosk.Ledger;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;

/** The day's best. A visitor's own score is picked out, in the last line if it is no higher. */
final class LeaderboardCard extends Container<Card> {
  private static final int LINES = 6;

  private final Painter painter;
  private final Ledger ledger;
  private final Day.@Nullable Score own;
  private Day shown;

  LeaderboardCard(Painter painter, Ledger ledger, Day.@Nullable Score own) {
    this.painter = painter;
    this.ledger = ledger;
    this.own = own;
    shown = ledger.today();
    fill().setActor(card());
  }

  /** The loop may run past midnight. */
  @Override
  public void act(float delta) {
    if (!ledger.today().equals(shown)) {
      shown = ledger.today();
      setActor(card());
    }
    super.act(delta);
  }

  private Card card() {
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(12).defaults().minWidth(0).prefWidth(0);
    card.add(
            new LiveLabel(painter, TextStyle.heavy(34), () -> Texts.get("kiosk.board"))
                .align(Align.center))
        .padBottom(6)
        .row();
    List<Day.Score> best = new ArrayList<>(shown.ranked().stream().limit(LINES).toList());
    if (own != null && !best.contains(own) && best.size() == LINES) {
      best.set(LINES - 1, own);
    }
    best.forEach(score -> card.add(line(score)).height(Accessibility.isCompact() ? 54 : 62).row());
    if (best.size() < LINES / 2) {
      DrawnWidget star =
          new DrawnWidget(
              box ->
                  painter
                      .ink(ThemeColour.STAR)
                      .sprite("icon/star", box.x + box.width / 2, box.y + 70, 5, 0));
      card.add(star).growY().row();
      Supplier<String> words =
          () -> Texts.get(best.isEmpty() ? "kiosk.board.empty" : "kiosk.board.room");
      card.add(
              new LiveLabel(painter, KioskStep.WORDS, words)
                  .wrapped()
                  .align(Align.center)
                  .ink(ThemeColour.MUTED))
          .expandY()
          .top();
    }
    return card;
  }

  private Card line(Day.Score score) {
    Card line = new Card(painter, score.equals(own) ? ThemeColour.WARNING : ThemeColour.CARD);
    line.pad(0, 10, 0, 10);
    line.add(new LiveLabel(painter, TextStyle.heavy(26), String.valueOf(shown.placeOf(score))))
        .minWidth(18)
        .padRight(10);
    line.add(new LiveLabel(painter, TextStyle.bold(26), score::name))
        .growX()
        .minWidth(0)
        .prefWidth(0);
    LiveLabel points =
        new LiveLabel(painter, TextStyle.heavy(26), () -> Numbers.count(score.points()));
    line.add(points).padLeft(8);
    return line;
  }
}
