package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.Supplier;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.ChartCard;
import org.ribosomemuseum.view.kit.widget.ScaledToFit;
import org.ribosomemuseum.view.screens.lab.ExperimentActor;
import org.ribosomemuseum.view.screens.puzzle.PuzzleCharts;

/** Beads or genes at one setting, over charts of what they do and of any target. */
final class SmallSystemScene implements AnswerScene {
  private static final float CHARTS_HEIGHT = 270;

  private final Experiment experiment;
  private final ExperimentActor stage;
  private final Table whole = new Table();

  SmallSystemScene(Painter painter, Answer shown, boolean withTargets, long seed) {
    Puzzle puzzle = shown.puzzle();
    experiment = new Experiment(shown.model(), puzzle.protocol(), seed, Pace.FAST);
    stage = new ExperimentActor(painter, experiment, seed);
    whole.defaults().minSize(0).prefSize(0);
    whole.add(new ScaledToFit(painter, stage, 906, 330)).grow().row();
    Table shelf = new Table();
    for (Supplier<Chart> chart :
        withTargets
            ? PuzzleCharts.ofTargets(puzzle, experiment)
            : PuzzleCharts.ofRun(puzzle, experiment)) {
      ChartCard card = new ChartCard(painter, chart);
      card.steadyWhile(() -> true);
      shelf.add(card).grow().uniformX().padLeft(shelf.getCells().size > 1 ? 6 : 0);
    }
    // Enlarged, so that the axes can be read from further back.
    whole
        .add(new ScaledToFit(painter, shelf, 640, 200).growing())
        .growX()
        .height(CHARTS_HEIGHT)
        .padTop(8);
  }

  @Override
  public Actor actor() {
    return whole;
  }

  @Override
  public float night() {
    return 1;
  }

  @Override
  public void setPaused(boolean paused) {
    if (paused != experiment.isPaused()) {
      experiment.setPaused(paused);
    }
  }

  @Override
  public void dispose() {
    stage.dispose();
  }
}
