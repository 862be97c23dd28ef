package org.ribosomemuseum.game.contest;

import java.util.Map;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Frontier;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.BadInputException;

/** A museum with sliders as the class plays it, with the best that can be done at it. */
public record Round(Level level, Frontier frontier) {
  private static final int PAR_POINTS = 1000;

  /** What any try that meets the limits earns, and none that misses one can reach. */
  private static final int FLOOR_POINTS = 100;

  /** Takes up to a second. An impossible level is refused by its title. */
  static Round of(Level level) {
    try {
      return new Round(level, Frontier.of(level));
    } catch (BadInputException e) {
      throw new BadInputException("error.plan.level", level.text("title"), e.getMessage());
    }
  }

  /** The try with the named knobs on their nearest notches, and the rest nearest their starts. */
  public Try onNotches(Map<String, Double> knobs) {
    return Notches.nearest(new LevelChallenge(level), knobs);
  }

  /**
   * From 100 to 1,000 by closeness to par, or from 1 to 99 by closeness to a missed limit. Classes
   * that the game opens now count otherwise.
   */
  public int points(Try attempt) {
    return attempt
        .worstMiss()
        .map(limit -> closeness(attempt, limit.measure(), limit.bound()))
        .map(share -> 1 + (int) ((FLOOR_POINTS - 2) * share))
        .orElseGet(
            () -> {
              double share = closeness(attempt, level.goal(), frontier.par().value());
              return FLOOR_POINTS + (int) Math.round((PAR_POINTS - FLOOR_POINTS) * share);
            });
  }

  private static double closeness(Try attempt, Measure measure, double target) {
    double value = attempt.measure(measure);
    double share = measure.largerIsBetter() ? value / target : target / value;
    return share > 0 ? Math.min(1, share) : 0;
  }
}
