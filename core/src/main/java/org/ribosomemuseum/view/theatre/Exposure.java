package org.ribosomemuseum.view.theatre;

import java.util.Arrays;
import org.ribosomemuseum.simulation.ribosome.Site;

/**
 * A long exposure of the site. Visits too brief to act out leave a fading trace, which shows who
 * was there without flashing.
 */
final class Exposure {
  private static final float FADE = 0.9f;

  private final float[] flicker = new float[Site.MAX_STATES];
  private final float[] light = new float[Site.MAX_STATES];

  void record(int state, boolean acted) {
    light[state] = 1;
    if (acted) {
      Arrays.fill(flicker, 0);
    } else {
      flicker[state] = 1;
    }
  }

  void tick(int state, boolean acted) {
    for (int other = 0; other < light.length; other++) {
      light[other] *= FADE * FADE;
      flicker[other] *= FADE;
    }
    record(state, acted);
  }

  void clear() {
    Arrays.fill(flicker, 0);
    Arrays.fill(light, 0);
  }

  /** How recently a state held a visit that was not acted out, from 0 to 1. */
  float flicker(int state) {
    return flicker[state];
  }

  /** How recently the site was in a state, from 0 to 1. */
  float light(int state) {
    return light[state];
  }
}
