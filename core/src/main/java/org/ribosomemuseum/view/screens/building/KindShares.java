package org.ribosomemuseum.view.screens.building;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.museum.VisitorLooks;
import org.ribosomemuseum.view.scenes.streams.MixTag;

/** A word, and then a share for each kind behind its mark, on one line. */
final class KindShares extends Widget {
  private final Painter painter;
  private final List<VisitorKind> kinds;
  private final String heading;
  private final String[] shares;

  KindShares(Painter painter, List<VisitorKind> kinds, String heading) {
    this.painter = painter;
    this.kinds = kinds;
    this.heading = heading;
    shares = new String[kinds.size()];
    Arrays.fill(shares, "");
  }

  void show(IntToDoubleFunction shareOfKind) {
    Arrays.setAll(shares, kind -> MixTag.words(shareOfKind.applyAsDouble(kind)));
  }

  @Override
  public float getPrefHeight() {
    return 22;
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    float y = getY() + getHeight() / 2;
    float left = painter.metrics().width(heading, TextStyle.regular(12)) + 7;
    float pitch = Math.min(70, (getWidth() - left) / shares.length);
    painter.ink(ThemeColour.MUTED).text(heading, TextStyle.regular(12), getX(), y, Align.left);
    for (int kind = 0; kind < shares.length; kind++) {
      float x = getX() + left + kind * pitch;
      VisitorLooks.drawMark(
          painter.colour(VisitorLooks.colour(kinds.get(kind))), kinds.get(kind), x + 5, y, 5);
      painter
          .ink(ThemeColour.TEXT)
          .text(
              shares[kind],
              Accessibility.legible(
                  painter.metrics().fit(shares[kind], TextStyle.bold(12), pitch - 14)),
              x + 13,
              y,
              Align.left);
    }
  }
}
