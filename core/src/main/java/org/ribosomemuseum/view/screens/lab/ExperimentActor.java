package org.ribosomemuseum.view.screens.lab;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Disposable;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.playback.TickAccumulator;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.widget.ScaledToFit;
import org.ribosomemuseum.view.kit.widget.SoundEvent;
import org.ribosomemuseum.view.scenes.cells.CellScene;
import org.ribosomemuseum.view.scenes.cells.ColonyScene;
import org.ribosomemuseum.view.scenes.experiment.ExperimentScene;
import org.ribosomemuseum.view.scenes.trap.TrapScene;
import org.ribosomemuseum.view.scenes.washboard.WashboardScene;
import org.ribosomemuseum.view.screens.common.SceneScreen;

/** Gives an experiment's scene its place on a screen, and its time. */
public final class ExperimentActor extends Widget implements Disposable {
  private static final Color BATH = Color.valueOf("0b1626");

  private final Painter painter;
  private final Experiment experiment;
  private final long seed;
  private final Vector2 size = new Vector2(906, 330);
  private final EventCaptions captions;
  private final TickAccumulator ticks = new TickAccumulator();
  private ExperimentScene scene;
  private int specimens;
  private boolean upheavals;

  /** The seed jiggles the scene, and has no part in the trajectory. */
  public ExperimentActor(Painter painter, Experiment experiment, long seed) {
    this.painter = painter;
    this.experiment = experiment;
    this.seed = seed;
    captions = new EventCaptions(experiment);
    scene = build();
  }

  /** Sets the scene afresh, as after a jump in time. */
  public void restage() {
    scene.dispose();
    scene = build();
  }

  String caption() {
    return captions.caption();
  }

  /** A smaller picture of itself, for beside enlarged text. */
  Actor scaled() {
    // A colony's key needs the whole width.
    boolean compact =
        Accessibility.isCompact() && experiment.model().system() != SmallSystem.SWITCH;
    return new ScaledToFit(
            painter, this, compact ? 700 : SceneScreen.ENLARGED_WIDTH, compact ? 300 : 330)
        .keepingShape();
  }

  @Override
  public void layout() {
    if (getWidth() > 400 && getHeight() > 200 && !size.epsilonEquals(getWidth(), getHeight())) {
      size.set(getWidth(), getHeight());
      restage();
    }
  }

  @Override
  public void act(float delta) {
    if (specimens != experiment.specimens().size()
        || upheavals != experiment.model().upheaval().isPresent()) {
      restage();
    }
    ticks.addFrame(delta);
    while (ticks.takeTick()) {
      experiment.tick();
      scene.tick();
      if (captions.tick()) {
        fire(new SoundEvent(Sound.BIND));
      }
    }
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    validate();
    painter.colour(BATH).rounded(getX(), getY(), getWidth(), getHeight(), 14);
    painter.enter(getX(), getY(), 1);
    scene.draw(painter);
    painter.restore();
  }

  @Override
  public void dispose() {
    scene.dispose();
  }

  private ExperimentScene build() {
    ExperimentScene built =
        switch (experiment.model().system()) {
          case DOUBLE_WELL -> new TrapScene(experiment, size.x, size.y, seed);
          case RANDOM_WALK -> new WashboardScene(experiment, size.x, size.y, seed);
          case BIRTH_DEATH, BURSTING -> new CellScene(experiment, size.x, size.y, seed);
          case SWITCH -> new ColonyScene(experiment, size.x, size.y, seed);
        };
    experiment.setAudience(
        (specimen, time, event, before) -> {
          built.saw(specimen, time, event, before);
          if (specimen == 0) {
            captions.saw(event);
          }
        });
    specimens = experiment.specimens().size();
    upheavals = experiment.model().upheaval().isPresent();
    return built;
  }
}
