package org.ribosomemuseum.view.protocol;

import static org.ribosomemuseum.view.protocol.PageMuseumLayout.WIDTH;
import static org.ribosomemuseum.view.protocol.PageMuseumLayout.pageY;
import static org.ribosomemuseum.view.protocol.PageMuseumLayout.rounded;

import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.List;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Location;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.Outside;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.view.scenes.choreography.CrowdArea;
import org.ribosomemuseum.view.scenes.museum.Doorway;
import org.ribosomemuseum.view.scenes.museum.MuseumLayout;

/** Times the class page's walks, so that a visitor crosses each threshold as its move falls due. */
final class PageWalkPlanner {
  /** How long before their first move a visitor comes into sight. */
  private static final float APPROACH = 1.4f;

  /** From a room's middle to its threshold. Two fit between any two acted moves. */
  private static final float STRIDE = 0.24f;

  private final PageMuseumLayout page;
  private final MuseumLayout grid;
  private final float hallway;

  PageWalkPlanner(PageMuseumLayout page) {
    this.page = page;
    grid = page.grid;
    hallway = grid.wallX(0);
  }

  /** Every kind takes the same routes. */
  List<PageFloorPlan.Route> all() {
    return grid.graph().moves().stream()
        .filter(move -> move.kind().index() == 0)
        .map(this::route)
        .toList();
  }

  private PageFloorPlan.Route route(Move move) {
    List<PageFloorPlan.Waypoint> path = new ArrayList<>(approach(move));
    Vector2 mark = mark(move.link());
    path.add(point(0, mark.x, mark.y));
    path.addAll(retreat(move, mark));
    return new PageFloorPlan.Route(
        move.link().index(),
        move.forward(),
        end(move.from()),
        end(move.to()),
        List.copyOf(path),
        still(move, mark));
  }

  private Vector2 mark(Link link) {
    Doorway doorway = grid.doorway(link);
    if (doorway == null) {
      return page.desk(link).add(6, -22);
    }
    return new Vector2(doorway.x(), doorway.inSideWall() ? page.lane(link.room()) : doorway.y());
  }

  private List<PageFloorPlan.Waypoint> approach(Move move) {
    Link link = move.link();
    if (move.from() instanceof Room room) {
      return inRoom(room, link, -1);
    }
    if (move.from() == Outside.HALLWAY) {
      return List.of(
          point(-APPROACH, hallway / 2, 0), point(-0.35f, hallway - 24, page.lane(link.room())));
    }
    return List.of(
        point(-APPROACH, WIDTH, corridorLane(link)),
        point(-0.3f, mark(link).x, corridorLane(link)));
  }

  private List<PageFloorPlan.Waypoint> retreat(Move move, Vector2 mark) {
    if (move.to() instanceof Room room) {
      return inRoom(room, move.link(), 1);
    }
    if (move.to() == Outside.HALLWAY) {
      return List.of(point(0.45f, hallway - 34, mark.y + 8), point(1.6f, hallway / 2 - 10, 0));
    }
    if (move.to() == Outside.CORRIDOR) {
      float lane = corridorLane(move.link());
      return List.of(point(0.35f, mark.x + 6, lane), point(2.2f, WIDTH, lane));
    }
    float x = servedX(mark);
    return List.of(
        point(0.3f, x, mark.y),
        point(0.9f, x, mark.y),
        point(1.4f, grid.hasTicketRoom() ? WIDTH : x, mark.y));
  }

  /** Between a room's middle and a link: before the move at −1, and after it at 1. */
  private List<PageFloorPlan.Waypoint> inRoom(Room room, Link link, int when) {
    PageFloorPlan.Waypoint middle = point(when * STRIDE, grid.middleX(room), page.lane(room));
    Doorway doorway = grid.doorway(link);
    if (doorway == null || doorway.inSideWall() || Math.abs(doorway.x() - grid.middleX(room)) < 1) {
      return List.of(middle);
    }
    // Or the walk would cut the corner of a doorway that is off to one side.
    PageFloorPlan.Waypoint corner = point(when * STRIDE / 2, doorway.x(), page.lane(room));
    return when < 0 ? List.of(middle, corner) : List.of(corner, middle);
  }

  private PageFloorPlan.Spot still(Move move, Vector2 mark) {
    if (move.to() instanceof Room room) {
      return spot(grid.middleX(room), page.lane(room), false);
    }
    if (move.to() == Outside.HALLWAY) {
      return spot(hallway / 2, 22, true);
    }
    return move.to() == Outside.CORRIDOR
        ? spot(Math.min(mark.x + 22, WIDTH - 12), corridorLane(move.link()), false)
        : spot(servedX(mark), mark.y, false);
  }

  private float servedX(Vector2 mark) {
    return grid.hasTicketRoom() ? WIDTH - 34 : mark.x;
  }

  private float corridorLane(Link link) {
    return page.lane(CrowdArea.at(grid.graph(), link));
  }

  private static PageFloorPlan.End end(Location place) {
    return place instanceof Outside outside
        ? PageFloorPlan.End.valueOf(outside.name())
        : PageFloorPlan.End.ROOM;
  }

  private static PageFloorPlan.Waypoint point(float after, float x, float y) {
    return new PageFloorPlan.Waypoint(after, rounded(x), pageY(y));
  }

  private static PageFloorPlan.Spot spot(float x, float y, boolean left) {
    return new PageFloorPlan.Spot(rounded(x), pageY(y), left);
  }
}
