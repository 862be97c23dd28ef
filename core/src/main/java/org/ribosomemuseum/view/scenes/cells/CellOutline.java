package org.ribosomemuseum.view.scenes.cells;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import org.ribosomemuseum.view.kit.paint.Painter;

/** The outline of a rod-shaped cell. */
record CellOutline(float x, float y, float length, float radius) {
  private static final int HAIRS = 34;
  private static final Color WALL = Color.valueOf("86dfcd");
  private static final Color MEMBRANE = Color.valueOf("21776f");
  private static final Color INSIDE = Color.valueOf("12343f");

  CellOutline moved(float newX, float newLength) {
    return new CellOutline(newX, y, newLength, radius);
  }

  /** The nearest x on the line between the centres of its caps. */
  float spine(float from) {
    float half = Math.max(0, length / 2 - radius);
    return MathUtils.clamp(from, x - half, x + half);
  }

  /** Draws the hairs round the edge, which sway with a phase. */
  void drawHairs(Painter painter, float phase, float alpha) {
    painter.colour(WALL, 0.55f * alpha);
    float straight = Math.max(0, length - 2 * radius);
    float cap = MathUtils.PI * radius;
    for (int hair = 0; hair < HAIRS; hair++) {
      // Half go round the right cap and along the top, and the rest opposite them.
      int side = hair < HAIRS / 2 ? 1 : -1;
      float along = (cap + straight) * (hair % (HAIRS / 2) + 0.5f) / (HAIRS / 2f);
      float angle = Math.min(along, cap) / radius - side * MathUtils.HALF_PI;
      float rootX =
          x + side * (straight / 2 - Math.max(0, along - cap)) + radius * MathUtils.cos(angle);
      float rootY = y + radius * MathUtils.sin(angle);
      float sway = angle + 0.35f * MathUtils.sin(phase + 1.7f * hair);
      painter.line(
          rootX, rootY, rootX + 9 * MathUtils.cos(sway), rootY + 9 * MathUtils.sin(sway), 1.6f);
    }
  }

  /** One of the three layers, from the outside in. Layer by layer, two cells merge into one. */
  void drawLayer(Painter painter, int layer, float alpha) {
    float inset = layer == 0 ? 0 : layer == 1 ? 2.5f : 8;
    painter
        .colour(
            layer == 0 ? WALL : layer == 1 ? MEMBRANE : INSIDE,
            layer == 0 ? alpha * alpha * alpha : alpha)
        .rounded(
            x - length / 2 + inset,
            y - radius + inset,
            length - 2 * inset,
            2 * (radius - inset),
            radius - inset);
  }
}
