package org.ribosomemuseum.view.scenes.translation;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.MovePerformer;
import org.ribosomemuseum.game.museum.MuseumRun;
import org.ribosomemuseum.game.museum.Occupancy;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.TickAccumulator;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.scenes.choreography.Choreographer;
import org.ribosomemuseum.view.scenes.choreography.Figure;
import org.ribosomemuseum.view.scenes.choreography.FloorPlan;
import org.ribosomemuseum.view.scenes.choreography.Pose;
import org.ribosomemuseum.view.scenes.choreography.SceneRenderer;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.ribosome.KineticDiagram;
import org.ribosomemuseum.view.scenes.ribosome.RibosomeRenderer;

/**
 * Shows a run on any graph, as the museum or as the ribosome. It advances in fixed ticks, whatever
 * the frame rate, and needs OpenGL only to draw.
 */
public class GraphScene implements Disposable {
  private static final float FLICKER_OPACITY = 0.42f;

  private final MuseumRun run;
  private final RendererFactory renderers;
  private final Choreographer choreographer;
  private final MovePerformer performer = new EveryPerformer();
  private final KineticDiagram.Lighting lighting = this::light;
  private final Comparator<Figure> backToFront = Comparator.comparingDouble(this::nearness);
  private final List<Figure> figures = new ArrayList<>();
  private final Pose pose = new Pose();
  private final TickAccumulator ticks = new TickAccumulator();
  private final Vector2 place = new Vector2();
  private SceneFrame frame = SceneFrame.STANDARD;
  private ViewMode view;
  private ViewMode wantedView;
  private SceneRenderer renderer;
  private KineticDiagram diagram;
  private BriefVisitTrace briefVisits;
  private @Nullable ViewMorph morph;
  private boolean morphChangesView;
  private boolean robots;
  private long timesActed;

  public GraphScene(MuseumRun run, ViewMode view, long seed) {
    this(run, view, seed, RendererFactory.usual(run));
  }

  protected GraphScene(MuseumRun run, ViewMode view, long seed, RendererFactory renderers) {
    this.renderers = renderers;
    this.run = run;
    this.view = view;
    wantedView = view;
    renderer = newRenderer();
    diagram = newDiagram();
    briefVisits = new BriefVisitTrace(run.graph());
    choreographer = new Choreographer(run, renderer.floor(), seed);
  }

  /** The view on show, or on its way. */
  public ViewMode view() {
    return wantedView;
  }

  /** Morphs to a view, as soon as any morph under way has ended. */
  public void setView(ViewMode changed) {
    wantedView = changed;
  }

  /** How far the look has gone from the museum's, at 0, to the cell's, at 1. */
  public float night() {
    float progress = morph != null && morphChangesView ? morph.progress() : 1;
    return view == ViewMode.RIBOSOME ? progress : 1 - progress;
  }

  public boolean isMorphing() {
    return morph != null || wantedView != view;
  }

  public long timesActed() {
    return timesActed;
  }

  public void setFrame(SceneFrame changed) {
    if (!changed.equals(frame)) {
      frame = changed;
      endMorph();
      rebuild().dispose();
    }
  }

  /** Puts robots in the place of the museum's clerk and attendants. */
  public void staffWithRobots() {
    robots = true;
    rebuild().dispose();
  }

  /** Morphs to the run's graph, if that is no longer the one on show. */
  public void followGraph() {
    if (!run.graph().equals(floor().graph())) {
      briefVisits = new BriefVisitTrace(run.graph());
      beginMorph(false);
    }
  }

  public void advance(float seconds) {
    if (morph == null && wantedView != view) {
      view = wantedView;
      beginMorph(true);
    }
    if (morph != null) {
      // The run waits, so that no move is missed.
      if (morph.advance(TickAccumulator.counted(seconds))) {
        endMorph();
      }
      return;
    }
    ticks.addFrame(seconds);
    while (ticks.takeTick()) {
      if (run.isStill()) {
        ticks.clear();
        return;
      }
      run.tick(performer);
      choreographer.tick();
      renderer.tick(choreographer.occupant());
      briefVisits.tick(run.occupancy(), run.isVisitActed() || run.pace() == Pace.EVERY_EVENT);
    }
  }

  /** Draws the scene from the painter's origin. The flux weighs the kinetic diagram's arrows. */
  public void draw(Painter painter, ToDoubleFunction<Move> flux) {
    figures.clear();
    for (int i = 0; i < choreographer.figures().size(); i++) {
      figures.add(choreographer.figures().get(i));
    }
    figures.sort(backToFront);
    if (morph != null) {
      morph.draw(painter, renderer, figures);
    } else {
      drawRun(painter);
    }
    if (frame.annotated() && night() > 0 && hasSmallDiagram()) {
      painter.setOpacity(night());
      diagram.draw(painter, flux, lighting);
      painter.setOpacity(1);
    }
  }

