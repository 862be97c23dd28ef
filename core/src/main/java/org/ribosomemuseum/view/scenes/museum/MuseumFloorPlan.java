package org.ribosomemuseum.view.scenes.museum;

import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.Occupancy;
import org.ribosomemuseum.game.museum.Outside;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.view.scenes.choreography.CrowdArea;
import org.ribosomemuseum.view.scenes.choreography.FloorPlan;
import org.ribosomemuseum.view.scenes.choreography.Wall;

/**
 * A museum's layout at the window's size, with the places that its visitors walk to. A visitor's
 * place is where their feet are, and each move happens as they cross a threshold.
 */
public abstract class MuseumFloorPlan implements FloorPlan {
  public static final float WALL = 12;

  static final float STREET_DOOR_HALF = 42;
  static final float EXIT_HALF = 40;

  private static final float FEET_BELOW_EXIT = 26;

  /** Lines across a row, from the lower end of its side doorways. Opposite walkers keep apart. */
  private static final float RIGHTWARD_LANE = 16;

  private static final float WAYPOINT_LANE = 26;
  private static final float LEFTWARD_LANE = 34;
  private static final float RESTING_LANE = 38;

  final MuseumLayout layout;
  private final MuseumGraph graph;
  private final float sideDoorHalf;

  private final Map<CrowdArea, Rectangle> gatherings = new EnumMap<>(CrowdArea.class);

  MuseumFloorPlan(MuseumGraph graph, MuseumLayout.Sizes sizes) {
    this.graph = graph;
    layout = new MuseumLayout(graph, sizes);
    sideDoorHalf = sizes.sideDoorHalf();
  }

  public MuseumLayout layout() {
    return layout;
  }

  public float hallMiddle() {
    return (layout.left() + layout.wallX(0)) / 2;
  }

  float ticketMiddle() {
    return (layout.lastWall() + layout.right()) / 2;
  }

  /** The middle of a corridor's way out, in the right-hand wall. */
  float exitY(CrowdArea corridor) {
    return (layout.areaBottom(corridor) + layout.areaTop(corridor)) / 2 - 8;
  }

  float exitHalf(CrowdArea corridor) {
    return Math.min(EXIT_HALF, (layout.areaTop(corridor) - layout.areaBottom(corridor)) / 2 - 16);
  }

  /** The middle of the ticket room's way out, in the right-hand wall. */
  float ticketExitY() {
    return layout.gridBottom() + sideDoorHalf + 12;
  }

  public abstract Vector2 desk(Link desk, Vector2 result);

  /** Whether the row of ticket holders and the till have a place. */
  abstract boolean hasCounters();

  /** Where the words for a move in a room go. */
  abstract float labelY(Room room);

  abstract float staffScale();

  /** The middle of a door's attendant. */
  abstract Vector2 post(Doorway doorway);

  /** How large a visitor is drawn at a place. */
  abstract float figureScale(float x, float y);

  abstract float deskScale();

  /**
   * Whether the hallway's crowd keeps some way from the arch, so that those who leave walk to it.
   */
  boolean ropesOffTheHallway() {
    return false;
  }

  @Override
  public MuseumGraph graph() {
    return graph;
  }

  @Override
  public List<Wall> walls() {
    List<Wall> walls = new ArrayList<>(Wall.around(layout.building()));
    walls.addAll(layout.innerWalls());
    for (Doorway doorway : layout.doorways()) {
      Room under = layout.roomUnder(doorway);
      if (under != null) {
        // The sides of the passage through a back wall, or visitors would walk over the paintings.
        for (int side = -1; side <= 1; side += 2) {
          float x = doorway.x() + side * doorway.half();
          walls.add(new Wall(x, layout.floorTop(under.row()), x, doorway.y()));
        }
      }
    }
    return walls;
  }

  @Override
  public List<Wall> ropes() {
    List<Wall> ropes = new ArrayList<>(ropesRound(CrowdArea.HALLWAY));
    layout.corridors().forEach(corridor -> ropes.addAll(ropesRound(corridor)));
    return ropes;
  }

  @Override
  public List<Vector2> waypoints() {
    List<Vector2> points = new ArrayList<>();
    for (Doorway doorway : layout.doorways()) {
      if (doorway.inSideWall()) {
        float y = lane(doorway.link().room(), WAYPOINT_LANE);
        points.add(new Vector2(doorway.x() - 24, y));
        points.add(new Vector2(doorway.x() + 24, y));
      } else {
        Room under = layout.roomUnder(doorway);
        points.add(new Vector2(doorway.x(), doorway.y() + 24));
        points.add(
            new Vector2(
                doorway.x(), under == null ? doorway.y() - 40 : layout.floorTop(under.row()) - 24));
      }
    }
    return points;
  }

  @Override
  public boolean tumbles() {
    return false;
  }

