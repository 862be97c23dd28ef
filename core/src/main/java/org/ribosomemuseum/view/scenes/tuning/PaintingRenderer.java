package org.ribosomemuseum.view.scenes.tuning;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.museum.MuseumColours;

/** A gallery's painting, which is as bright or as drab as its hold on an art lover. */
final class PaintingRenderer {
  private static final int SPARKLES = 6;

  private final Rectangle wall;
  private final String art;

  /** From −1 for the dullest, through 0 for the usual, to 1 for the most gripping. */
  private final float grip;

  /** Only a slider makes one painting differ from another. */
  PaintingRenderer(Try shown, Room room, Rectangle wall) {
    this.wall = wall;
    art = "museum/painting-" + room.index() % 5;
    Control control = TagPlaces.gripIn(room);
    double leaving = control.valueIn(shown.exact().model().settings());
    grip =
        TrafficPicture.knobOf(shown, control)
            .map(knob -> 1 - 2 * (float) knob.scale().positionOf(leaving))
            .orElse(0f);
  }

  void draw(Painter painter, float seconds) {
    float x = wall.x + wall.width / 2;
    float y = wall.y + wall.height / 2;
    float scale = Math.min(wall.width / 116, wall.height / 80) * (0.86f + 0.14f * grip);
    painter
        .colour(MuseumColours.LAMPLIGHT, Math.max(0, 0.25f + 0.6f * grip))
        .glow(x, y, 0.56f * wall.width, 0.62f * wall.height);
    painter.ink(ThemeColour.WHITE).sprite(art, x, y, scale, 0);
    painter
        .ink(ThemeColour.WHITE, MathUtils.clamp(-1.25f * grip, 0, 1))
        .sprite("museum/painting-dull", x, y, scale, 0);
    for (int i = 0; i < SPARKLES && grip > 0; i++) {
      float twinkle = 0.8f + 0.2f * MathUtils.sin(3 * Accessibility.sway() * seconds + 2 * i);
      float side = i % 2 == 0 ? -1 : 1;
      int row = i / 2;
      painter
          .colour(MuseumColours.BRASS)
          .sprite(
              "icon/sparkle",
              x + side * (60 + 5 * (row % 2)) * scale,
              y + (row - 1) * 27 * scale,
              grip * twinkle,
              0);
    }
  }
}
