package org.ribosomemuseum.game.playback;

import org.jetbrains.annotations.ApiStatus.Internal;

/** The paces of a run that has a span of model time to show: a small system's, or a user's own. */
@Internal
public final class RunPacing {
  public static final double SECONDS_A_SPAN = 12;

  /** From this many events in a screen second, t_min would crowd out the run. */
  public static final double FEW_A_SECOND = 20;

  private static final double FAST_SECONDS_A_SPAN = 1.6;
  private static final double MEAN_WAIT = 0.55;
  private static final double ACTING_SECONDS = 0.3;

  private RunPacing() {}

  /** Model time in a screen second, for a run with so many events in a unit of model time. */
  public static double speed(Pace pace, double span, double rate) {
    return switch (pace) {
      case EVERY_EVENT -> Math.min(span / SECONDS_A_SPAN, 1 / (MEAN_WAIT * rate));
      case HIGHLIGHTS -> span / SECONDS_A_SPAN;
      case FAST -> span / FAST_SECONDS_A_SPAN;
    };
  }

  /** The hold after an event, of which so many would come in a screen second with no holds. */
  public static double hold(PlaybackClock clock, double eventsASecond) {
    if (clock.isStepping() || clock.pace() == Pace.EVERY_EVENT) {
      return clock.minimumDelay() + ACTING_SECONDS;
    }
    return clock.pace() == Pace.FAST
        ? 0
        : clock.minimumDelay() * Math.min(1, FEW_A_SECOND / eventsASecond);
  }
}
