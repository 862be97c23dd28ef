package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.utils.Align;
import java.util.List;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.game.scoring.MissedStretch;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Slider;

/** A slider's track, marked where it would miss a limit, and with any advice's arrow. */
final class LimitTrack implements Slider.Track {
  private static final float KEPT = 8;
  private static final float MISSED = 16;

  private final TextStyle type = Accessibility.legible(TextStyle.bold(11));

  private final Painter painter;
  private final Scale scale;
  private List<MissedStretch> missed = List.of();
  private List<String> words = List.of();
  private boolean allMissed;
  private double advised = Double.NaN;

  LimitTrack(Painter painter, Scale scale) {
    this.painter = painter;
    this.scale = scale;
  }

  void mark(List<MissedStretch> stretches) {
    missed = stretches;
    allMissed =
        stretches.stream().mapToInt(each -> each.last() - each.first() + 1).sum() > scale.steps();
    words =
        stretches.stream()
            .map(each -> Texts.get("plot.outside." + Texts.keyOf(each.limit().measure().family())))
            .toList();
  }

  boolean isAllMissed() {
    return allMissed;
  }

  /** Not a number, for no arrow. */
  void advise(double value) {
    advised = value;
  }

  /** A handle that is let go beside the arrow takes its value. */
  double snapped(double value) {
    boolean near =
        !Double.isNaN(advised)
            && scale.steps() > Slider.FEW_NOTCHES
            && Math.abs(scale.nearestNotch(value) - scale.nearestNotch(advised)) <= 3;
    return near ? advised : value;
  }

  @Override
  public void draw(Slider slider, float y) {
    painter
        .ink(ThemeColour.FILL)
        .rounded(slider.getX(), y - KEPT / 2, slider.getWidth(), KEPT, KEPT);
    for (int notch = 0; notch <= scale.steps() && scale.steps() <= Slider.FEW_NOTCHES; notch++) {
      painter.circle(x(slider, notch), y, KEPT - 1);
    }
    for (int i = 0; i < missed.size(); i++) {
      drawStretch(slider, missed.get(i), words.get(i), y);
    }
  }

  @Override
  public void drawOverHandle(Slider slider, float y) {
    if (!Double.isNaN(advised)) {
      float x = slider.getX() + slider.handleX(advised);
      painter.ink(ThemeColour.CARD).sprite("icon/arrowhead", x, y - 15, 1.25f, 90);
      painter.ink(ThemeColour.VIOLET).rect(x - 1.5f, y - 12, 3, 24);
      painter.sprite("icon/arrowhead", x, y - 15, 0.95f, 90);
    }
  }

  private void drawStretch(Slider slider, MissedStretch stretch, String name, float y) {
    boolean fromEnd = stretch.first() == 0;
    boolean toEnd = stretch.last() == scale.steps();
    float left = fromEnd ? slider.getX() : x(slider, stretch.first() - 0.5f);
    float right = toEnd ? slider.getX() + slider.getWidth() : x(slider, stretch.last() + 0.5f);
    painter.ink(ThemeColour.CARD).rect(left, y - MISSED / 2, right - left, MISSED);
    painter.ink(ThemeColour.ALERT, 0.24f).rounded(left, y - MISSED / 2, right - left, MISSED, 3);
    painter.ink(ThemeColour.ALERT, fromEnd ? 0 : 1).rect(left - 1, y - 10, 2, 20);
    painter.ink(ThemeColour.ALERT, toEnd ? 0 : 1).rect(right - 1, y - 10, 2, 20);
    // The words take the longer side of the handle.
    float handle = slider.getX() + slider.handleX();
    float before = Math.min(right, handle - Slider.HANDLE - 5);
    float after = Math.max(left, handle + Slider.HANDLE + 5);
    float from = before - left > right - after ? left : after;
    float to = before - left > right - after ? before : right;
    if (painter.metrics().width(name, type) + 6 < to - from) {
      painter.ink(ThemeColour.TEXT).text(name, type, (from + to) / 2, y, Align.center);
    }
  }

  private float x(Slider slider, float notch) {
    return slider.getX()
        + Slider.HANDLE
        + notch / scale.steps() * (slider.getWidth() - 2 * Slider.HANDLE);
  }
}
