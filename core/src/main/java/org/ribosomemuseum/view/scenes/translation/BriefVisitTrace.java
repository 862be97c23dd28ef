package org.ribosomemuseum.view.scenes.translation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.Occupancy;

/**
 * A long exposure of the museum. Visits too brief to act out add up to a steady trace, which shows
 * who was there without flashing. The empty state has no occupancy.
 */
final class BriefVisitTrace {
  /** The shares of the way to its new value that a trace goes in a tick. */
  private static final float SLOW = 0.035f;

  private static final float BRISK = 0.25f;

  private final float[] flicker;
  private final float[] light;
  private final boolean[] visited;

  BriefVisitTrace(MuseumGraph graph) {
    int states = 1 + graph.occupancies().size();
    flicker = new float[states];
    light = new float[states];
    visited = new boolean[states];
  }

  void record(@Nullable Occupancy state, boolean acted) {
    visited[slot(state)] = true;
    if (acted) {
      Arrays.fill(flicker, 0);
    }
  }

  /** Moves that are acted out come slowly enough for the lights to keep up with them. */
  void tick(@Nullable Occupancy state, boolean acted) {
    visited[slot(state)] = true;
    for (int each = 0; each < light.length; each++) {
      float seen = visited[each] ? 1 : 0;
      light[each] += (acted ? BRISK : SLOW) * (seen - light[each]);
      flicker[each] += SLOW * ((acted ? 0 : seen) - flicker[each]);
    }
    Arrays.fill(visited, false);
  }

  /** How much a state has lately held visits that were not acted out, from 0 to 1. */
  float flicker(Occupancy state) {
    return flicker[slot(state)];
  }

  /** How much the museum has lately been in a state, from 0 to 1. */
  float light(@Nullable Occupancy state) {
    return light[slot(state)];
  }

  private static int slot(@Nullable Occupancy state) {
    return state == null ? 0 : 1 + state.index();
  }
}
