package org.ribosomemuseum.view.scenes.plan;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.DayOfVisits;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.PlanRun;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.game.playback.TickAccumulator;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.streams.CountTag;
import org.ribosomemuseum.view.scenes.streams.DayTimeLapse;
import org.ribosomemuseum.view.scenes.streams.LaneLayout;
import org.ribosomemuseum.view.scenes.translation.GraphScene;
import org.ribosomemuseum.view.scenes.translation.SceneFrame;

/** The scene of a plan that may change at any moment, as a museum or as molecules. */
public final class PlanScene extends GraphScene {
  private final PlanRun run;
  private final SitePicture picture;
  private final ToDoubleFunction<Move> flux;
  private long daySeed;
  private @Nullable DayTimeLapse day;
  private @Nullable Move lastActed;

  public PlanScene(PlanRun run, ViewMode view, long seed) {
    this(run, new SitePicture(run), view, seed);
  }

  private PlanScene(PlanRun run, SitePicture picture, ViewMode view, long seed) {
    super(run, view, seed, picture);
    this.run = run;
    this.picture = picture;
    flux = run::perArrival;
    daySeed = seed;
  }

  public PlanRun run() {
    return run;
  }

  public SpotPlaces places() {
    return new SpotPlaces(picture.floor().layout());
  }

  /** Whether its molecules are the ribosome's, rather than its own kinetic diagram's. */
  public boolean isRibosome() {
    return picture.isRibosome();
  }

  /** The latest move that was acted out in the present plan. */
  public @Nullable Move lastActed() {
    return lastActed;
  }

  /** The kind whose stream stands out, if any. */
  public @Nullable VisitorKind followed() {
    return picture.followed();
  }

  public void follow(@Nullable VisitorKind kind) {
    picture.follow(kind);
  }

  /** Shows a plan from the next frame on. */
  public void setPlan(MuseumPlan plan) {
    MuseumPlan before = run.museum().model().plan();
    if (plan.equals(before)) {
      return;
    }
    MuseumGraph graph = run.graph();
    boolean wasRibosome = isRibosome();
    day = null;
    run.setPlan(plan);
    picture.planChanged(before);
    if (!graph.equals(run.graph()) || (wasRibosome != isRibosome() && night() > 0)) {
      lastActed = null;
      showGraphAtOnce();
    }
  }

  /** Runs on unseen until there have been so many tickets, so that a ribosome has its chain. */
  public void skipTo(long tickets) {
    if (run.holders().total() < tickets) {
      choreographer().dissolveOccupant();
      run.playback().skipTo(tickets);
    }
  }

  /** Pours a day's visitors through, unless the plan keeps them going round for too long. */
  public void startDay() {
    setView(ViewMode.MUSEUM);
    day =
        DayOfVisits.canBeDrawn(run.solution())
            ? new DayTimeLapse(
                run.graph(),
                DayOfVisits.of(run.museum(), CountTag.ARRIVALS, ++daySeed),
                picture.lanes())
            : null;
  }

  public boolean isDayOn() {
    return day != null;
  }

  public void endDay() {
    day = null;
  }

  /** A day's routes are laid out for one size, so another ends it. */
  @Override
  public void setFrame(SceneFrame changed) {
    LaneLayout before = picture.lanes();
    super.setFrame(changed);
    day = before.equals(picture.lanes()) ? day : null;
  }

  @Override
  public void advance(float seconds) {
    picture.advance(seconds);
    super.advance(seconds);
    if (day != null && !isMorphing() && day.advance(TickAccumulator.counted(seconds))) {
      day = null;
    }
  }

  /** Draws the scene from the painter's origin. */
  public void draw(Painter painter) {
    draw(painter, flux);
    if (day != null) {
      day.draw(painter);
    }
  }

  /** The tags go over everything else, even the marks of an editor. */
  public void drawTags(Painter painter) {
    if (night() < 0.5f) {
      painter.setOpacity(1 - 2 * night());
      picture.drawTags(painter, day);
      painter.setOpacity(1);
    }
  }

  @Override
  protected void moveShown(Move move, boolean acted) {
    if (acted) {
      lastActed = move;
      picture.moveShown(move);
    }
  }

  @Override
  protected boolean hasSmallDiagram() {
    return isRibosome();
  }
}
