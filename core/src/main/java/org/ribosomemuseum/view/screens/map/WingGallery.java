package org.ribosomemuseum.view.screens.map;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import java.util.Arrays;
import org.ribosomemuseum.game.museum.RibosomeMuseum;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.museum.VisitorRenderer;

/** A side wing's own gallery: a painting for each level won, and a visitor for each star. */
final class WingGallery extends Widget {
  private final Painter painter;
  private final int[] stars;
  private final int places;

  /** The stars of each of the wing's levels. */
  WingGallery(Painter painter, int[] stars) {
    this.painter = painter;
    this.stars = Arrays.stream(stars).filter(each -> each > 0).toArray();
    places = stars.length;
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    MapRoom.drawShell(painter, this, WingRoom.PAPER, (float) stars.length / places);
    if (stars.length == 0) {
      painter
          .ink(ThemeColour.DARK)
          .text(
              Texts.get("map.empty-wing"),
              TextStyle.BODY,
              getX() + getWidth() / 2,
              getY() + MapRoom.FLOOR / 2,
              Align.center);
    }
    float pitch = getWidth() / places;
    float y = getY() + (MapRoom.FLOOR + getHeight()) / 2 + 8;
    float scale = Math.min(0.8f, Math.min(pitch / 140, (getHeight() - MapRoom.FLOOR - 24) / 80));
    for (int place = 0; place < places; place++) {
      float x = getX() + (place + 0.5f) * pitch;
      if (place >= stars.length) {
        painter.ink(ThemeColour.EDGE).rect(x - 56 * scale, y - 38 * scale, 112 * scale, 76 * scale);
        painter
            .ink(ThemeColour.TRACK)
            .rect(x - 56 * scale + 2, y - 38 * scale + 2, 112 * scale - 4, 76 * scale - 4);
        continue;
      }
      painter.ink(ThemeColour.WHITE).still("museum/painting-" + place % 5, x, y, scale);
      for (int visitor = 0; visitor < stars[place]; visitor++) {
        VisitorRenderer.drawStanding(
            painter,
            RibosomeMuseum.kind(Kind.CORRECT),
            place + 2 * visitor,
            x + 32 * (visitor - (stars[place] - 1) / 2f),
            getY() + 32,
            0.7f,
            1);
      }
    }
  }
}
