package org.ribosomemuseum.view.kit.plot;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.function.IntToDoubleFunction;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** Rules a trade-off's drawing where each star begins, on the side of a limit that keeps it. */
public record StarLines(Painter painter, TradeOffDrawing drawing, IntToDoubleFunction starAt) {
  private static final float GAP = 15;

  /** For a goal that goes up. Where lines crowd, the stars step aside. */
  public void addLevels(double limit) {
    Rectangle area = drawing.area();
    float tight = drawing.tight();
    float edge = tight > 0 ? area.x + area.width : area.x;
    float end = edge - 10 * tight;
    float lastY = Float.NaN;
    for (int stars = 1; stars <= Challenge.MOST_STARS; stars++) {
      float y = drawing.y(starAt.applyAsDouble(stars));
      if (y > area.y && y < area.y + area.height) {
        drawing.addDashes(new Vector2(drawing.x(limit), y), new Vector2(edge, y), ThemeColour.STAR);
        end = Math.abs(lastY - y) < GAP ? end - tight * stars * GAP : edge - 10 * tight;
        lastY = y;
        addStars(stars, new Vector2(end, y), new Vector2(-tight * GAP, 0));
      }
    }
  }

  /** For a goal that goes across, under a ceiling. */
  public void addColumns(double ceiling) {
    Rectangle area = drawing.area();
    for (int stars = 1; stars <= Challenge.MOST_STARS; stars++) {
      float x = drawing.x(starAt.applyAsDouble(stars));
      if (x > area.x && x < area.x + area.width) {
        drawing.addDashes(
            new Vector2(x, area.y), new Vector2(x, drawing.y(ceiling)), ThemeColour.STAR);
        addStars(stars, new Vector2(x, area.y + 12), new Vector2(0, GAP));
      }
    }
  }

  private void addStars(int count, Vector2 first, Vector2 step) {
    for (int star = 0; star < count; star++) {
      Vector2 place = first.cpy().mulAdd(step, star);
      drawing.add(
          () -> {
            painter.ink(ThemeColour.CARD).sprite("icon/star", place.x, place.y, 0.85f, 0);
            painter.ink(ThemeColour.STAR).sprite("icon/star", place.x, place.y, 0.62f, 0);
          });
      drawing.labels().avoid(place, 8);
    }
  }
}
