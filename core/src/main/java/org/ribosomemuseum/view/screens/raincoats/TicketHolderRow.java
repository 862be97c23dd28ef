package org.ribosomemuseum.view.screens.raincoats;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import org.ribosomemuseum.game.kiosk.Shift;
import org.ribosomemuseum.game.museum.RibosomeMuseum;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.SoundEvent;
import org.ribosomemuseum.view.scenes.museum.VisitorRenderer;

/** An attendant's ticket holders, whose coats come off one after another. */
final class TicketHolderRow extends Widget {
  /** By when the last coat is off. */
  static final float SECONDS = 4;

  private static final float FLIGHT_SECONDS = 0.5f;
  private static final float LEAST_LABELLED = 1.5f;

  private final Painter painter;
  private final List<Shift.Guest> holders;
  private float seconds;

  TicketHolderRow(Painter painter, List<Shift.Guest> holders) {
    this.painter = painter;
    this.holders = holders;
  }

  /** What a ticket to one of a kind is worth, with its sign. */
  static String points(Kind kind) {
    return kind == Kind.CORRECT
        ? Texts.get("kiosk.plus", Shift.RIGHT_POINTS)
        : Texts.get("kiosk.minus", -Shift.WRONG_POINTS);
  }

  @Override
  public void act(float delta) {
    for (int place = 0; place < holders.size(); place++) {
      if (seconds <= start(place) && seconds + delta > start(place)) {
        fire(
            new SoundEvent(holders.get(place).kind() == Kind.CORRECT ? Sound.TICKET : Sound.ERROR));
      }
    }
    seconds += delta;
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    int rows = 1;
    while (size(rows + 1) > size(rows)) {
      rows++;
    }
    float size = size(rows);
    int columns = columns(rows);
    for (int place = 0; place < holders.size(); place++) {
      int row = place / columns;
      int inRow = Math.min(columns, holders.size() - row * columns);
      float x = getX() + getWidth() / 2 + (place % columns - (inRow - 1) / 2f) * 52 * size;
      float y = getY() + getHeight() / 2 + ((rows - 1) / 2f - row) * 98 * size + 8 * size;
      drawHolder(
          holders.get(place),
          x,
          y,
          size,
          MathUtils.clamp((seconds - start(place)) / FLIGHT_SECONDS, 0, 1));
    }
  }

  private void drawHolder(Shift.Guest guest, float x, float y, float size, float off) {
    if (off == 0) {
      RaincoatRenderer.draw(painter, guest.number(), x, y, size, 0, 1);
      return;
    }
    VisitorRenderer.drawStanding(
        painter, RibosomeMuseum.kind(guest.kind()), guest.number(), x, y, size, 1);
    float lift = Accessibility.sway() * Interpolation.pow2Out.apply(off);
    painter
        .ink(ThemeColour.WHITE, 1 - off * off)
        .sprite("kiosk/coat", x + 16 * size * lift, y + 44 * size * lift, size, -35 * lift);
    boolean lover = guest.kind() == Kind.CORRECT;
    painter.ink(lover ? ThemeColour.CORRECT : ThemeColour.WRONG);
    if (size < LEAST_LABELLED) {
      painter.sprite(lover ? "icon/tick" : "icon/cross", x, y - 47 * size, 0.8f * size, 0);
    } else {
      painter.text(
          points(guest.kind()),
          TextStyle.heavy(Math.round(Math.min(36, 16 * size))),
          x,
          y - 48 * size,
          Align.center);
    }
  }

  private int columns(int rows) {
    return Math.max(1, (holders.size() + rows - 1) / rows);
  }

  private float size(int rows) {
    return Math.min(3.2f, Math.min(getWidth() / (52 * columns(rows)), getHeight() / (98 * rows)));
  }

  private float start(int place) {
    return 0.6f + place * Math.min(0.5f, (SECONDS - 0.6f - FLIGHT_SECONDS) / holders.size());
  }
}
