package org.ribosomemuseum.view.screens.raincoats;

import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.museum.VisitorRenderer;

/** Draws a visitor in the raincoat. It takes no kind, so it can give none away. */
final class RaincoatRenderer {
  private RaincoatRenderer() {}

  /** Centred on a point, with the legs at a share of their full swing. */
  static void draw(
      Painter painter, int look, float x, float y, float scale, float swing, float opacity) {
    painter.ink(ThemeColour.WHITE, opacity).sprite("museum/shadow", x, y, scale, 0);
    for (int side = -1; side <= 1; side += 2) {
      painter.sprite("museum/leg", x + side * (5 + 4 * swing) * scale, y, scale, 0);
    }
    float bob = y + 1.5f * Math.abs(swing) * scale;
    painter
        .colour(VisitorRenderer.skin(look), opacity)
        .sprite("museum/lover-head", x, bob, scale, 0);
    painter.ink(ThemeColour.WHITE, opacity).sprite("kiosk/coat", x, bob, scale, 0);
  }
}
