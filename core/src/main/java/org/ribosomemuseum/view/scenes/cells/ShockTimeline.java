package org.ribosomemuseum.view.scenes.cells;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.simulation.small.Shocks;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.experiment.SceneLabels;

/** The shocks to come, sliding along a line towards now, and what the latest one did. */
final class ShockTimeline {
  static final float HEIGHT = 50;

  private final Rectangle box;

  ShockTimeline(Rectangle box) {
    this.box = box;
  }

  void draw(Painter painter, Shocks shocks, double time) {
    float y = box.y + box.height / 2;
    long next = (long) (time / shocks.period()) + 1;
    String kind = kind(shocks, next);
    painter
        .ink(ThemeColour.MUTED)
        .text(Texts.get("colony.next"), TextStyle.SMALL, box.x, y + 10, Align.left);
    painter
        .ink(ThemeColour.TEXT)
        .text(Texts.get("colony." + kind), TextStyle.bold(14), box.x, y - 8, Align.left);
    float from = box.x + 250;
    float length = box.width - 270;
    painter.ink(ThemeColour.TRACK).rounded(from, y - 3, length + 20, 6, 3);
    painter.ink(ThemeColour.TEXT).rect(from, y - 14, 2, 28);
    SceneLabels.caption(painter, Texts.get("colony.now"), from - 30, y, 40);
    int shown = shocks.streak() + 1;
    for (long shock = next; shock < next + shown; shock++) {
      float ahead = (float) (((double) shock - time / shocks.period()) / shown);
      painter
          .ink(ThemeColour.WHITE, Math.min(1, 12 * (1 - ahead)))
          .sprite("lab/" + kind(shocks, shock), from + 16 + (length - 16) * ahead, y, 0.8f, 0);
    }
  }

  static String kind(Shocks shocks, long shock) {
    return shocks.isFamine(shock) ? "famine" : "drug";
  }
}
