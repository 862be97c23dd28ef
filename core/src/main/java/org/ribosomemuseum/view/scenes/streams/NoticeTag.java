package org.ribosomemuseum.view.scenes.streams;

import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** A few words on a pill, about what is going on at one place in a scene. */
public record NoticeTag(String words, ThemeColour fill, float x, float y, float zoom) {
  private static final TextStyle WORDS = TextStyle.bold(11);
  private static final float HEIGHT = 18;

  public void draw(Painter painter) {
    painter.enter(x, y, zoom);
    float width = painter.metrics().width(words, WORDS) + 14;
    painter.ink(fill).rounded(-width / 2, -HEIGHT / 2, width, HEIGHT, 9);
    painter.ink(ThemeColour.DARK).text(words, WORDS, 0, 0, Align.center);
    painter.restore();
  }
}
