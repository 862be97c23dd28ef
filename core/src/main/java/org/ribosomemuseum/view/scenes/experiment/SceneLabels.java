package org.ribosomemuseum.view.scenes.experiment;

import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** The labels that the experiments' scenes share. */
public final class SceneLabels {
  private static final TextStyle WORDS = TextStyle.bold(14);

  private SceneLabels() {}

  /** A quiet caption, from its left end, shrunk to fit a width. */
  public static void caption(Painter painter, String words, float x, float y, float width) {
    painter
        .ink(ThemeColour.MUTED)
        .text(words, painter.metrics().fit(words, TextStyle.SMALL, width), x, y, Align.left);
  }

  /** Words on a dark pill, centred on a point. */
  public static void pill(
      Painter painter, String words, ThemeColour ink, float x, float y, float alpha) {
    float half = painter.metrics().width(words, WORDS) / 2 + 11;
    painter.ink(ThemeColour.BACKGROUND, 0.9f * alpha).rounded(x - half, y - 13, 2 * half, 26, 13);
    painter.ink(ink, alpha).text(words, WORDS, x, y, Align.center);
  }
}
