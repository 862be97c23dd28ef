package org.ribosomemuseum.view.scenes.streams;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Align;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.museum.VisitorLooks;

/** A tag that says how many of each kind end at one place. */
public final class CountTag {
  /** Counts are of so many visitors who come in. */
  public static final int ARRIVALS = 1000;

  private static final float CELL = 43;
  private static final float LINE = 15;
  private static final float PAD = 6;
  public static final float LEAST_WIDTH = 98;
  private static final TextStyle TITLE = TextStyle.bold(11);
  private static final TextStyle COUNT = TextStyle.heavy(12);

  private final String title;
  private final ThemeColour ink;
  private final List<VisitorKind> kinds;
  private final String[] counts;
  private final int across;
  private final float zoom;
  private final Rectangle box = new Rectangle();

  /** It takes two lines of counts if one would be wider than the room that it has. */
  public CountTag(
      String title,
      ThemeColour ink,
      List<VisitorKind> kinds,
      double[] perArrival,
      float room,
      float zoom) {
    this.zoom = zoom;
    this.title = title;
    this.ink = ink;
    this.kinds = kinds;
    counts = new String[kinds.size()];
    Arrays.setAll(counts, kind -> words(ARRIVALS * perArrival[kind]));
    across = kinds.size() * CELL + 2 * PAD <= room / zoom ? kinds.size() : 2;
    int lines = (kinds.size() + across - 1) / across;
    box.setSize(
        zoom * Math.max(LEAST_WIDTH, across * CELL + 2 * PAD), zoom * ((1 + lines) * LINE + 5));
  }

  /** Where it is, for its owner to set. */
  public Rectangle box() {
    return box;
  }

  /** With the counts of a real day, by kind, in place of the exact ones if they are given. */
  public void draw(Painter painter, int @Nullable [] counted) {
    float width = box.width / zoom;
    float height = box.height / zoom;
    painter.enter(box.x, box.y, zoom);
    painter.ink(ThemeColour.DARK, 0.25f).rounded(0, -1.5f, width, height, 7);
    painter.ink(ThemeColour.WHITE).rounded(0, 0, width, height, 7);
    float y = height - 10;
    painter
        .dayInk(ink)
        .text(title, painter.metrics().fit(title, TITLE, width - 2 * PAD + 2), PAD, y, Align.left);
    for (int kind = 0; kind < counts.length; kind++) {
      float x = PAD + kind % across * CELL;
      int line = 1 + kind / across;
      painter.colour(VisitorLooks.colour(kinds.get(kind)));
      VisitorLooks.drawMark(painter, kinds.get(kind), x + 5, y - line * LINE, 5);
      painter
          .ink(ThemeColour.DARK)
          .text(
              counted == null ? counts[kind] : Numbers.count(counted[kind]),
              COUNT,
              x + 13,
              y - line * LINE,
              Align.left);
    }
    painter.restore();
  }

  private static String words(double count) {
    if (count >= 9.95) {
      return String.valueOf(Math.round(count));
    }
    return count > 0 && count < 0.05
        ? Texts.get("stream.few")
        : Numbers.local(Math.round(10 * count) / 10.0);
  }
}
