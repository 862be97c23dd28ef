package org.ribosomemuseum.game.challenge;

import java.util.Optional;

/**
 * A level of any kind, in one variant.
 *
 * @param <A> what the player hands in: a row of slider values, say, or a floor plan. It is
 *     immutable.
 */
public interface Challenge<A> extends ChallengeInfo, AnswerFormat<A>, AnswerScoring<A> {
  /** The same level in another variant, if it has variants. */
  default Challenge<A> varied(int variant) {
    return this;
  }

  /** What the player is asked to foresee before their first try, if anything. */
  default Optional<OpeningPrediction<A>> prediction() {
    return Optional.empty();
  }
}
