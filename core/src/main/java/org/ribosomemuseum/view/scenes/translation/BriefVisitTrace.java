package org.ribosomemuseum.view.scenes.translation;

import java.util.Arrays;
import org.ribosomemuseum.simulation.ribosome.Site;

/**
 * A long exposure of the site. Visits too brief to act out add up to a steady trace, which shows
 * who was there without flashing.
 */
final class BriefVisitTrace {
  /** The shares of the way to its new value that a trace goes in a tick. */
  private static final float SLOW = 0.035f;

  private static final float BRISK = 0.25f;

  private final float[] flicker = new float[Site.MAX_STATES];
  private final float[] light = new float[Site.MAX_STATES];
  private final boolean[] visited = new boolean[Site.MAX_STATES];

  void record(int state, boolean acted) {
    visited[state] = true;
    if (acted) {
      Arrays.fill(flicker, 0);
    }
  }

  /** Events that are acted out come slowly enough for the lights to keep up with them. */
  void tick(int state, boolean acted) {
    visited[state] = true;
    for (int each = 0; each < light.length; each++) {
      float seen = visited[each] ? 1 : 0;
      light[each] += (acted ? BRISK : SLOW) * (seen - light[each]);
      flicker[each] += SLOW * ((acted ? 0 : seen) - flicker[each]);
    }
    Arrays.fill(visited, false);
  }

  void clear() {
    Arrays.fill(flicker, 0);
    Arrays.fill(light, 0);
  }

  /** How much a state has lately held visits that were not acted out, from 0 to 1. */
  float flicker(int state) {
    return flicker[state];
  }

  /** How much the site has lately been in a state, from 0 to 1. */
  float light(int state) {
    return light[state];
  }
}
