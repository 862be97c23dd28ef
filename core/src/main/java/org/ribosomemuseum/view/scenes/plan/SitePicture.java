package org.ribosomemuseum.view.scenes.plan;

import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.discovery.HopfieldScheme;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.PlanRun;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.scenes.choreography.SceneRenderer;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.diagram.PlanDiagramRenderer;
import org.ribosomemuseum.view.scenes.museum.MuseumRenderer;
import org.ribosomemuseum.view.scenes.museum.MuseumScenery;
import org.ribosomemuseum.view.scenes.museum.SiteFloorPlan;
import org.ribosomemuseum.view.scenes.streams.DayTimeLapse;
import org.ribosomemuseum.view.scenes.streams.LaneLayout;
import org.ribosomemuseum.view.scenes.translation.RendererFactory;
import org.ribosomemuseum.view.scenes.translation.SceneFrame;

/** The museum's view of a plan, kept in step with the plan and with the size of its scene. */
final class SitePicture implements MuseumScenery, RendererFactory {
  private final PlanRun run;
  private final PartAges ages = new PartAges();
  private float width = SiteFloorPlan.USUAL_WIDTH;
  private float height = SiteFloorPlan.USUAL_HEIGHT;
  private SiteFloorPlan floor;
  private LaneLayout lanes;
  private SiteScenery scenery;
  private SiteTags tags;
  private @Nullable VisitorKind followed;
  private boolean hopfield;
  private float seconds;

  SitePicture(PlanRun run) {
    this.run = run;
    redraw();
  }

  SiteFloorPlan floor() {
    return floor;
  }

  LaneLayout lanes() {
    return lanes;
  }

  /** Whether the plan is Hopfield's scheme, and so is shown as the ribosome. */
  boolean isRibosome() {
    return hopfield;
  }

  @Nullable VisitorKind followed() {
    return followed;
  }

  void follow(@Nullable VisitorKind kind) {
    followed = kind;
  }

  void planChanged(MuseumPlan before) {
    ages.compare(before, run.museum().model().plan());
    redraw();
  }

  /** Parts settle even while the run is paused. */
  void advance(float passed) {
    ages.advance(passed);
    seconds += run.isStill() ? 0 : passed;
  }

  void moveShown(Move move) {
    tags.moveShown(move, seconds);
  }

  void drawTags(Painter painter, @Nullable DayTimeLapse day) {
    tags.draw(painter, seconds, day);
  }

  @Override
  public void draw(Painter painter) {
    scenery.draw(painter, Accessibility.sway() * seconds, followed);
    tags.drawMixes(painter);
  }

  @Override
  public float settled(Link link) {
    return scenery.settled(link);
  }

  @Override
  public SceneRenderer create(ViewMode view, SceneFrame frame, boolean robots) {
    if (width != frame.width() || height != frame.height()) {
      width = frame.width();
      height = frame.height();
      redraw();
    }
    if (view == ViewMode.MUSEUM) {
      return new MuseumRenderer(run, floor, this, robots);
    }
    return hopfield
        ? RendererFactory.usual(run).create(view, frame, robots)
        : new PlanDiagramRenderer(run, floor, floor.layout(), run::museum, run::solution);
  }

  private void redraw() {
    floor = new SiteFloorPlan(width, height, run.graph());
    lanes = new LaneLayout(floor, run::perArrival);
    scenery = new SiteScenery(run, floor, lanes, ages);
    tags = new SiteTags(run, floor);
    hopfield = HopfieldScheme.matches(run.solution());
  }
}
