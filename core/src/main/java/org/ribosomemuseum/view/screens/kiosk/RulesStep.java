package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ribosomemuseum.game.kiosk.Shift;
import org.ribosomemuseum.game.museum.RibosomeMuseum;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.scenes.museum.VisitorRenderer;

/** The whole of the rules, in three pictures. */
final class RulesStep extends KioskStep {
  private static final float READING_SECONDS = 2;
  private static final float SIZE = 3;

  private final int players;
  private float seconds;

  RulesStep(KioskStep before, int players) {
    super(before);
    this.players = players;
    Table cards = new Table();
    cards.defaults().grow().uniformX().prefWidth(0).minWidth(0);
    for (Kind kind : Kind.BOTH) {
      boolean lover = kind == Kind.CORRECT;
      cards
          .add(
              picture(
                  "kiosk.brief." + Texts.keyOf(kind),
                  box -> drawKind(box, kind),
                  () -> Texts.get("kiosk.brief.ticket", TicketHolderRow.points(kind)),
                  lover ? ThemeColour.CORRECT : ThemeColour.WRONG))
          .padRight(16);
    }
    cards.add(
        picture(
            "kiosk.brief.coat",
            this::drawCoats,
            () -> Texts.get("kiosk.brief.watch"),
            ThemeColour.TEXT));
    lay(
        cards,
        footWith(bigButton(() -> Texts.get("kiosk.start"), () -> seconds > READING_SECONDS)));
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    seconds += delta;
  }

  @Override
  String headline() {
    return Texts.get("kiosk.brief");
  }

  @Override
  String line() {
    return Texts.get("kiosk.brief.players." + players);
  }

  @Override
  void press(int player) {
    if (seconds > READING_SECONDS) {
      session.ledger().begin(players);
      flow.show(new AttendantStep(this, players));
    }
  }

  private Card picture(
      String key, Consumer<Rectangle> drawing, Supplier<String> moral, ThemeColour ink) {
    Card card = card();
    card.add(new DrawnWidget(drawing)).growY().row();
    card.add(centred(TextStyle.heavy(34), () -> Texts.get(key)).wrapped()).height(96).row();
    card.add(centred(TextStyle.heavy(30), moral).ink(ink));
    return card;
  }

  /** The bar under each is as long as their usual stay. */
  private void drawKind(Rectangle box, Kind kind) {
    boolean lover = kind == Kind.CORRECT;
    Vector2 at = box.getCenter(new Vector2()).add(0, 18);
    VisitorRenderer.drawStanding(
        painter, RibosomeMuseum.kind(kind), 2 * kind.ordinal(), at.x, at.y, SIZE, 1);
    painter
        .ink(ThemeColour.WHITE)
        .sprite(
            lover ? "museum/thought-love" : "museum/thought-bored", at.x + 100, at.y + 80, 2, 0);
    float length = 250;
    float left = at.x - length / 2 + 22;
    float y = at.y - 138;
    float filled = length * (float) (Shift.meanStay(kind) / Shift.meanStay(Kind.CORRECT));
    painter.ink(ThemeColour.WHITE).sprite("kiosk/stopwatch", left - 30, y, 1, 0);
    painter.ink(ThemeColour.TRACK).rounded(left, y - 11, length, 22, 11);
    painter
        .ink(lover ? ThemeColour.CORRECT : ThemeColour.STAR)
        .rounded(left, y - 11, filled, 22, lover ? 11 : 0);
  }

  private void drawCoats(Rectangle box) {
    Vector2 at = box.getCenter(new Vector2()).add(0, 18);
    for (int side = -1; side <= 1; side += 2) {
      RaincoatRenderer.draw(painter, side + 2, at.x + 78 * side, at.y, SIZE, 0, 1);
    }
    painter
        .ink(ThemeColour.MUTED)
        .text(Texts.get("kiosk.unknown"), TextStyle.heavy(60), at.x, at.y + 96, Align.center);
  }
}
