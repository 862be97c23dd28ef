package org.ribosomemuseum.view.scenes.plan;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Align;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.PlanMuseum;
import org.ribosomemuseum.game.museum.PlanRun;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.simulation.plan.Plot;
import org.ribosomemuseum.simulation.plan.RoomMix;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.museum.MuseumColours;
import org.ribosomemuseum.view.scenes.museum.MuseumFloorPlan;
import org.ribosomemuseum.view.scenes.museum.MuseumLayout;
import org.ribosomemuseum.view.scenes.streams.MixTag;
import org.ribosomemuseum.view.scenes.streams.NoticeTag;

/** The tag on a room's back wall: the mix of those who are found in it, or why there is none. */
final class RoomTag {
  private static final float WIDEST = 150;
  private static final float LEAST_WIDTH_FOR_WORDS = 86;
  private static final TextStyle NAME = TextStyle.bold(11);

  private final @Nullable MixTag mix;
  private final @Nullable NoticeTag notice;
  private final String name;
  private final Vector2 corner;

  RoomTag(PlanRun run, MuseumLayout layout, Room room) {
    Plot plot = PlanMuseum.plotOf(room);
    PlanSolution exact = run.solution();
    float zoom = SiteTags.zoom(layout);
    float left =
        layout.wallX(room.column()) + MuseumFloorPlan.WALL / 2 + SiteScenery.paintingRoom(layout);
    float width =
        Math.min(WIDEST * zoom, layout.endDoorX(room.column()) - layout.endDoorHalf() - 3 - left);
    float top = (layout.floorTop(room.row()) + layout.rowTop(room.row()) + MixTag.HEIGHT) / 2 - 1;
    Rectangle box = new Rectangle(left, top - MixTag.HEIGHT * zoom, width, MixTag.HEIGHT * zoom);
    name = plot.name();
    corner = new Vector2(layout.wallX(room.column()), layout.rowTop(room.row()));
    String who =
        width >= LEAST_WIDTH_FOR_WORDS * zoom
            ? SiteWording.wanted(exact.model().crowd())
            : Texts.get("kind.wanted.short");
    mix =
        exact.isReached(plot) && !exact.isTrap(plot)
            ? new MixTag(run.graph().kinds(), RoomMix.of(exact, plot), who, box)
            : null;
    if (!exact.isReached(plot)) {
      notice =
          new NoticeTag(
              Texts.get("room.unreached"),
              ThemeColour.WHITE,
              layout.middleX(room),
              layout.doorY(room.row()) + 10,
              1.2f * zoom);
    } else {
      notice =
          exact.givesTickets() && !exact.sorts(plot)
              ? new NoticeTag(
                  Texts.get("room.sorts-nobody"),
                  ThemeColour.WARNING,
                  left + width / 2,
                  box.y - 10 * zoom,
                  zoom)
              : null;
    }
  }

  /** Captions and the diagram call a room by its plot. */
  void drawName(Painter painter) {
    painter.colour(MuseumColours.WALLS).rect(corner.x + 6, corner.y - 6, 20, 12);
    painter.ink(ThemeColour.WHITE).text(name, NAME, corner.x + 16, corner.y, Align.center);
  }

  void draw(Painter painter) {
    if (mix != null) {
      mix.draw(painter);
    }
    if (notice != null) {
      notice.draw(painter);
    }
  }
}
