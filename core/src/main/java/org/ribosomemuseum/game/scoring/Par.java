package org.ribosomemuseum.game.scoring;

import org.ribosomemuseum.game.challenge.AnswerScoring;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;

/** The best that a level's knobs allow, and the stars that follow from it. */
public record Par(Try best) {
  public static final int MAX_STARS = AnswerScoring.MOST_STARS;

  /** How much worse than par one, two and three stars may be. */
  private static final double[] SLACK = {0.5, 0.15, 0.05};

  /** Finds par by optimisation. A level whose limits nothing meets is refused. */
  public static Par of(Level level) {
    return new Par(new LevelChallenge(level).findPar().finish());
  }

  public double value() {
    return best.goalValue();
  }

  /** The worst value of the goal that earns so many stars, from 1 to 3. */
  public double threshold(int stars) {
    return best.level().goal().worseBy(value(), SLACK[stars - 1]);
  }

  public int stars(Try attempt) {
    Measure goal = best.level().goal();
    int stars = attempt.meetsLimits() ? MAX_STARS : 0;
    while (stars > 0 && !goal.isAtLeastAsGood(attempt.goalValue(), threshold(stars))) {
      stars--;
    }
    return stars;
  }
}
