package org.ribosomemuseum.view.scenes.washboard;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Align;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** A washboard across a box, seen from one well to another. */
record WashboardSurface(Rectangle box, float firstWell, float lastWell, float depth, float tilt) {
  private static final Color GROUND = Color.valueOf("22365a");
  private static final float FOOT = 20;

  float pitch() {
    return box.width / (lastWell - firstWell);
  }

  float x(float well) {
    return box.x + (well - firstWell) * pitch();
  }

  /** The height of the surface, where a well may be a fraction. */
  float y(float well) {
    float along = (well - firstWell) / (lastWell - firstWell) - 0.5f;
    return box.y
        + FOOT
        + Math.abs(tilt) / 2
        - tilt * along
        + depth * (1 - (float) Math.cos(2 * Math.PI * well)) / 2;
  }

  boolean shows(float well) {
    return well >= firstWell && well <= lastWell;
  }

  /** Numbers every so many wells. */
  void draw(Painter painter, int stride) {
    int steps = (int) (box.width / MathUtils.clamp(pitch() / 10, 2, 6));
    float step = (lastWell - firstWell) / steps;
    painter.colour(GROUND);
    for (int i = 0; i < steps; i++) {
      float well = firstWell + i * step;
      painter.band(x(well), y(well), x(well + step), y(well + step), box.y);
    }
    painter.ink(ThemeColour.MUTED, 0.9f);
    for (int i = 0; i < steps; i++) {
      float well = firstWell + i * step;
      painter.line(x(well), y(well), x(well + step), y(well + step), pitch() > 30 ? 2 : 1.2f);
    }
    for (int well = MathUtils.ceil(firstWell / stride) * stride; well <= lastWell; well += stride) {
      if (x(well) > box.x + 14 && x(well) < box.x + box.width - 14) {
        painter
            .ink(well == 0 ? ThemeColour.TEXT : ThemeColour.MUTED)
            .text(
                Numbers.signed(well),
                well == 0 ? TextStyle.heavy(12) : TextStyle.regular(12),
                x(well),
                box.y + 9,
                Align.center);
      }
    }
  }
}
