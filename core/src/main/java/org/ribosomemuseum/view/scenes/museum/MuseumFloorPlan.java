package org.ribosomemuseum.view.scenes.museum;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.view.scenes.choreography.FloorPlan;
import org.ribosomemuseum.view.scenes.choreography.Wall;

/**
 * The museum's plan: a hallway, a row of galleries with a door between each two, the ticket room,
 * and a back corridor under them. A visitor's place is where their feet are, and each event happens
 * as they cross a threshold.
 */
final class MuseumFloorPlan implements FloorPlan {
  static final float WALL = 12;
  static final float STRIP_HEIGHT = 66;
  static final float DOOR_HALF = 46;
  static final float BACK_DOOR_HALF = 30;
  static final float STREET_DOOR_HALF = 42;

  private static final float HEADROOM = 62;
  private static final float LOW_LANE = -30;
  private static final float HIGH_LANE = -12;

  final int stages;

  /** The middles of the outer walls. */
  final Rectangle building;

  /** The middle of the wall between the galleries and the corridor. */
  final float galleryBottom;

  /** Where the galleries' floor meets the wall that the paintings hang on. */
  final float galleryTop;

  final float doorY;
  private final float firstWall;
  private final float roomWidth;

  MuseumFloorPlan(float width, float height, int stages) {
    this.stages = stages;
    float bottom = STRIP_HEIGHT + 12 + WALL / 2;
    building = new Rectangle(WALL / 2, bottom, width - WALL, height - WALL / 2 - bottom);
    galleryBottom = stages == 0 ? bottom : bottom + 0.3f * building.height;
    galleryTop = top() - (stages == 0 ? 0.28f : 0.215f) * building.height;
    doorY = MathUtils.lerp(galleryBottom, galleryTop, 0.5f);
    firstWall =
        Math.round(
            width * (stages == 0 ? 0.36f : stages == 1 ? 0.3f : stages == 2 ? 0.26f : 0.22f));
    float ticketRoom = stages == 0 ? 0.21f * width : stages == 1 ? 0.17f * width : 126;
    roomWidth = (right() - ticketRoom - firstWall) / (stages + 1);
  }

  float top() {
    return building.y + building.height;
  }

  float right() {
    return building.x + building.width;
  }

  /** The wall on the left of a gallery; one past the last gallery is the ticket room's. */
  float wallX(int room) {
    return firstWall + room * roomWidth;
  }

  float roomWidth() {
    return roomWidth;
  }

  float roomMiddle(int room) {
    return wallX(room) + roomWidth / 2;
  }

  float ticketMiddle() {
    return (wallX(stages + 1) + right()) / 2;
  }

  float hallMiddle() {
    return (building.x + firstWall) / 2;
  }

  float backDoorX(int room) {
    return wallX(room + 1) - Math.min(roomWidth / 2, 60);
  }

  /** The middle of the corridor's way out, in the right-hand wall. */
  float exitY() {
    return (building.y + galleryBottom) / 2 - 8;
  }

  /** The middle of the ticket room's way out, in the right-hand wall. */
  float ticketExitY() {
    return galleryBottom + DOOR_HALF + 12;
  }

  Vector2 desk() {
    return new Vector2(ticketMiddle(), galleryTop - 56);
  }

  @Override
  public List<Wall> walls() {
    List<Wall> walls = new ArrayList<>(Wall.around(building));
    for (int room = 0; room <= stages + 1; room++) {
      walls.add(
          new Wall(
              wallX(room), room == 0 ? building.y : galleryBottom, wallX(room), doorY - DOOR_HALF));
      walls.add(new Wall(wallX(room), doorY + DOOR_HALF, wallX(room), top()));
    }
    float from = firstWall;
    for (int room = 1; room <= stages; room++) {
      walls.add(new Wall(from, galleryBottom, backDoorX(room) - BACK_DOOR_HALF, galleryBottom));
      from = backDoorX(room) + BACK_DOOR_HALF;
    }
    walls.add(new Wall(from, galleryBottom, right(), galleryBottom));
    return walls;
  }

  @Override
  public List<Wall> ropes() {
    List<Wall> ropes = new ArrayList<>(Wall.around(grown(gathering(true))));
    if (stages > 0) {
      ropes.addAll(Wall.around(grown(gathering(false))));
    }
    return ropes;
  }

