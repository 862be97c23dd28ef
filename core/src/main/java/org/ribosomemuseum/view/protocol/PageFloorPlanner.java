package org.ribosomemuseum.view.protocol;

import static org.ribosomemuseum.view.protocol.PageMuseumLayout.HEIGHT;
import static org.ribosomemuseum.view.protocol.PageMuseumLayout.WALL;
import static org.ribosomemuseum.view.protocol.PageMuseumLayout.WIDTH;
import static org.ribosomemuseum.view.protocol.PageMuseumLayout.pageY;
import static org.ribosomemuseum.view.protocol.PageMuseumLayout.rounded;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.view.protocol.PageFloorPlan.Box;
import org.ribosomemuseum.view.protocol.PageFloorPlan.Patch;
import org.ribosomemuseum.view.protocol.PageFloorPlan.Prop;
import org.ribosomemuseum.view.protocol.PageFloorPlan.Sign;
import org.ribosomemuseum.view.protocol.PageFloorPlan.Surface;
import org.ribosomemuseum.view.scenes.choreography.CrowdArea;
import org.ribosomemuseum.view.scenes.choreography.Wall;
import org.ribosomemuseum.view.scenes.museum.Doorway;
import org.ribosomemuseum.view.scenes.museum.MuseumLayout;

/** Furnishes a museum's layout for the class page. */
final class PageFloorPlanner {
  private static final int BYSTANDERS = 4;
  private static final int PAINTINGS = 5;
  private static final float SWING = 1.3f;
  private static final float STAFF_SCALE = 0.42f;

  private final MuseumGraph graph;
  private final PageMuseumLayout page;
  private final MuseumLayout grid;
  private final float hallway;
  private final float backWall;

  PageFloorPlanner(MuseumGraph graph) {
    this.graph = graph;
    page = new PageMuseumLayout(graph);
    grid = page.grid;
    hallway = grid.wallX(0);
    backWall = grid.rowTop(0) - grid.floorTop(0);
  }

  PageFloorPlan plan() {
    return new PageFloorPlan(
        WIDTH,
        HEIGHT,
        backWall,
        graph.kinds().stream()
            .map(
                kind ->
                    new PageFloorPlan.Kind(
                        kind.key(), kind.wanted(), rounded(7 * grid.aside(kind))))
            .toList(),
        floors(),
        graph.rooms().stream().map(room -> plot(room.column(), room.row())).toList(),
        grid.hasTicketRoom() ? ticketRoom() : null,
        walls(),
        doorways(),
        grid.doorways().stream()
            .filter(doorway -> doorway.link().takesCoin())
            .map(PageFloorPlanner::door)
            .toList(),
        props(),
        signs(),
        IntStream.range(0, BYSTANDERS).mapToObj(this::bystander).toList(),
        new PageWalkPlanner(page).all());
  }

  /** A row's floor is one piece, or its joins would show in the doorways. */
  private List<Patch> floors() {
    List<Patch> floors = new ArrayList<>();
    floors.add(new Patch(Surface.TILES, box(0, 0, hallway, HEIGHT)));
    for (CrowdArea corridor : grid.corridors()) {
      Box box = box(hallway, grid.areaBottom(corridor), WIDTH, grid.areaTop(corridor));
      floors.add(new Patch(Surface.STONE, box));
    }
    for (int row = 0; row < graph.rows(); row++) {
      Box box = box(hallway, grid.rowBottom(row), grid.lastWall(), grid.rowTop(row));
      floors.add(new Patch(Surface.WOOD, box));
    }
    if (grid.hasTicketRoom()) {
      floors.add(new Patch(Surface.CARPET, ticketRoom()));
    }
    return List.copyOf(floors);
  }

  private List<Box> walls() {
    List<Box> walls = new ArrayList<>();
    for (Wall wall : grid.innerWalls()) {
      float across = wall.x1() == wall.x2() ? WALL / 2 : 0;
      float up = WALL / 2 - across;
      walls.add(box(wall.x1() - across, wall.y1() - up, wall.x2() + across, wall.y2() + up));
    }
    walls.add(box(0, 0, WALL, HEIGHT));
    walls.add(box(WIDTH - WALL, 0, WIDTH, HEIGHT));
    walls.add(box(0, 0, WIDTH, WALL));
    walls.add(box(0, HEIGHT - WALL, WIDTH, HEIGHT));
    List<Box> empty = new ArrayList<>();
    for (int plot = 0; plot < graph.columns() * graph.rows(); plot++) {
      empty.add(plot(plot / graph.rows(), plot % graph.rows()));
    }
    graph.rooms().forEach(room -> empty.remove(plot(room.column(), room.row())));
    walls.addAll(empty);
    return List.copyOf(walls);
  }

