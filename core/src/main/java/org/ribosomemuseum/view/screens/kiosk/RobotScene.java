package org.ribosomemuseum.view.screens.kiosk;

import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.Vector2;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.kiosk.Robot;
import org.ribosomemuseum.game.museum.Outside;
import org.ribosomemuseum.game.museum.PlaybackRun;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.SceneRenderer;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.museum.BuildingRenderer;
import org.ribosomemuseum.view.scenes.museum.Doorway;
import org.ribosomemuseum.view.scenes.museum.MuseumColours;
import org.ribosomemuseum.view.scenes.museum.MuseumFloorPlan;
import org.ribosomemuseum.view.scenes.museum.MuseumLayout;
import org.ribosomemuseum.view.scenes.museum.MuseumRenderer;
import org.ribosomemuseum.view.scenes.museum.MuseumScenery;
import org.ribosomemuseum.view.scenes.translation.RendererFactory;
import org.ribosomemuseum.view.scenes.translation.SceneFrame;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;

/** The robot's museum. The exit behind its door is walled up for as long as the model has none. */
final class RobotScene extends TranslationScene {
  private static final float OPENING_SECONDS = 0.6f;

  private final Renderers renderers;

  static RobotScene of(Robot robot, long seed) {
    Playback playback = new Playback(robot.model(), seed, Pace.HIGHLIGHTS);
    return new RobotScene(playback, new Renderers(new PlaybackRun(playback)), seed);
  }

  private RobotScene(Playback playback, Renderers renderers, long seed) {
    super(playback, renderers.run, ViewMode.MUSEUM, seed, renderers);
    this.renderers = renderers;
    staffWithRobots();
  }

  @Override
  public void advance(float seconds) {
    super.advance(seconds);
    RibosomeSettings settings = playback().model().settings();
    if (settings.stages() > 0 && settings.rate(Step.REJECT, Kind.CORRECT) > 0) {
      renderers.opened =
          Accessibility.isCalm() ? 1 : Math.min(1, renderers.opened + seconds / OPENING_SECONDS);
    }
  }

  /** Where the next part belongs: the door across the one gallery, or else the exit behind it. */
  Vector2 placeOfNextPart() {
    MuseumLayout layout = ((MuseumFloorPlan) floor()).layout();
    Doorway exit = exitOf(layout);
    return exit == null
        ? new Vector2(layout.middleX(layout.graph().rooms().get(0)), layout.doorY(0))
        : new Vector2(exit.x(), exit.y());
  }

  private static @Nullable Doorway exitOf(MuseumLayout layout) {
    return layout.doorways().stream()
        .filter(doorway -> doorway.link().touches(Outside.CORRIDOR))
        .findFirst()
        .orElse(null);
  }

  /** The usual renderers, with a wall in the museum's exit. */
  private static final class Renderers implements RendererFactory {
    private final PlaybackRun run;

    /** How far that wall has drawn back, from 0 to 1. */
    private float opened;

    Renderers(PlaybackRun run) {
      this.run = run;
    }

    @Override
    public SceneRenderer create(ViewMode view, SceneFrame frame, boolean robots) {
      SceneRenderer usual = RendererFactory.usual(run).create(view, frame, robots);
      if (!(usual.floor() instanceof MuseumFloorPlan plan)) {
        return usual;
      }
      Doorway exit = exitOf(plan.layout());
      if (exit == null) {
        return usual;
      }
      usual.dispose();
      MuseumScenery building = new BuildingRenderer(plan);
      MuseumScenery walled =
          painter -> {
            building.draw(painter);
            drawExit(painter, exit);
          };
      return new MuseumRenderer(run, plan, walled, robots);
    }

    private void drawExit(Painter painter, Doorway exit) {
      float wall = MuseumFloorPlan.WALL;
      if (opened < 1) {
        float half = exit.half() + 1;
        float length = half * (1 - Interpolation.smooth.apply(opened));
        painter
            .colour(MuseumColours.WALLS)
            .rect(exit.x() - half, exit.y() - wall / 2, length, wall);
        painter.rect(exit.x() + half - length, exit.y() - wall / 2, length, wall);
      }
      if (opened > 0) {
        painter
            .ink(ThemeColour.WHITE, opened)
            .sprite("picture/exit", exit.x(), exit.y() - 6, 0.8f, -90);
      }
    }
  }
}
