package org.ribosomemuseum.view.scenes.tuning;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Align;
import java.util.Optional;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.streams.MixTag;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/**
 * A board in the scene for one measure: a bar against its limit, or for the goal its value and
 * stars.
 */
final class MeasureBoard {
  /** A limit that is kept by more than this factor has room to spare. */
  private static final double SPARE = 1.15;

  /** How many times its height a board must be wide for a long title. */
  private static final float WIDE = 3.7f;

  private static final float MARK = 0.5f;
  private static final TextStyle TITLE = TextStyle.bold(11);
  private static final TextStyle READING = TextStyle.heavy(14);

  private final Rectangle box;
  private final String title;
  private final String reading;
  private final ThemeColour ink;
  private final boolean limited;
  private final float filled;

  MeasureBoard(Try shown, Measure measure, ViewMode view, Rectangle box) {
    this.box = box;
    double value = shown.measure(measure);
    Optional<Limit> limit = shown.level().limitOn(measure);
    limited = limit.isPresent();
    SteadyState exact = shown.exact();
    // Two sliders pull at the energy, so both of its factors are given where they fit.
    title =
        measure == Measure.ENERGY && box.width / box.height > WIDE
            ? Texts.get(
                "board.energy",
                Numbers.brief(exact.gtpPerResidue(), 2),
                Numbers.brief(exact.model().settings().drive(), 2))
            : ViewWording.name(view, measure);
    if (limit.isEmpty()) {
      reading = ViewWording.withShortUnit(view, measure, value, 3);
      ink = ThemeColour.DARK;
      filled = 0;
      return;
    }
    double ratio = Math.max(0, value / limit.get().bound());
    boolean met = limit.get().isMetBy(shown.exact());
    String family = Texts.keyOf(measure.family());
    boolean spare = Math.max(ratio, 1 / ratio) > SPARE;
    reading =
        Texts.get(!met ? "plot.outside." + family : spare ? "board.spare." + family : "board.just");
    ink = met ? ThemeColour.EXACT : ThemeColour.ALERT;
    // Nothing is at the left, the limit in the middle, and no value is off the bar.
    double cubed = Math.pow(ratio, 3);
    filled = (float) (cubed / (1 + cubed));
  }

  void draw(Painter painter, int stars) {
    float zoom = box.height / MixTag.HEIGHT;
    float width = box.width / zoom;
    float top = MixTag.HEIGHT;
    painter.enter(box.x, box.y, zoom);
    painter.dayInk(ink).rounded(-2, -2, width + 4, MixTag.HEIGHT + 4, 9);
    painter.ink(ThemeColour.WHITE).rounded(0, 0, width, MixTag.HEIGHT, 7);
    painter
        .ink(ThemeColour.DARK)
        .text(
            title,
            painter.metrics().fit(title, TITLE, width - 6),
            width / 2,
            top - 9,
            Align.center);
    painter
        .dayInk(ink)
        .text(
            reading,
            painter.metrics().fit(reading, READING, width - 14),
            width / 2,
            top - 22,
            Align.center);
    if (limited) {
      painter.dayInk(ThemeColour.TRACK).rect(5, 4, width - 10, 7);
      painter.dayInk(ink).rect(5, 4, filled * (width - 10), 7);
      painter.ink(ThemeColour.DARK).rect(4 + MARK * (width - 10), 2, 2, 11);
    }
    for (int star = 0; star < Par.MAX_STARS && !limited; star++) {
      painter
          .dayInk(star < stars ? ThemeColour.STAR : ThemeColour.TRACK)
          .sprite("icon/star", width / 2 + 16 * (star - 1), 7.5f, star < stars ? 0.58f : 0.42f, 0);
    }
    painter.restore();
  }
}
