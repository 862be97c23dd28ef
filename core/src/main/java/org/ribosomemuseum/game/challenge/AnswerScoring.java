package org.ribosomemuseum.game.challenge;

import java.util.List;
import java.util.Map;
import org.ribosomemuseum.simulation.jobs.Job;

/** How a level's answers are scored. Par is the best answer that can be found. */
public interface AnswerScoring<A> {
  int MOST_STARS = 3;

  /** Finds par, with no chance involved. A level that cannot be won is refused. */
  Job<A> findPar();

  int stars(A answer, A par);

  /** What the goal measures, as reports name it. */
  String goalName();

  double goalValue(A answer);

  /**
   * An answer's exact results, with the goal's among them, by the names that reports and sheets
   * give them.
   */
  Map<String, Object> results(A answer);

  /** The level test: it can be won, but not by luck. Only the faults that it finds are reported. */
  Job<AuditReport> audit(A par);

  /** The bounds that an answer must keep, by their names in a level's file. */
  default Map<String, Double> limits() {
    return Map.of();
  }

  default boolean meetsLimits(A answer) {
    return true;
  }

  /** The best goal as the first limit is moved, from its loosest to its tightest. */
  default Job<List<TradeOff>> tradeOffs(A par) {
    return Job.whole(List::of);
  }

  /** Whether an answer is a guess, which is final once made. */
  default boolean isGuess() {
    return false;
  }

  /** Whether an answer shows the player that they have invented proofreading. */
  default boolean beatsWall(A answer) {
    return false;
  }
}
