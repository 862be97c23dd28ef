package org.ribosomemuseum.game.contest;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scoring.Try;

/**
 * A try that a player spent. In a building round, each plan that betters their points is one.
 *
 * @param number from 1, among that player's tries in the round
 * @param elapsed milliseconds on the round's clock
 * @param byCode whether it was handed in as a solution code
 */
public record ScoredTry(
    int member,
    int round,
    int number,
    long elapsed,
    @Internal Submission<?> tried,
    int points,
    int stars,
    boolean byCode) {
  @Internal
  public ScoredTry {}

  /** A try at a museum with sliders. */
  public ScoredTry(
      int member,
      int round,
      int number,
      long elapsed,
      Try attempt,
      int points,
      int stars,
      boolean byCode) {
    this(
        member,
        round,
        number,
        elapsed,
        new Submission<>(new LevelChallenge(attempt.level()), attempt),
        points,
        stars,
        byCode);
  }

  /** The one with the most points, and the first of equals. */
  public static Optional<ScoredTry> best(Collection<ScoredTry> tries) {
    return tries.stream()
        .min(
            Comparator.comparingInt((ScoredTry each) -> -each.points)
                .thenComparingInt(ScoredTry::number));
  }

  /** The sliders' setting. Only a try at a museum with sliders has one. */
  public Try attempt() {
    if (tried.answer() instanceof Try attempt) {
      return attempt;
    }
    throw new IllegalStateException(tried.challenge().id() + " is not a museum with sliders");
  }
}
