package org.ribosomemuseum.view.screens.puzzle;

import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.challenge.LevelCatalog;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.game.puzzle.PuzzleChallenge;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.screens.challenge.ChallengeScreen;
import org.ribosomemuseum.view.screens.challenge.LevelKind;
import org.ribosomemuseum.view.screens.lab.ExperimentPresenter;

/** The levels on the small systems. */
public final class PuzzleLevelKind implements LevelKind<Answer> {
  private static final LevelCatalog.Page PAGE =
      new LevelCatalog.Page("chance", PuzzleChallenge::bundled, Subject.NAMES);

  @Override
  public LevelCatalog.Page page() {
    return PAGE;
  }

  @Override
  public boolean plays(Challenge<?> level) {
    return level instanceof PuzzleChallenge;
  }

  @Override
  public ChallengeScreen<Answer> open(
      Painter painter,
      ChallengeAttempt<Answer> attempt,
      ViewMode view,
      long seed,
      ChallengeScreen.Navigation<Answer> navigation) {
    Puzzle puzzle = attempt.current().puzzle();
    Experiment experiment =
        new Experiment(attempt.current().model(), puzzle.protocol(), seed, openingPace(puzzle));
    return new PuzzleScreen(
        painter, ExperimentPresenter.of(painter, experiment, seed), attempt, navigation);
  }

  /** A guess is made before much has been seen. */
  private static Pace openingPace(Puzzle puzzle) {
    if (puzzle.goal() == Puzzle.Goal.PREDICT) {
      return Pace.EVERY_EVENT;
    }
    return puzzle.protocol().repeats() || puzzle.base().system() == SmallSystem.DOUBLE_WELL
        ? Pace.FAST
        : Pace.HIGHLIGHTS;
  }
}
