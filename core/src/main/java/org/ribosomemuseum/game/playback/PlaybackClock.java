package org.ribosomemuseum.game.playback;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.text.Numbers;

/**
 * The screen's clock, on which any run is played. It decides when events are shown, never which.
 *
 * <p>After each event the model's clock stands still for a hold: t_min, and more if the event is
 * acted out. Then the next wait runs down at the pace's scale. Whatever a hold or a wait leaves of
 * a tick goes to the next.
 */
@Internal
public abstract class PlaybackClock implements Playhead {
  /** Screen seconds in a tick. */
  public static final double TICK = 1.0 / 60;

  /** Half a frame. */
  public static final double DEFAULT_T_MIN = TICK / 2;

  public static final double MAX_T_MIN = 1;

  @Internal public static final int MOST_EVENTS_A_TICK = 60_000;

  private static volatile int eventsATick = MOST_EVENTS_A_TICK;

  private Pace pace;
  private double minimumDelay = DEFAULT_T_MIN;
  private double hold;
  private boolean paused;
  private boolean stepping;

  protected PlaybackClock(Pace pace) {
    this.pace = pace;
  }

  /** The screen seconds until the next event that is shown by itself: infinite if there is none. */
  protected abstract double waitOnScreen();

  /** Lets screen seconds pass, in which no event is shown by itself. */
  protected abstract void pass(double seconds);

  /** Goes to the next event and shows it, or returns false if it has to wait for a later tick. */
  protected abstract boolean showNext();

  /** The pace, t_min or the pause has been set. */
  protected void controlsChanged() {}

  /** For a machine that cannot keep up with the fast pace. Runs slow down, and no event changes. */
  @Internal
  public static void limitEventsATick(int most) {
    eventsATick = most;
  }

  /** Spends one {@link #TICK}. */
  protected final void spendTick() {
    double left = TICK;
    for (int shown = 0; shown < eventsATick; shown++) {
      double held = Math.min(left, hold);
      hold -= held;
      left -= held;
      if (left <= 0 || isHalted()) {
        return;
      }
      double wait = waitOnScreen();
      if (wait > left) {
        // A step with no event to reach is over.
        stepping &= wait < Double.POSITIVE_INFINITY;
        pass(left);
        return;
      }
      left -= wait;
      if (!showNext()) {
        return;
      }
    }
  }

  /**
   * An event has been shown, which ends any step. The model's clock now stands still for a time.
   */
  protected final void holdAfterEvent(double seconds) {
    hold = seconds;
    stepping = false;
  }

  /** Stops the model's clock for at least so long, so that something can be seen. */
  protected final void holdFor(double seconds) {
    hold = Math.max(hold, seconds);
  }

  protected final void dropHold() {
    hold = 0;
  }

  /** The screen seconds for which the model's clock has yet to stand still. */
  protected final double hold() {
    return hold;
  }

  protected final boolean isStepping() {
    return stepping;
  }

  /** Whether no further event is shown until the player does something. */
  protected final boolean isHalted() {
    return paused && !stepping;
  }

  @Override
  public final Pace pace() {
    return pace;
  }

  @Override
  public final void setPace(Pace changed) {
    pace = changed;
    controlsChanged();
  }

  public final double minimumDelay() {
    return minimumDelay;
  }

  @Override
  public final void setMinimumDelay(double seconds) {
    minimumDelay = Numbers.requireBetween("t_min", seconds, 0, MAX_T_MIN);
    controlsChanged();
  }

  @Override
  public final boolean isPaused() {
    return paused;
  }

  @Override
  public final void setPaused(boolean pause) {
    paused = pause;
    stepping = false;
    controlsChanged();
  }

  @Override
  public void step() {
    paused = true;
    stepping = true;
  }

  @Override
  public final boolean isStill() {
    return isHalted() && hold <= 0;
  }
}
