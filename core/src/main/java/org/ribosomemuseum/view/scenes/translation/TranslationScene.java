package org.ribosomemuseum.view.scenes.translation;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Performers;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.playback.ReelFeed;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.scenes.choreography.Choreographer;
import org.ribosomemuseum.view.scenes.choreography.Figure;
import org.ribosomemuseum.view.scenes.choreography.FloorPlan;
import org.ribosomemuseum.view.scenes.choreography.SceneRenderer;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.museum.MuseumRenderer;
import org.ribosomemuseum.view.scenes.ribosome.KineticDiagram;
import org.ribosomemuseum.view.scenes.ribosome.RibosomeRenderer;

/**
 * Stages a playback as the museum or the ribosome. It advances in fixed ticks, whatever the frame
 * rate, and needs OpenGL only to draw.
 */
public final class TranslationScene implements Disposable {
  /**
   * The room that the scene has.
   *
   * @param leftMargin how far the bath may spill to the left, behind whatever is there
   * @param annotated whether the ribosome comes with its key and kinetic diagram
   */
  public record Frame(float width, float height, float leftMargin, boolean annotated) {
    /** The scene's room in a 1280×720 window. */
    public static final Frame STANDARD = new Frame(906, 578, 0, true);
  }

  /** After a stall the scene slows down rather than races to catch up. */
  private static final float LONGEST_FRAME = 0.1f;

  private static final float FLICKER_OPACITY = 0.42f;

  private final Playback playback;
  private final Choreographer choreographer;
  private final BriefVisitTrace briefVisits = new BriefVisitTrace();
  private final Performers performers = new ChoreographedPerformers();
  private Frame frame = Frame.STANDARD;
  private ViewMode view;
  private ViewMode wanted;
  private SceneRenderer renderer;
  private @Nullable ViewMorph morph;
  private boolean morphChangesView;
  private boolean robots;
  private double unspent;
  private @Nullable Transition lastActed;
  private long timesActed;
  private Consumer<Transition> audience = transition -> {};

  public TranslationScene(Playback playback, ViewMode view, long seed) {
    this.playback = playback;
    this.view = view;
    wanted = view;
    renderer = sceneryFor(playback, view, frame, robots);
    choreographer = new Choreographer(playback, renderer.floor(), seed);
  }

  public Playback playback() {
    return playback;
  }

  /** The view on show, or on its way. */
  public ViewMode view() {
    return wanted;
  }

  /** Morphs to a view, as soon as any morph under way has ended. */
  public void setView(ViewMode changed) {
    wanted = changed;
  }

  /** How far the look has gone from the museum's, at 0, to the cell's, at 1. */
  public float night() {
    float progress = morph != null && morphChangesView ? morph.progress() : 1;
    return view == ViewMode.RIBOSOME ? progress : 1 - progress;
  }

  /** The latest event that was acted out, rather than flickering past. */
  public Optional<Transition> lastActed() {
    return Optional.ofNullable(lastActed);
  }

  public long timesActed() {
    return timesActed;
  }

  public void setFrame(Frame changed) {
    if (!changed.equals(frame)) {
      frame = changed;
      endMorph();
      restage().dispose();
    }
  }

  /** Puts robots in the place of the museum's clerk and attendants. */
  public void staffWithRobots() {
    robots = true;
    restage().dispose();
  }

  public void setModel(RibosomeModel model) {
    changeTo(model, () -> playback.setModel(model));
  }

  /** From now on plays reels that were simulated elsewhere. */
  public void follow(ReelFeed reels) {
    choreographer.dissolveOccupant();
    changeTo(reels.standIn(), () -> playback.follow(reels));
  }

  /** Runs on unseen until the chain has at least a length. */
  public void skipTo(long length) {
    if (playback.chain().length() < length) {
      choreographer.dissolveOccupant();
      playback.skipTo(length);
    }
  }

  /** Goes to a time in the playback's recording. */
  public void seek(double time) {
    choreographer.dissolveOccupant();
    playback.seek(time);
    briefVisits.clear();
    endMorph();
    restage().dispose();
  }

  public void advance(float seconds) {
    float elapsed = Math.min(seconds, LONGEST_FRAME);
    if (morph == null && wanted != view) {
      view = wanted;
      beginMorph(true);
    }
    if (morph != null) {
      // The run holds its breath, so that no event is missed.
      if (morph.advance(elapsed)) {
        endMorph();
      }
      return;
    }
    for (unspent += elapsed; unspent >= Playback.TICK; unspent -= Playback.TICK) {
      if (playback.isStill()) {
        unspent = 0;
        return;
      }
      playback.tick(performers);
      choreographer.tick();
      renderer.tick(choreographer.occupant());
      briefVisits.tick(
          playback.state(), playback.isVisitActed() || playback.pace() == Pace.EVERY_EVENT);
    }
  }

