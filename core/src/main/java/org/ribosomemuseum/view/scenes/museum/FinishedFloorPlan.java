package org.ribosomemuseum.view.scenes.museum;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.view.scenes.choreography.CrowdArea;

/** The floor of a finished museum, with wide corridors and its row of ticket holders. */
class FinishedFloorPlan extends MuseumFloorPlan {
  static final float STRIP_HEIGHT = 66;
  private static final float HEADROOM = 62;
  private static final float BODY_RADIUS = 26;

  FinishedFloorPlan(float width, float height, MuseumGraph graph) {
    this(graph, sizes(width, height, graph));
  }

  FinishedFloorPlan(MuseumGraph graph, MuseumLayout.Sizes sizes) {
    super(graph, sizes);
  }

  /** The outer walls, over the row of ticket holders. */
  static Rectangle building(float width, float height) {
    float bottom = STRIP_HEIGHT + 12 + WALL / 2;
    return new Rectangle(WALL / 2, bottom, width - WALL, height - WALL / 2 - bottom);
  }

  @Override
  public Vector2 desk(Link desk, Vector2 result) {
    if (layout.hasTicketRoom()) {
      return result.set(ticketMiddle(), layout.floorTop(0) - 56);
    }
    // Against the back wall, and clear of an open door if there is space.
    Room room = desk.room();
    float inset = Math.min(84, layout.backWallWidth(room) - 36);
    return result.set(layout.wallX(room.column()) + inset, layout.floorTop(room.row()) - 14);
  }

  @Override
  boolean hasCounters() {
    return true;
  }

  @Override
  float labelY(Room room) {
    return layout.floorTop(room.row()) + 6;
  }

  @Override
  float staffScale() {
    return layout.roomWidth() < 150 || graph().rows() > 1 ? 0.8f : 1;
  }

  @Override
  Vector2 post(Doorway doorway) {
    return doorway.inSideWall()
        ? new Vector2(
            doorway.x() - doorway.forward() * 28 * staffScale(), doorway.y() + doorway.half() + 34)
        : new Vector2(
            doorway.x() + doorway.half() + 10,
            doorway.forward() > 0
                ? layout.floorTop(doorway.link().room().row()) + 14
                : doorway.y() + 40);
  }

  /** The one visitor in the galleries grows on the way in, where there is space, to stand out. */
  @Override
  float figureScale(float x, float y) {
    if (graph().rows() > 1) {
      return 0.95f;
    }
    float inside = Math.min(x - layout.wallX(0), layout.lastWall() - x);
    inside = Math.min(inside, y - layout.gridBottom());
    float largest = layout.roomWidth() < 150 ? 1.1f : graph().columns() == 1 ? 1.5f : 1.3f;
    return MathUtils.lerp(0.95f, largest, MathUtils.clamp(inside / 90, 0, 1));
  }

  /** A desk in a gallery is drawn smaller. */
  @Override
  float deskScale() {
    return layout.hasTicketRoom() ? 1 : 0.6f;
  }

  @Override
  Rectangle measureGathering(CrowdArea area) {
    boolean hallway = area == CrowdArea.HALLWAY;
    float left = (hallway ? layout.left() : layout.wallX(0)) + 30;
    float right =
        (hallway ? layout.wallX(0) : layout.right() - (layout.hasTicketRoom() ? 60 : 0)) - 30;
    float bottom = layout.areaBottom(area) + 26;
    float top = layout.areaTop(area) - HEADROOM - (hallway ? 56 : 12);
    return new Rectangle(left, bottom, right - left, Math.max(6, top - bottom));
  }

  @Override
  public float bodyRadius() {
    return BODY_RADIUS;
  }

  private static MuseumLayout.Sizes sizes(float width, float height, MuseumGraph graph) {
    Rectangle building = building(width, height);
    int columns = graph.columns();
    boolean oneRow = graph.rows() == 1;
    float hallway = columns == 1 ? 0.36f : columns == 2 ? 0.3f : columns == 3 ? 0.26f : 0.22f;
    return new MuseumLayout.Sizes(
        building,
        Math.round(width * hallway),
        columns == 1 ? 0.21f * width : columns == 2 ? 0.17f * width : 126,
        (oneRow ? 0.3f : 0.17f) * building.height,
        0.19f * building.height,
        (!oneRow ? 0.11f : columns == 1 ? 0.28f : 0.215f) * building.height,
        0.5f,
        oneRow ? 46 : 36,
        60,
        30);
  }
}