  @Override
  public Vector2 mark(Move move, Vector2 result) {
    Doorway doorway = layout.doorway(move.link());
    if (doorway == null) {
      return desk(move.link(), result).add(12, -52);
    }
    int direction = doorway.direction(move);
    return doorway.inSideWall()
        ? result.set(
            doorway.x(), lane(move.link().room(), direction > 0 ? RIGHTWARD_LANE : LEFTWARD_LANE))
        : result.set(doorway.x() - 10 * direction, doorway.y());
  }

  @Override
  public Vector2 restingPlace(Occupancy occupancy, Vector2 result) {
    // A little apart, so that the kinds' flickers can be told from each other.
    float aside = Math.min(24, layout.roomWidth() / 7) * layout.aside(occupancy.kind());
    Room room = occupancy.room();
    return result.set(layout.middleX(room) + aside, lane(room, RESTING_LANE));
  }

  @Override
  public boolean isInRoom(Vector2 point, Room room) {
    return point.x >= layout.wallX(room.column())
        && point.x <= layout.wallX(room.column() + 1)
        && point.y >= layout.rowBottom(room.row())
        && point.y <= layout.rowTop(room.row());
  }

  @Override
  public Vector2 waitingPlace(Move arrival, int ahead, Vector2 result) {
    CrowdArea area = CrowdArea.at(graph, arrival.link());
    if (area == CrowdArea.HALLWAY) {
      float y = lane(arrival.link().room(), RIGHTWARD_LANE) - 14 - 8 * ahead;
      return result.set(layout.wallX(0) - 42 - 40 * ahead, y);
    }
    float x = Objects.requireNonNull(layout.doorway(arrival.link())).x() - 20 - 42 * ahead;
    return result.set(Math.max(x, gathering(area).x), inCorridor(area, 80));
  }

  @Override
  public Optional<Vector2> placeAfter(Move departure, RandomXS128 random) {
    Vector2 place = mark(departure, new Vector2());
    if (departure.to() == Outside.HALLWAY && ropesOffTheHallway()) {
      anyPlace(CrowdArea.HALLWAY, random, place);
    } else if (departure.to() == Outside.HALLWAY) {
      float doorY = layout.doorY(departure.link().room().row());
      place.set(place.x - 60 - 50 * random.nextFloat(), doorY + 10 + 50 * random.nextFloat());
    } else if (departure.to() == Outside.CORRIDOR) {
      place.set(place.x + 16, inCorridor(CrowdArea.at(graph, departure.link()), 84));
    } else if (layout.hasTicketRoom()) {
      desk(departure.link(), place).add(0, -74);
    }
    return Optional.of(place);
  }

  @Override
  public Vector2 anyPlace(CrowdArea area, RandomXS128 random, Vector2 result) {
    Rectangle box = gathering(area);
    return result.set(
        box.x + box.width * random.nextFloat(), box.y + box.height * random.nextFloat());
  }

  @Override
  public Vector2 entrance(CrowdArea area, RandomXS128 random) {
    return area == CrowdArea.HALLWAY
        ? new Vector2(hallMiddle() + 40 * (random.nextFloat() - 0.5f), layout.bottom() + 4)
        : exitOf(area);
  }

  @Override
  public Vector2 exitFrom(Vector2 point) {
    if (point.x < layout.wallX(0)) {
      return new Vector2(hallMiddle(), layout.bottom() + 4);
    }
    if (point.y < layout.gridBottom()) {
      return exitOf(CrowdArea.LOWER_CORRIDOR);
    }
    if (point.y > layout.rowTop(0)) {
      return exitOf(CrowdArea.UPPER_CORRIDOR);
    }
    // One who is served in a gallery fades out there, as its doors may all lead further in.
    return layout.hasTicketRoom()
        ? new Vector2(layout.right() - 14, ticketExitY() - FEET_BELOW_EXIT)
        : point.cpy();
  }

  private Vector2 exitOf(CrowdArea corridor) {
    float below = FEET_BELOW_EXIT - (EXIT_HALF - exitHalf(corridor));
    return new Vector2(layout.right() - 14, exitY(corridor) - below);
  }

  private float lane(Room room, float height) {
    return layout.doorY(room.row()) + (height - sideDoorHalf);
  }

  /** So far under a corridor's top, if it is high enough. */
  private float inCorridor(CrowdArea corridor, float depth) {
    return Math.max(gathering(corridor).y, layout.areaTop(corridor) - depth);
  }

  private Rectangle gathering(CrowdArea area) {
    Rectangle known = gatherings.get(area);
    if (known == null) {
      known = measureGathering(area);
      gatherings.put(area, known);
    }
    return known;
  }

  /** Where the feet of the idle may be. */
  abstract Rectangle measureGathering(CrowdArea area);

  private List<Wall> ropesRound(CrowdArea area) {
    Rectangle box = gathering(area);
    float by = bodyRadius();
    return Wall.around(
        new Rectangle(box.x - by, box.y - by, box.width + 2 * by, box.height + 2 * by));
  }
}
