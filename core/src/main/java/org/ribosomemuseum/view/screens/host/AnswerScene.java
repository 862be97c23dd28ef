package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.utils.Disposable;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** The running scene of an answer to a level of any kind. */
interface AnswerScene extends Disposable {
  /** How many tickets a museum has given by the time that it becomes a ribosome. */
  int REVEALED_CHAIN = 20;

  /** A small system has only one view, and a museum has no targets. */
  static AnswerScene of(Painter painter, Submission<?> shown, ViewMode view, boolean withTargets) {
    long seed = Seeds.fresh();
    if (shown.answer() instanceof Try tuned) {
      return new TunedScene(painter, tuned, view, seed);
    }
    return shown.challenge() instanceof BuildChallenge level
        ? new BuiltScene(painter, level.rules(), (MuseumPlan) shown.answer(), view, seed)
        : new SmallSystemScene(painter, (Answer) shown.answer(), withTargets, seed);
  }

  Actor actor();

  /** As a screen's: 0 in the museum's colours, and 1 in the cell's. */
  float night();

  void setPaused(boolean paused);

  /** Turns a museum into its molecules. */
  default void melt() {}
}
