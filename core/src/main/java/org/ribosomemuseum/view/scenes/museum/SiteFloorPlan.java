package org.ribosomemuseum.view.scenes.museum;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.Objects;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.Occupancy;
import org.ribosomemuseum.game.museum.Outside;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.view.scenes.choreography.CrowdArea;

/**
 * The floor of a building site: two rows of plots between narrow corridors. Its outline depends on
 * its columns alone, so nothing shifts as parts come and go. Staff stand low in a room, and leave
 * its back wall to the painting and the tags.
 */
public final class SiteFloorPlan extends MuseumFloorPlan {
  /** The room that a site has in a 1280×720 window. */
  public static final float USUAL_WIDTH = 906;

  public static final float USUAL_HEIGHT = 486;

  private static final float BODY_RADIUS = 19;
  private static final float[] HALLWAY_SHARE = {0.34f, 0.23f, 0.175f, 0.145f};

  public SiteFloorPlan(float width, float height, MuseumGraph graph) {
    super(graph, siteSizes(width, height, graph.columns()));
  }

  /** Where the desk of the room in a plot stands. */
  public static Vector2 deskIn(MuseumLayout layout, int column, int row, Vector2 result) {
    return result.set(
        layout.wallX(column) + MathUtils.clamp(layout.roomWidth() - 250, 50, 150),
        layout.rowBottom(row) + 21);
  }

  @Override
  public Vector2 desk(Link desk, Vector2 result) {
    return deskIn(layout, desk.room().column(), desk.room().row(), result);
  }

  @Override
  public Vector2 mark(Move move, Vector2 result) {
    return move.to() == Outside.STREET
        ? desk(move.link(), result).add(44, -4)
        : super.mark(move, result);
  }

  @Override
  public Vector2 restingPlace(Occupancy occupancy, Vector2 result) {
    return super.restingPlace(occupancy, result).add(0.06f * layout.roomWidth(), -4);
  }

  @Override
  public Vector2 waitingPlace(Move arrival, int ahead, Vector2 result) {
    super.waitingPlace(arrival, ahead, result);
    float x =
        arrival.from() == Outside.HALLWAY
            ? result.x
            : Objects.requireNonNull(layout.doorway(arrival.link())).x() + 20;
    return result.set(Math.max(x, layout.left() + BODY_RADIUS + 6), result.y);
  }

  @Override
  boolean ropesOffTheHallway() {
    return true;
  }

  /**
   * Nobody waits in a corridor, where they would hide behind its tags. They appear by their arch.
   */
  @Override
  public Vector2 entrance(CrowdArea area, RandomXS128 random) {
    for (Doorway doorway : layout.doorways()) {
      Link link = doorway.link();
      if (area != CrowdArea.HALLWAY
          && link.sort() == Link.Sort.ARCH
          && link.to() == Outside.CORRIDOR
          && CrowdArea.at(graph(), link) == area
          && graph().isBeforeAnyDoor(link.room())) {
        return new Vector2(doorway.x() + 20, layout.areaBottom(area) + BODY_RADIUS + 2);
      }
    }
    return super.entrance(area, random);
  }

  @Override
  public Vector2 exitFrom(Vector2 point) {
    return point.x < layout.wallX(0) ? super.exitFrom(point) : point.cpy();
  }

  @Override
  public float bodyRadius() {
    return BODY_RADIUS;
  }

  @Override
  public int largestCrowd() {
    return Math.max(graph().kinds().size(), 2 * Math.round(layout.wallX(0) / 75));
  }

  @Override
  float deskScale() {
    return 0.62f;
  }

  @Override
  boolean hasCounters() {
    return false;
  }

  /** Under the tag on the back wall. */
  @Override
  float labelY(Room room) {
    return layout.floorTop(room.row()) - 24;
  }

  @Override
  float staffScale() {
    return 0.62f;
  }

  @Override
  Vector2 post(Doorway doorway) {
    if (doorway.inSideWall()) {
      return new Vector2(doorway.x() - 19 * doorway.forward(), doorway.y() - doorway.half() + 14);
    }
    float floorTop = layout.floorTop(doorway.link().room().row());
    return new Vector2(
        doorway.x() - doorway.half() - 10,
        doorway.forward() > 0 ? floorTop - 22 : doorway.y() + 36);
  }

  /** Smaller in the corridors, which are too narrow for a whole figure. */
  @Override
  float figureScale(float x, float y) {
    float outside = Math.max(y - layout.rowTop(0) + 20, layout.gridBottom() - y);
    float usual = graph().columns() > 2 ? 0.76f : 0.85f;
    return x < layout.wallX(0)
        ? usual
        : MathUtils.lerp(usual, 0.56f, MathUtils.clamp(outside / 30, 0, 1));
  }

  /** The hallway's crowd keeps under its streams and their tag. */
  @Override
  Rectangle measureGathering(CrowdArea area) {
    float margin = BODY_RADIUS + 6;
    if (area == CrowdArea.HALLWAY) {
      float bottom = layout.bottom() + 22;
      return new Rectangle(
          layout.left() + margin,
          bottom,
          layout.wallX(0) - layout.left() - 2 * margin,
          layout.doorY(0) - 156 - bottom);
    }
    float left = layout.wallX(0) + margin;
    return new Rectangle(
        left, layout.areaBottom(area) + BODY_RADIUS + 1, layout.right() - margin - left, 3);
  }

  private static MuseumLayout.Sizes siteSizes(float width, float height, int columns) {
    Rectangle building = new Rectangle(WALL / 2, WALL / 2, width - WALL, height - WALL);
    return new MuseumLayout.Sizes(
        building,
        Math.round(width * HALLWAY_SHARE[columns - 1]),
        0,
        Math.max(56, 0.118f * building.height),
        Math.max(60, 0.127f * building.height),
        Math.min(84, 0.127f * building.height),
        0.57f,
        36,
        columns > 2 ? 44 : 64,
        30);
  }
}
