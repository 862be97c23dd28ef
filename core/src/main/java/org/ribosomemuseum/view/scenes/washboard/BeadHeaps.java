package org.ribosomemuseum.view.scenes.washboard;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.LongMap;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** Hundreds of beads as heaps that swell and sink. Drawn hop by hop, they would flash. */
final class BeadHeaps {
  private static final float EASING = 0.06f;

  private static final class Heap {
    final long well;
    int beads;
    float size;

    Heap(long well) {
      this.well = well;
    }
  }

  private final LongMap<Heap> byWell = new LongMap<>();
  private final Array<Heap> heaps = new Array<>();

  /** Counts a bead for the next {@link #tick}. Returns how many its well has so far. */
  int add(long well) {
    Heap heap = byWell.get(well);
    if (heap == null) {
      heap = new Heap(well);
      byWell.put(well, heap);
      heaps.add(heap);
    }
    return ++heap.beads;
  }

  /** Moves each heap a little towards the number of beads in its well. */
  void tick() {
    for (int index = heaps.size - 1; index >= 0; index--) {
      Heap heap = heaps.get(index);
      heap.size += EASING * (heap.beads - heap.size);
      heap.beads = 0;
      if (heap.size < EASING / 2) {
        byWell.remove(heaps.removeIndex(index).well);
      }
    }
  }

  /** The top bead of a heap is as faint as it is partly there. */
  void draw(Painter painter, WashboardSurface board, float radius, float usualRise, float room) {
    float tallest = 0;
    for (Heap heap : heaps) {
      tallest = Math.max(tallest, heap.size);
    }
    float rise = Math.min(usualRise, room / tallest);
    for (Heap heap : heaps) {
      float at = (float) heap.well;
      for (int bead = 0; bead < heap.size && board.shows(at); bead++) {
        painter
            .ink(ThemeColour.WHITE, Math.min(1, heap.size - bead))
            .sprite("lab/bead", board.x(at), board.y(at) + radius + bead * rise, radius / 30, 0);
      }
    }
  }
}
