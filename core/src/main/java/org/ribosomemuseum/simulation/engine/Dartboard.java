package org.ribosomemuseum.simulation.engine;

import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Finds where a dart lands among rising bounds, with no branch for the processor to guess wrong.
 * Numbers that are not negative are in the same order as their bits.
 */
public final class Dartboard {
  /** The bound that fills spare room. */
  public static final long NEVER = Long.MAX_VALUE;

  private static final int ABREAST = 3;
  private static final int GROUP = ABREAST + 1;
  private static final int BLOCK = GROUP * GROUP;

  private Dartboard() {}

  /** The room that so many bounds take. */
  public static int width(int bounds) {
    return Math.max(bounds, ABREAST);
  }

  public static long bound(double value) {
    return Double.doubleToRawLongBits(value);
  }

  /** The place of the first bound, from some place on, that lies beyond the dart. */
  public static int find(long[] bounds, int from, double dart) {
    long bits = Double.doubleToRawLongBits(dart);
    int place = from + passed(bounds, from, 1, bits);
    while (bounds[place] <= bits) {
      place++;
    }
    return place;
  }

  /** The room that so many bounds take for {@link #findInGroups}, which is at most two blocks. */
  @Internal
  public static int groupedWidth(int bounds) {
    return bounds <= GROUP ? GROUP : bounds <= BLOCK ? BLOCK : 2 * BLOCK;
  }

  /** The same among up to 32 bounds. It finds the block of 16, the group of 4, and the place. */
  @Internal
  public static int findInGroups(long[] bounds, double dart) {
    long bits = Double.doubleToRawLongBits(dart);
    int place = bounds.length > BLOCK ? BLOCK * (1 + (int) ((bits - bounds[BLOCK - 1]) >> 63)) : 0;
    if (bounds.length > GROUP) {
      place += GROUP * passed(bounds, place + GROUP - 1, GROUP, bits);
    }
    return place + passed(bounds, place, 1, bits);
  }

  /** How many of three evenly spaced bounds the dart has passed. */
  private static int passed(long[] bounds, int from, int apart, long bits) {
    return ABREAST
        + (int)
            (((bits - bounds[from]) >> 63)
                + ((bits - bounds[from + apart]) >> 63)
                + ((bits - bounds[from + 2 * apart]) >> 63));
  }
}
