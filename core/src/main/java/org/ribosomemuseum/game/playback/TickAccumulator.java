package org.ribosomemuseum.game.playback;

import org.jetbrains.annotations.ApiStatus.Internal;

/** Turns frames of any length into whole ticks, and carries the rest over. */
@Internal
public final class TickAccumulator {
  private static final float LONGEST_FRAME = 0.1f;

  private double unspentSeconds;

  /**
   * How much of a frame counts. After a stall the game slows down rather than races to catch up.
   */
  public static float counted(float frameSeconds) {
    return Math.min(frameSeconds, LONGEST_FRAME);
  }

  public void addFrame(float seconds) {
    unspentSeconds += counted(seconds);
  }

  /** Spends a tick, or returns false if none is due. */
  public boolean takeTick() {
    if (unspentSeconds >= PlaybackClock.TICK) {
      unspentSeconds -= PlaybackClock.TICK;
      return true;
    }
    return false;
  }

  /** How far it is from the last tick to the next, from 0 to 1. */
  public float shareOfTick() {
    return (float) (unspentSeconds / PlaybackClock.TICK);
  }

  public void clear() {
    unspentSeconds = 0;
  }
}
