package org.ribosomemuseum.view.protocol;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.view.scenes.choreography.CrowdArea;
import org.ribosomemuseum.view.scenes.museum.MuseumLayout;

/** A museum's layout at the class page's size, and the lines that its visitors walk along. */
final class PageMuseumLayout {
  static final float WIDTH = 360;
  static final float HEIGHT = 170;
  static final float WALL = 4;

  final MuseumLayout grid;

  PageMuseumLayout(MuseumGraph graph) {
    boolean oneRow = graph.rows() == 1;
    boolean deep = !CrowdArea.LOWER_CORRIDOR.isLinkedIn(graph);
    grid =
        new MuseumLayout(
            graph,
            new MuseumLayout.Sizes(
                new Rectangle(WALL / 2, WALL / 2, WIDTH - WALL, HEIGHT - WALL),
                graph.columns() > 3 ? 70 : 92,
                58,
                oneRow ? 42 : 22,
                30,
                oneRow ? 44 : 20,
                !oneRow ? 0.5f : deep ? 54f / 122 : 30f / 80,
                oneRow ? 17 : 12,
                oneRow ? WIDTH : 17,
                13));
  }

  /** The layout's y runs upwards, and the page's downwards. */
  static float pageY(float y) {
    return rounded(HEIGHT - y);
  }

  /** Keeps the JSON short. */
  static float rounded(float value) {
    return Math.round(value * 1000) / 1000f;
  }

  /** Where the feet are in a room, and in its side doorways. */
  float lane(Room room) {
    return grid.doorY(room.row()) - 8;
  }

  /** Where the feet are in a corridor. */
  float lane(CrowdArea corridor) {
    return grid.areaBottom(corridor) + 6;
  }

  /** The middle of a desk. */
  Vector2 desk(Link desk) {
    Room room = desk.room();
    float floorTop = grid.floorTop(room.row());
    return grid.hasTicketRoom()
        ? new Vector2((grid.lastWall() + WIDTH) / 2, floorTop - 18)
        : new Vector2(grid.wallX(room.column()) + 20, floorTop - 6);
  }
}
