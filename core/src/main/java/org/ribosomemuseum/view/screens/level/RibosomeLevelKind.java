package org.ribosomemuseum.view.screens.level;

import java.util.List;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.challenge.LevelCatalog;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.tuning.TuningScene;
import org.ribosomemuseum.view.screens.challenge.ChallengeScreen;
import org.ribosomemuseum.view.screens.challenge.LevelKind;

/** The levels in which the player sets the rates of the museum or the ribosome. */
public final class RibosomeLevelKind implements LevelKind<Try> {
  @Override
  public LevelCatalog.Page page() {
    return new LevelCatalog.Page(
        "proofreading", () -> LevelChallenge.of(Campaign.levels()), List.of());
  }

  @Override
  public boolean plays(Challenge<?> level) {
    return level instanceof LevelChallenge;
  }

  @Override
  public ChallengeScreen<Try> open(
      Painter painter,
      ChallengeAttempt<Try> attempt,
      ViewMode view,
      long seed,
      ChallengeScreen.Navigation<Try> navigation) {
    Try opening = attempt.current();
    Playback playback = new Playback(opening.exact().model(), seed, opening.level().pace());
    playback.skipToNearResidue();
    return new LevelScreen(
        painter, TuningScene.of(playback, opening, view, seed), attempt, navigation);
  }
}