  @Override
  public void dispose() {
    endMorph();
    renderer.dispose();
    choreographer.dispose();
  }

  /** Is told of each move as it is shown. */
  protected void moveShown(Move move, boolean acted) {}

  /** Whether the view of the cell keeps a corner for the kinetic diagram. */
  protected boolean hasSmallDiagram() {
    return true;
  }

  /** Shows the run's graph at once, with no morph. The museum's outline must be the same. */
  protected final void showGraphAtOnce() {
    if (view != ViewMode.MUSEUM || morph != null) {
      choreographer.dissolveOccupant();
      restart();
      return;
    }
    briefVisits = new BriefVisitTrace(run.graph());
    renderer.dispose();
    renderer = newRenderer();
    diagram = newDiagram();
    choreographer.rebuildAround(renderer.floor());
  }

  /** Starts again from wherever the run has jumped to. */
  void restart() {
    briefVisits = new BriefVisitTrace(run.graph());
    endMorph();
    rebuild().dispose();
  }

  protected Choreographer choreographer() {
    return choreographer;
  }

  protected FloorPlan floor() {
    return renderer.floor();
  }

  /** How strongly a state's faint figure is drawn. The present state's is drawn if no body is. */
  float flickerOpacity(Occupancy state) {
    if (choreographer.occupant() != null) {
      return 0;
    }
    boolean present = state.equals(run.occupancy());
    if (run.isStill()) {
      return present ? 2 * FLICKER_OPACITY : 0;
    }
    float trace = Math.min(1, 2 * briefVisits.flicker(state));
    return FLICKER_OPACITY * (present ? Math.max(0.1f, trace) : trace);
  }

  /** How much the museum has lately been in a state, from 0 to 1. */
  protected final float light(@Nullable Occupancy state) {
    if (run.isStill()) {
      return Objects.equals(state, run.occupancy()) ? 1 : 0;
    }
    return briefVisits.light(state);
  }

  /** The ribosome's occupant is drawn first, and the rest from the top of the picture down. */
  private double nearness(Figure figure) {
    return figure.equals(choreographer.occupant()) && view == ViewMode.RIBOSOME
        ? -Float.MAX_VALUE
        : -figure.place().y;
  }

  private void drawRun(Painter painter) {
    renderer.drawBehind(painter);
    List<Occupancy> states = floor().graph().occupancies();
    for (int i = 0; i < states.size(); i++) {
      float opacity = flickerOpacity(states.get(i));
      if (opacity > 0.02f) {
        renderer.drawFlicker(painter, states.get(i), opacity);
      }
    }
    float share = run.isStill() ? 1 : ticks.shareOfTick();
    for (int i = 0; i < figures.size(); i++) {
      Figure figure = figures.get(i);
      renderer.drawFigure(painter, figure, figure.pose(share, pose), figure.opacity(), 1);
    }
    for (int back = renderer.residuesShown() - 1; back >= 0; back--) {
      renderer.residuePlace(back, place);
      renderer.drawResidue(painter, back, place.x, place.y, 1);
    }
    renderer.drawInFront(painter);
  }

  private void beginMorph(boolean changesView) {
    endMorph();
    morph = new ViewMorph(renderer, choreographer.figures());
    morphChangesView = changesView;
    rebuild();
  }

  private void endMorph() {
    if (morph != null) {
      morph.dispose();
      morph = null;
    }
  }

  /** Builds the renderer anew and moves the figures to its floor. Returns the one it replaces. */
  private SceneRenderer rebuild() {
    SceneRenderer before = renderer;
    renderer = newRenderer();
    diagram = newDiagram();
    choreographer.moveTo(renderer.floor());
    return before;
  }

  private SceneRenderer newRenderer() {
    return renderers.create(view, frame, robots);
  }

  private KineticDiagram newDiagram() {
    return new KineticDiagram(
        run.graph(), RibosomeRenderer.diagramPlace(frame.width(), frame.height()));
  }

  /** Passes each move on to everything that shows it. */
  private final class EveryPerformer implements MovePerformer {
    @Override
    public boolean isReadyFor(Move move) {
      return choreographer.isReadyFor(move);
    }

    @Override
    public void perform(Move move, boolean acted) {
      choreographer.perform(move, acted);
      renderer.perform(move, acted);
      briefVisits.record(floor().graph().after(move), acted);
      timesActed += acted ? 1 : 0;
      moveShown(move, acted);
    }
  }
}
