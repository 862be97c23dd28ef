package org.ribosomemuseum.view.screens.raincoats;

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
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.museum.VisitorRenderer;

/** The whole of the rules, in three pictures. */
public final class RaincoatRules extends Table {
  private static final float SIZE = 3;

  private final Painter painter;

  public RaincoatRules(Painter painter) {
    this.painter = painter;
    defaults().grow().uniformX().prefWidth(0).minWidth(0);
    for (Kind kind : Kind.BOTH) {
      add(picture(
              "kiosk.brief." + Texts.keyOf(kind),
              box -> drawKind(box, kind),
              () -> Texts.get("kiosk.brief.ticket", TicketHolderRow.points(kind)),
              kind == Kind.CORRECT ? ThemeColour.CORRECT : ThemeColour.WRONG))
          .padRight(16);
    }
    add(
        picture(
            "kiosk.brief.coat",
            this::drawCoats,
            () -> Texts.get("kiosk.brief.watch"),
            ThemeColour.TEXT));
  }

  private Card picture(
      String key, Consumer<Rectangle> drawing, Supplier<String> moral, ThemeColour ink) {
    Card card = Layouts.column(new Card(painter, ThemeColour.CARD));
    card.pad(16, 24, 16, 24).defaults().minWidth(0).prefWidth(0);
    card.add(new DrawnWidget(drawing)).growY().row();
    card.add(
            new LiveLabel(painter, TextStyle.heavy(34), () -> Texts.get(key))
                .align(Align.center)
                .wrapped())
        .height(96)
        .row();
    card.add(new LiveLabel(painter, TextStyle.heavy(30), moral).align(Align.center).ink(ink));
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
