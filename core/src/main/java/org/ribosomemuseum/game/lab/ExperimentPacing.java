package org.ribosomemuseum.game.lab;

import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.RunPacing;

/**
 * How fast an experiment is played at each pace.
 *
 * @param span the model time that makes a whole story
 * @param followed the first specimen's events in a unit of model time
 * @param all everyone's events in a unit of model time
 * @param fastest the most model time in a screen second
 */
record ExperimentPacing(double span, double followed, double all, double fastest) {
  private static final double FEWEST_FAST_EVENTS = 300;
  private static final double MOST_EVENTS_A_SECOND = 3e6;

  /** Model time in a screen second. */
  double speed(Pace pace) {
    double usual = RunPacing.speed(pace, span, followed);
    double wanted =
        pace == Pace.FAST
            ? Math.max(
                usual, Math.min(FEWEST_FAST_EVENTS / all, 2 * RunPacing.SECONDS_A_SPAN * span))
            : usual;
    return Math.min(wanted, Math.min(fastest, MOST_EVENTS_A_SECOND / all));
  }
}
