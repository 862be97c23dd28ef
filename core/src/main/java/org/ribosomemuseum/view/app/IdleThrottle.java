package org.ribosomemuseum.view.app;

/**
 * Stops drawing while the window is minimised, or shows something still that nobody is touching.
 */
public final class IdleThrottle {
  /** A resting game draws a frame this often, for news such as a file that has been saved. */
  public static final int GLANCE_MILLIS = 1000;

  /** Long enough for a morph, a fade or a save to end. */
  private static final float AWAKE_SECONDS = 3;

  private static final float LONGEST_FRAME = 0.25f;

  private float untouched;
  private boolean minimised;
  private boolean resting;

  public void wake() {
    untouched = 0;
  }

  public void setMinimised(boolean now) {
    minimised = now;
    wake();
  }

  public boolean isResting() {
    return resting;
  }

  /** Takes the seconds since the last frame, and returns how many the game should be told of. */
  public float frame(float seconds, boolean still) {
    boolean wasResting = resting;
    untouched = still ? untouched + (wasResting ? 0 : Math.min(seconds, LONGEST_FRAME)) : 0;
    resting = minimised || untouched > AWAKE_SECONDS;
    return wasResting ? 0 : seconds;
  }
}
