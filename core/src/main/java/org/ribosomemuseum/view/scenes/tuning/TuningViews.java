package org.ribosomemuseum.view.scenes.tuning;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.PlaybackRun;
import org.ribosomemuseum.game.museum.RibosomeMuseum;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.SceneRenderer;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.museum.BuildingRenderer;
import org.ribosomemuseum.view.scenes.museum.MuseumRenderer;
import org.ribosomemuseum.view.scenes.museum.MuseumScenery;
import org.ribosomemuseum.view.scenes.museum.TuningFloorPlan;
import org.ribosomemuseum.view.scenes.ribosome.RibosomeRenderer;
import org.ribosomemuseum.view.scenes.translation.RendererFactory;
import org.ribosomemuseum.view.scenes.translation.SceneFrame;

/** Makes the two views of a level's run, each with the traffic of the present setting. */
final class TuningViews implements RendererFactory {
  /** An entrance that tells the kinds apart by this factor or more is a revolving door. */
  private static final double REVOLVING = 2;

  /** One view at one size. It outlives the next by a morph, so it keeps its own picture. */
  private final class Scenery implements MuseumScenery {
    private final TagPlaces places;
    private final @Nullable BuildingRenderer building;
    private TrafficPicture picture;
    private List<PaintingRenderer> paintings = List.of();
    private boolean revolving;

    Scenery(TagPlaces places) {
      this.places = places;
      building =
          places instanceof GalleryPlaces gallery ? new BuildingRenderer(gallery.floor()) : null;
      redraw();
    }

    void redraw() {
      picture = new TrafficPicture(shown, places);
      if (places instanceof GalleryPlaces gallery) {
        paintings =
            run.graph().rooms().stream()
                .map(room -> new PaintingRenderer(shown, room, gallery.overTheMix(room)))
                .toList();
        revolving = picture.traffic().entranceFactor() >= REVOLVING;
      }
    }

    @Override
    public void draw(Painter painter) {
      Objects.requireNonNull(building).drawUnfurnished(painter);
      for (int i = 0; i < paintings.size(); i++) {
        paintings.get(i).draw(painter, seconds);
      }
      picture.drawStreams(painter, seconds);
      if (revolving) {
        painter
            .ink(ThemeColour.WHITE)
            .sprite(
                "museum/revolving-door",
                places.layout().wallX(0),
                places.layout().doorY(0),
                1,
                20 + 30 * Accessibility.sway() * seconds);
      }
    }
  }

  private final PlaybackRun run;
  private Try shown;
  private @Nullable Scenery current;
  private float seconds;

  TuningViews(PlaybackRun run, Try shown) {
    this.run = run;
    this.shown = shown;
  }

  TrafficPicture picture() {
    return Objects.requireNonNull(current).picture;
  }

  /** For as long as the run has not stood still. */
  float seconds() {
    return seconds;
  }

  void advance(float passed) {
    seconds += run.isStill() ? 0 : passed;
  }

  /** A setting with other rooms is drawn once a view has been made for them. */
  void show(Try changed) {
    shown = changed;
    Scenery scenery = Objects.requireNonNull(current);
    if (scenery.places.layout().graph().equals(graphOf(changed))) {
      scenery.redraw();
    }
  }

  static MuseumGraph graphOf(Try setting) {
    return RibosomeMuseum.graphOf(setting.exact().model().settings().stages());
  }

  @Override
  public SceneRenderer create(ViewMode view, SceneFrame frame, boolean robots) {
    if (view == ViewMode.MUSEUM) {
      TuningFloorPlan floor = new TuningFloorPlan(frame.width(), frame.height(), run.graph());
      current = new Scenery(new GalleryPlaces(floor));
      return new MuseumRenderer(run, floor, current, robots);
    }
    FlowPanel panel = new FlowPanel(frame.width(), run.graph());
    current = new Scenery(panel);
    return new RibosomeRenderer(run, frame.width(), frame.height(), panel.height());
  }
}