  /** A doorway in a side wall needs nothing, as the floor runs on through it. */
  private List<Patch> doorways() {
    List<Patch> patches = new ArrayList<>();
    for (Doorway doorway : grid.doorways()) {
      if (!doorway.inSideWall()) {
        Room under = grid.roomUnder(doorway);
        float bottom = under == null ? doorway.y() - WALL / 2 : grid.floorTop(under.row());
        float half = doorway.half();
        Box box = box(doorway.x() - half, bottom, doorway.x() + half, doorway.y() + WALL / 2);
        patches.add(new Patch(Surface.CARPET, box));
      }
    }
    patches.add(new Patch(Surface.MAT, box(hallway / 2 - 16, 0, hallway / 2 + 16, 10)));
    if (grid.hasTicketRoom()) {
      float middle = grid.doorY(0);
      patches.add(new Patch(Surface.CARPET, box(WIDTH - WALL, middle - 17, WIDTH, middle + 13)));
    }
    for (CrowdArea corridor : grid.corridors()) {
      Box exit =
          box(WIDTH - WALL, grid.areaBottom(corridor) + 4, WIDTH, grid.areaTop(corridor) - 8);
      patches.add(new Patch(Surface.STONE, exit));
    }
    return List.copyOf(patches);
  }

  private List<Prop> props() {
    List<Prop> props = new ArrayList<>();
    for (Room room : graph.rooms()) {
      float width = grid.backWallWidth(room);
      props.add(
          prop(
              "painting-" + room.index() % PAINTINGS,
              grid.wallX(room.column()) + width / 2,
              grid.floorTop(room.row()) + backWall / 2 - 1,
              Math.min(backWall / 100, (width - 10) / 116)));
    }
    // With no door to mind, an attendant stands at the ticket room's.
    Link.Sort minded = graph.links(Link.Sort.DOOR).isEmpty() ? Link.Sort.DESK : Link.Sort.DOOR;
    for (Doorway doorway : grid.doorways()) {
      if (doorway.link().sort() == minded) {
        props.add(attendant(doorway));
      }
    }
    props.add(prop("plant", 16, HEIGHT - 22, 0.45f));
    float size = grid.hasTicketRoom() ? 1 : 0.65f;
    for (Link link : graph.links(Link.Sort.DESK)) {
      Vector2 desk = page.desk(link);
      props.add(prop("clerk", desk.x, desk.y + 12 * size, STAFF_SCALE * size));
      props.add(prop("desk", desk.x, desk.y, 0.44f * size));
    }
    return List.copyOf(props);
  }

  private List<Sign> signs() {
    List<Sign> signs = new ArrayList<>();
    for (CrowdArea corridor : grid.corridors()) {
      float y = pageY(grid.areaBottom(corridor) + 7);
      signs.add(new Sign("museum.corridor", (hallway + WIDTH) / 2, y, WIDTH - hallway, false));
    }
    if (grid.hasTicketRoom()) {
      Box room = ticketRoom();
      signs.add(
          new Sign(
              "museum.tickets", room.x() + room.width() / 2, 22, room.width() - 3 * WALL, true));
    }
    return List.copyOf(signs);
  }

  private PageFloorPlan.Spot bystander(int index) {
    return new PageFloorPlan.Spot(
        rounded(hallway * (0.3f + 0.13f * index)), 52 + 16 * (index % 2) + 2 * index, false);
  }

  private Box plot(int column, int row) {
    return box(grid.wallX(column), grid.rowBottom(row), grid.wallX(column + 1), grid.rowTop(row));
  }

  private Box ticketRoom() {
    return box(grid.lastWall(), grid.gridBottom(), WIDTH, grid.top());
  }

  private static Prop attendant(Doorway doorway) {
    int forward = doorway.forward();
    return doorway.inSideWall()
        ? prop(
            "attendant", doorway.x() - 13 * forward, doorway.y() + doorway.half() + 15, STAFF_SCALE)
        : prop("attendant", doorway.x() + doorway.half(), doorway.y() - 14 * forward, STAFF_SCALE);
  }

  private static PageFloorPlan.Door door(Doorway doorway) {
    boolean side = doorway.inSideWall();
    float shut = side ? 0 : -MathUtils.HALF_PI;
    return new PageFloorPlan.Door(
        doorway.link().index(),
        rounded(doorway.x() - (side ? 0 : doorway.half())),
        pageY(doorway.y() + (side ? doorway.half() : 0)),
        2 * doorway.half(),
        rounded(shut),
        rounded(shut - SWING * doorway.forward()));
  }

  private static Prop prop(String art, float x, float y, float scale) {
    return new Prop(art, rounded(x), pageY(y), scale);
  }

  private static Box box(float left, float bottom, float right, float top) {
    return new Box(rounded(left), pageY(top), rounded(right - left), rounded(top - bottom));
  }
}
