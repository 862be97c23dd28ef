package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import org.ribosomemuseum.game.building.BuildRules;
import org.ribosomemuseum.game.museum.PlanRun;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.PlanModel;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.widget.ScaledToFit;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.museum.SiteFloorPlan;
import org.ribosomemuseum.view.scenes.plan.PlanScene;
import org.ribosomemuseum.view.scenes.translation.SceneFrame;

/** A plan on its site, with its streams and tags, and nothing to edit. */
final class BuiltScene extends Widget implements AnswerScene {
  private final Painter painter;
  private final PlanScene scene;
  private final Actor fitted;

  BuiltScene(Painter painter, BuildRules rules, MuseumPlan plan, ViewMode view, long seed) {
    this.painter = painter;
    PlanModel model = new PlanModel(plan, rules.crowd());
    scene = new PlanScene(new PlanRun(model, rules.columns(), seed, Pace.HIGHLIGHTS), view, seed);
    setName("class.site");
    fitted = new ScaledToFit(painter, this, SiteFloorPlan.USUAL_WIDTH, SiteFloorPlan.USUAL_HEIGHT);
  }

  /** Whether its molecules are the ribosome's, rather than its own kinetic diagram's. */
  boolean isRibosome() {
    return scene.isRibosome();
  }

  @Override
  public Actor actor() {
    return fitted;
  }

  @Override
  public float night() {
    return scene.night();
  }

  @Override
  public void setPaused(boolean paused) {
    if (paused != scene.run().playback().isPaused()) {
      scene.run().playback().setPaused(paused);
    }
  }

  @Override
  public void melt() {
    scene.skipTo(REVEALED_CHAIN);
    scene.setView(ViewMode.RIBOSOME);
  }

  @Override
  public void layout() {
    scene.setFrame(new SceneFrame(getWidth(), getHeight(), 0, true));
  }

  @Override
  public void act(float delta) {
    scene.advance(delta);
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    validate();
    painter.enter(getX(), getY(), 1);
    scene.draw(painter);
    scene.drawTags(painter);
    painter.restore();
  }

  @Override
  public void dispose() {
    scene.dispose();
  }
}
