package org.ribosomemuseum.view.scenes.washboard;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Rectangle;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.experiment.SceneLabels;

/** One bead on a washboard, with the camera following it. */
final class BeadCloseUp {
  private static final float LEAD_SECONDS = 0.1f;

  private final Rectangle box;
  private final float wells;
  private final RandomXS128 random;
  private float place = Float.NaN;
  private float rattle;
  private float camera = Float.NaN;

  BeadCloseUp(Rectangle box, float pitch, long seed) {
    this.box = box;
    wells = box.width / pitch;
    random = new RandomXS128(seed);
  }

  /** The bead leans towards its next hop, so as to be on the crest when that falls due. */
  void tick(long well, int nextHop, double secondsToIt) {
    float target = well + 0.62f * nextHop * (float) Math.max(0, 1 - secondsToIt / LEAD_SECONDS);
    if (!(Math.abs(target - place) < wells)) {
      place = target;
      camera = target;
    }
    place += 0.4f * (target - place);
    rattle = 0.8f * rattle + 0.022f * Accessibility.sway() * (float) random.nextGaussian();
    camera += 0.01f * (place - camera);
    camera = MathUtils.clamp(camera, place - 0.36f * wells, place + 0.36f * wells);
  }

  /** The camera moves by whole wells, so that the ridges stay where they are. */
  void cutTo(long well) {
    place = (float) well;
    if (!(Math.abs(place - camera) < 0.36f * wells)) {
      camera = Float.isNaN(camera) ? place : camera + Math.round(place - camera);
    }
  }

  void draw(Painter painter, String caption, String sprite, float tilt) {
    float pitch = box.width / wells;
    WashboardSurface board =
        new WashboardSurface(box, camera - wells / 2, camera + wells / 2, 0.3f * pitch, tilt);
    board.draw(painter, 1);
    float radius = 0.21f * pitch;
    float at = place + rattle;
    painter
        .ink(ThemeColour.WHITE)
        .sprite(sprite, board.x(at), board.y(at) + radius + 1, radius / 30, -200 * at);
    SceneLabels.caption(painter, caption, box.x + 4, box.y + box.height - 10, box.width - 8);
  }
}
