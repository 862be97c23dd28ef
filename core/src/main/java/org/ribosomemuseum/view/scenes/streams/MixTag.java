package org.ribosomemuseum.view.scenes.streams;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.museum.VisitorLooks;

/** A tag with the share of the wanted among those in one place, over a bar of all the kinds. */
public final class MixTag {
  public static final float HEIGHT = 44;

  private static final TextStyle SHARE = TextStyle.heavy(14);
  private static final TextStyle NOTE = TextStyle.bold(11);
  private static final int MOST_DIGITS = 7;

  private final List<VisitorKind> kinds;
  private final double[] shares;
  private final String share;
  private final String who;
  private final Rectangle box;

  /** Its words grow with its box, from the usual height. */
  public MixTag(List<VisitorKind> kinds, double[] shares, String who, Rectangle box) {
    this.kinds = kinds;
    this.shares = shares;
    this.who = who;
    this.box = box;
    share =
        words(
            kinds.stream()
                .filter(VisitorKind::wanted)
                .mapToDouble(kind -> shares[kind.index()])
                .sum());
  }

  /** Near to all, it takes the digits that tell it from all. */
  public static String words(double share) {
    if (share > 0.985 && share < 1 - 1e-12) {
      int digits = (int) Math.min(MOST_DIGITS, Math.max(3, Math.ceil(-Math.log10(1 - share))));
      return Numbers.percent(Math.min(share, 1 - Math.pow(10, -digits)), digits);
    }
    return Numbers.percent(share, share > 0.845 ? 3 : share < 0.01 ? 1 : 2);
  }

  public void draw(Painter painter) {
    float zoom = box.height / HEIGHT;
    float width = box.width / zoom;
    painter.enter(box.x, box.y, zoom);
    painter.ink(ThemeColour.WHITE).rounded(0, 0, width, HEIGHT, 7);
    painter
        .ink(ThemeColour.DARK)
        .text(
            share,
            painter.metrics().fit(share, SHARE, width - 4),
            width / 2,
            HEIGHT - 11,
            Align.center);
    painter.text(
        who, painter.metrics().fit(who, NOTE, width - 6), width / 2, HEIGHT - 24, Align.center);
    float x = 5;
    // The wanted come first, so that their part of the bar is in one piece.
    for (int pass = 0; pass < 2; pass++) {
      for (int kind = 0; kind < shares.length; kind++) {
        if (kinds.get(kind).wanted() == (pass == 0)) {
          float part = (float) shares[kind] * (width - 10);
          painter.colour(VisitorLooks.colour(kinds.get(kind))).rect(x, 5, part, 7);
          x += part;
        }
      }
    }
    painter.restore();
  }
}
