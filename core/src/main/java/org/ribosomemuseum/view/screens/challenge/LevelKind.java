package org.ribosomemuseum.view.screens.challenge;

import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.challenge.LevelCatalog;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** One kind of level: its page of the map, and the screen that plays it. */
public interface LevelKind<A> {
  LevelCatalog.Page page();

  /** Whether a level is of this kind. Its answers must then be of this type. */
  boolean plays(Challenge<?> level);

  /** A level that has two views opens in the one given. */
  ChallengeScreen<A> open(
      Painter painter,
      ChallengeAttempt<A> attempt,
      ViewMode view,
      long seed,
      ChallengeScreen.Navigation<A> navigation);
}