  @Override
  public List<Vector2> waypoints() {
    List<Vector2> points = new ArrayList<>();
    for (int room = 0; room <= stages + 1; room++) {
      points.add(new Vector2(wallX(room) - 24, doorY - 20));
      points.add(new Vector2(wallX(room) + 24, doorY - 20));
      if (room > 0 && room <= stages) {
        points.add(new Vector2(backDoorX(room), galleryBottom + 24));
        points.add(new Vector2(backDoorX(room), galleryBottom - 40));
      }
    }
    return points;
  }

  @Override
  public float bodyRadius() {
    return 26;
  }

  @Override
  public boolean tumbles() {
    return false;
  }

  @Override
  public Vector2 mark(Transition transition) {
    return switch (transition.step()) {
      case BIND, HYDROLYSIS -> new Vector2(wallX(Site.stage(transition.to())), doorY + LOW_LANE);
      case UNBIND, CONDENSATION ->
          new Vector2(wallX(Site.stage(transition.from())), doorY + HIGH_LANE);
      case REJECT -> new Vector2(backDoorX(Site.stage(transition.from())) + 10, galleryBottom);
      case BIND_GDP -> new Vector2(backDoorX(Site.stage(transition.to())) - 10, galleryBottom);
      case ADD -> new Vector2(wallX(stages + 1), doorY + LOW_LANE);
    };
  }

  @Override
  public Vector2 restingPlace(int state) {
    // A little apart, so that the two kinds' flickers can be told from each other.
    float aside = Math.min(24, roomWidth / 7) * (Site.kind(state) == Kind.CORRECT ? 1 : -1);
    return new Vector2(roomMiddle(Site.stage(state)) + aside, doorY - 8);
  }

  @Override
  public boolean isInSite(Vector2 point, int stage) {
    return point.x >= wallX(stage) && point.x <= wallX(stage + 1) && point.y >= galleryBottom;
  }

  @Override
  public Vector2 waitingPlace(Transition arrival, int ahead) {
    return arrival.step() == Step.BIND
        ? new Vector2(firstWall - 42 - 40 * ahead, doorY + LOW_LANE - 14 - 8 * ahead)
        : new Vector2(backDoorX(Site.stage(arrival.to())) - 20 - 42 * ahead, galleryBottom - 80);
  }

  @Override
  public Optional<Vector2> placeAfter(Transition departure, RandomXS128 random) {
    return Optional.of(
        switch (departure.step()) {
          case ADD -> desk().add(0, -74);
          case REJECT -> new Vector2(mark(departure).x + 16, galleryBottom - 84);
          default ->
              new Vector2(
                  firstWall - 60 - 50 * random.nextFloat(), doorY + 10 + 50 * random.nextFloat());
        });
  }

  @Override
  public Vector2 anyPlace(boolean charged, RandomXS128 random) {
    Rectangle area = gathering(charged);
    return new Vector2(
        area.x + area.width * random.nextFloat(), area.y + area.height * random.nextFloat());
  }

  @Override
  public Vector2 entrance(boolean charged, RandomXS128 random) {
    return charged
        ? new Vector2(hallMiddle() + 40 * (random.nextFloat() - 0.5f), building.y + 4)
        : new Vector2(right() - 14, exitY() - 26);
  }

  @Override
  public Vector2 exitFrom(Vector2 point) {
    if (point.x < firstWall) {
      return new Vector2(hallMiddle(), building.y + 4);
    }
    return new Vector2(right() - 14, (point.y < galleryBottom ? exitY() : ticketExitY()) - 26);
  }

  /** Where the feet of the idle may be: the hallway, or for the spent the corridor. */
  private Rectangle gathering(boolean charged) {
    float left = (charged ? building.x : firstWall) + 30;
    float right = (charged ? firstWall : right() - 60) - 30;
    float bottom = building.y + 26;
    float top = charged ? top() - HEADROOM - 56 : galleryBottom - HEADROOM - 12;
    return new Rectangle(left, bottom, right - left, top - bottom);
  }

  private Rectangle grown(Rectangle area) {
    float by = bodyRadius();
    return new Rectangle(area.x - by, area.y - by, area.width + 2 * by, area.height + 2 * by);
  }
}
