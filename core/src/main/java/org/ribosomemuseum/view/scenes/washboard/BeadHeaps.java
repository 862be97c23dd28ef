package org.ribosomemuseum.view.scenes.washboard;

import java.util.HashMap;
import java.util.Map;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** Hundreds of beads as heaps that swell and sink. Drawn hop by hop, they would flash. */
final class BeadHeaps {
  private static final float EASING = 0.06f;

  private final Map<Long, Float> sizes = new HashMap<>();

  /** Moves each heap a little towards the number of beads in its well. */
  void tick(Map<Long, Integer> counts) {
    counts.keySet().forEach(well -> sizes.putIfAbsent(well, 0f));
    sizes.replaceAll((well, size) -> size + EASING * (counts.getOrDefault(well, 0) - size));
    sizes.values().removeIf(size -> size < EASING / 2);
  }

  /** The top bead of a heap is as faint as it is partly there. */
  void draw(Painter painter, WashboardSurface board, float radius, float usualRise, float room) {
    float rise = Math.min(usualRise, room / sizes.values().stream().max(Float::compare).orElse(1f));
    sizes.forEach(
        (well, size) -> {
          float at = (float) (long) well;
          for (int bead = 0; bead < size && board.shows(at); bead++) {
            painter
                .ink(ThemeColour.WHITE, Math.min(1, size - bead))
                .sprite(
                    "lab/bead", board.x(at), board.y(at) + radius + bead * rise, radius / 30, 0);
          }
        });
  }
}
