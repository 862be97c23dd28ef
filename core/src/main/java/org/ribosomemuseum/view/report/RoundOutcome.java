package org.ribosomemuseum.view.report;

import java.util.Optional;
import java.util.Set;

/** How the players who have not been removed got on in a round that has begun. */
sealed interface RoundOutcome permits LevelOutcome, QuestionOutcome {
  /** From 1. */
  int round();

  /** The ids of those who handed anything in. */
  Set<Integer> tookPart();

  /** What held back a player who took part, in a few words, unless they did well enough. */
  Optional<String> difficultyOf(int member);
}