  /** Draws the scene from the painter's origin. The flux weighs the kinetic diagram's arrows. */
  public void draw(Painter painter, ToDoubleFunction<Transition> flux) {
    List<Figure> figures = new ArrayList<>(choreographer.figures());
    figures.sort(
        Comparator.comparingDouble(
            figure ->
                figure.equals(choreographer.occupant()) && view == ViewMode.RIBOSOME
                    ? -Float.MAX_VALUE
                    : -figure.place().y));
    if (morph != null) {
      morph.draw(painter, renderer, figures);
    } else {
      drawPlay(painter, figures);
    }
    if (frame.annotated() && night() > 0) {
      painter.setOpacity(night());
      new KineticDiagram(
              painter,
              RibosomeRenderer.diagramPlace(frame.width(), frame.height()),
              playback.model())
          .draw(
              flux,
              state ->
                  playback.isStill()
                      ? (state == playback.state() ? 1 : 0)
                      : briefVisits.light(state));
      painter.setOpacity(1);
    }
  }

  @Override
  public void dispose() {
    endMorph();
    renderer.dispose();
    choreographer.dispose();
  }

  /** Tells someone of each event as it is shown. */
  void setAudience(Consumer<Transition> listener) {
    audience = listener;
  }

  Choreographer choreographer() {
    return choreographer;
  }

  FloorPlan floor() {
    return renderer.floor();
  }

  /** How strongly a state's faint figure is drawn. The present state's is drawn if no body is. */
  float flickerOpacity(int state) {
    if (choreographer.occupant() != null) {
      return 0;
    }
    if (playback.isStill()) {
      return state == playback.state() ? 2 * FLICKER_OPACITY : 0;
    }
    float trace = Math.min(1, 2 * briefVisits.flicker(state));
    return FLICKER_OPACITY * (state == playback.state() ? Math.max(0.1f, trace) : trace);
  }

  private void changeTo(RibosomeModel model, Runnable change) {
    boolean rebuilt = model.settings().stages() != playback.model().settings().stages();
    change.run();
    if (rebuilt) {
      briefVisits.clear();
      beginMorph(false);
    }
  }

  private void drawPlay(Painter painter, List<Figure> figures) {
    renderer.drawBehind(painter);
    for (int state = 1; state < playback.model().graph().states(); state++) {
      if (flickerOpacity(state) > 0.02f) {
        renderer.drawFlicker(painter, state, flickerOpacity(state));
      }
    }
    float share = playback.isStill() ? 1 : (float) (unspent / Playback.TICK);
    for (Figure figure : figures) {
      renderer.drawFigure(painter, figure, figure.pose(share), figure.opacity(), 1);
    }
    for (int back = renderer.residuesShown() - 1; back >= 0; back--) {
      Vector2 place = renderer.residuePlace(back);
      renderer.drawResidue(painter, back, place.x, place.y, 1);
    }
    renderer.drawInFront(painter);
  }

  private void beginMorph(boolean changesView) {
    endMorph();
    morph = new ViewMorph(renderer, choreographer.figures());
    morphChangesView = changesView;
    restage();
  }

  private void endMorph() {
    if (morph != null) {
      morph.dispose();
      morph = null;
    }
  }

  /**
   * Builds the renderer anew and moves the figures to its floor. Returns the one that it replaces.
   */
  private SceneRenderer restage() {
    SceneRenderer before = renderer;
    renderer = sceneryFor(playback, view, frame, robots);
    choreographer.moveTo(renderer.floor());
    return before;
  }

  private static SceneRenderer sceneryFor(
      Playback playback, ViewMode view, Frame frame, boolean robots) {
    return view == ViewMode.MUSEUM
        ? new MuseumRenderer(playback, frame.width(), frame.height(), robots)
        : new RibosomeRenderer(
            playback, frame.width(), frame.height(), frame.leftMargin(), frame.annotated());
  }

  /** Passes each event on to everything that shows it. */
  private final class ChoreographedPerformers implements Performers {
    @Override
    public boolean isReadyFor(Transition transition) {
      return choreographer.isReadyFor(transition);
    }

    @Override
    public void perform(Transition transition, boolean acted) {
      choreographer.perform(transition, acted);
      renderer.perform(transition, acted);
      briefVisits.record(transition.to(), acted);
      audience.accept(transition);
      if (acted) {
        lastActed = transition;
        timesActed++;
      }
    }
  }
}
