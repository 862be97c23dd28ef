package org.ribosomemuseum.desktop.window;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Stops drawing while the window is minimised, or shows something still that nobody is touching.
 */
final class IdleThrottle {
  /** Long enough for a morph, a fade or a save to end. */
  private static final float AWAKE_SECONDS = 3;

  private static final long GLANCE_MILLIS = 1000;
  private static final float LONGEST_FRAME = 0.25f;

  private float untouched;
  private boolean minimised;
  private boolean resting;
  private volatile boolean closed;

  /**
   * Draws a frame now and then, for news from other threads, such as a file that has been saved.
   */
  void keepGlancing(Runnable glance) {
    CompletableFuture.delayedExecutor(GLANCE_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(
            () -> {
              if (!closed) {
                glance.run();
                keepGlancing(glance);
              }
            });
  }

  void close() {
    closed = true;
  }

  void wake() {
    untouched = 0;
  }

  void setMinimised(boolean now) {
    minimised = now;
    wake();
  }

  boolean isResting() {
    return resting;
  }

  /** Takes the seconds since the last frame, and returns how many the game should be told of. */
  float frame(float seconds, boolean still) {
    boolean wasResting = resting;
    untouched = still ? untouched + (wasResting ? 0 : Math.min(seconds, LONGEST_FRAME)) : 0;
    resting = minimised || untouched > AWAKE_SECONDS;
    return wasResting ? 0 : seconds;
  }
}
