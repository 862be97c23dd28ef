package org.ribosomemuseum.view.scenes.tuning;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.List;
import java.util.Optional;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Location;
import org.ribosomemuseum.game.museum.Outside;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.museum.Doorway;
import org.ribosomemuseum.view.scenes.museum.MuseumLayout;
import org.ribosomemuseum.view.scenes.museum.TuningFloorPlan;
import org.ribosomemuseum.view.scenes.streams.CountTag;
import org.ribosomemuseum.view.scenes.streams.LaneLayout;
import org.ribosomemuseum.view.scenes.streams.MixTag;

/** In the museum the mixes hang in a row along the back walls, under the paintings. */
record GalleryPlaces(TuningFloorPlan floor) implements TagPlaces {
  private static final LaneLayout.Widths WIDTHS = new LaneLayout.Widths(40, 84, 54, 1.3f, 18);
  private static final float WIDEST_TAG = 132;

  @Override
  public ViewMode view() {
    return ViewMode.MUSEUM;
  }

  @Override
  public MuseumLayout layout() {
    return floor.layout();
  }

  @Override
  public LaneLayout.Widths widths() {
    return WIDTHS;
  }

  @Override
  public float zoom() {
    float room = Math.min(layout().roomWidth(), ticketRoomWidth()) - 8;
    return Math.min(Math.max(1.15f, Accessibility.signZoom()), room / CountTag.LEAST_WIDTH);
  }

  @Override
  public Rectangle mix(Location place) {
    return place instanceof Room room
        ? onTheWall(layout().middleX(room), layout().roomWidth())
        : onTheWall(floor.hallMiddle(), layout().wallX(0));
  }

  @Override
  public Vector2 notice(Location place) {
    Rectangle mix = mix(place);
    // In a wide room it keeps to the left, clear of the attendant.
    float aside =
        place instanceof Room && layout().roomWidth() > 200 && layout().graph().columns() > 1
            ? 16
            : 0;
    return new Vector2(mix.x + mix.width / 2 - aside, mix.y - 8 * zoom());
  }

  @Override
  public Vector2 dial(Link link) {
    if (link.sort() == Link.Sort.DESK) {
      return floor.desk(link, new Vector2()).add(0, -24);
    }
    Doorway doorway = doorway(link);
    return new Vector2(doorway.x() + 30 * zoom(), doorway.y() + doorway.half() + 26);
  }

  @Override
  public Vector2 backflow(Link door) {
    return new Vector2(doorway(door).x(), layout().doorY(0) - 46 - 6 * zoom());
  }

  @Override
  public Vector2 leaving(Link link) {
    Doorway doorway = doorway(link);
    if (link.from() == Outside.HALLWAY) {
      return new Vector2(floor.hallMiddle(), doorway.y() - 50);
    }
    if (link.to() == Outside.STREET) {
      return new Vector2(ticketRoomMiddle(), doorway.y() - 34);
    }
    float x =
        Math.min(
            doorway.x(),
            layout().wallX(link.room().column() + 1) - zoom() * CountTag.LEAST_WIDTH / 2);
    return new Vector2(x, doorway.y() - 36);
  }

  /**
   * Beside the count of those who leave where there is room, and otherwise just inside the arch.
   */
  @Override
  public Optional<Vector2> slipping(Link arch) {
    float step = zoom() * CountTag.LEAST_WIDTH + 6;
    return Optional.of(
        layout().roomWidth() > 2 * step - 16
            ? leaving(arch).add(-step, 0)
            : leaving(arch).add(0, 36 + 38 * zoom()));
  }

  @Override
  public Rectangle board(Measure measure, int number) {
    if (measure.family() == Measure.SPEED) {
      // Over the clerk's head.
      return onTheWall(ticketRoomMiddle(), ticketRoomWidth()).setY(layout().floorTop(0) + 17);
    }
    Rectangle box =
        measure == Measure.ERROR
            ? onTheWall(ticketRoomMiddle(), ticketRoomWidth())
            : onTheWall(layout().middleX(layout().graph().rooms().get(0)), layout().roomWidth());
    if (measure == Measure.ENERGY) {
      float width = Math.min(1.4f * box.width, layout().roomWidth() - 18);
      box.setX(box.x + (box.width - width) / 2).setWidth(width);
    }
    return box.setY(
        layout().corridors().isEmpty()
            ? layout().bottom() + 34
            : layout().gridBottom() - 40 - box.height);
  }

  @Override
  public List<Rectangle> partsOf(Control control) {
    MuseumLayout layout = layout();
    return switch (control) {
      case DOOR ->
          eachDoor(
              door -> {
                Vector2 post = floor.post(doorway(door));
                return TagPlaces.around(post.x, post.y, 50, 76)
                    .merge(TagPlaces.around(dial(door).x, dial(door).y, 74 * zoom(), 34));
              });
      case DRIVE ->
          eachDoor(door -> TagPlaces.around(doorway(door).x() + 6, layout.doorY(0) - 4, 56, 88));
      case TICKET ->
          List.of(
              TagPlaces.around(
                  ticketRoomMiddle(),
                  layout.floorTop(0) - 46,
                  Math.min(130, ticketRoomWidth() - 12),
                  106));
      case ENTRY -> List.of(TagPlaces.around(layout.wallX(0) - 28, layout.doorY(0), 100, 96));
      case LEAVING, REJECTION -> eachRoomOf(control, this::overTheMix);
      case STAGES ->
          List.of(
              new Rectangle(
                  layout.wallX(0) + 8,
                  layout.gridBottom() + 8,
                  layout.lastWall() - layout.wallX(0) - 16,
                  28));
    };
  }

  @Override
  public int noticeLines() {
    return layout().roomWidth() > 200 && !Accessibility.isEnlarged() ? 2 : 1;
  }

  @Override
  public Vector2 inflow() {
    return new Vector2(floor.hallMiddle(), layout().doorY(0) + 58);
  }

  @Override
  public Optional<Rectangle> painting(Room room) {
    return Optional.of(overTheMix(room));
  }

  Rectangle overTheMix(Room room) {
    Rectangle mix = mix(room);
    float bottom = mix.y + mix.height + 3;
    float width = Math.min(140, layout().roomWidth() - 16);
    return new Rectangle(
        layout().middleX(room) - width / 2, bottom, width, layout().top() - 8 - bottom);
  }

  private Rectangle onTheWall(float x, float room) {
    float width = Math.min(WIDEST_TAG * zoom(), room - 18);
    float height = MixTag.HEIGHT * zoom();
    return new Rectangle(x - width / 2, layout().floorTop(0) + 3, width, height);
  }

  private float ticketRoomWidth() {
    return layout().right() - layout().lastWall();
  }

  private float ticketRoomMiddle() {
    return layout().lastWall() + ticketRoomWidth() / 2;
  }
}
