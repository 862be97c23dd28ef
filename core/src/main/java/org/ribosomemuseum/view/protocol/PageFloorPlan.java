package org.ribosomemuseum.view.protocol;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.RibosomeMuseum;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;

/**
 * A museum's floor plan as the class page draws it, in units from the top left corner. It comes
 * from the graph alone, so it holds no rate and no words.
 *
 * @param backWall the height of the wall that a room's paintings hang on
 * @param floors what lies under the walls
 * @param doorways what lies over them
 * @param routes one for each way through each link
 */
public record PageFloorPlan(
    float width,
    float height,
    float backWall,
    List<Kind> kinds,
    List<Patch> floors,
    List<Box> rooms,
    @Nullable Box ticketRoom,
    List<Box> walls,
    List<Patch> doorways,
    List<Door> doors,
    List<Prop> props,
    List<Sign> signs,
    List<Spot> bystanders,
    List<Route> routes) {
  private static final Map<MuseumGraph, PageFloorPlan> OF_RIBOSOMES = new ConcurrentHashMap<>();

  /** A kind of visitor, whose flickers are drawn so far right of a room's middle. */
  public record Kind(String name, boolean wanted, float aside) {}

  /** A rectangle. */
  public record Box(float x, float y, float width, float height) {}

  /** What a piece of floor is made of. */
  public enum Surface {
    TILES,
    STONE,
    WOOD,
    CARPET,
    MAT
  }

  /** A piece of floor. */
  public record Patch(Surface surface, Box box) {}

  /**
   * A leaf on its hinge. Its angles, shut and open, are in radians clockwise from straight down.
   */
  public record Door(int link, float x, float y, float length, float shut, float open) {}

  /** One of the game's drawings, by its middle. */
  public record Prop(String art, float x, float y, float scale) {}

  /** The key of a text, the middle of its baseline, and the width that it must fit. */
  public record Sign(String key, float x, float y, float width, boolean onWall) {}

  /** Where someone's feet are, and whether they face left. */
  public record Spot(float x, float y, boolean left) {}

  /** Where someone's feet are, so many seconds after their move falls due. */
  public record Waypoint(float after, float x, float y) {}

  /** Where a route starts or ends. */
  public enum End {
    ROOM,
    HALLWAY,
    CORRIDOR,
    STREET
  }

  /**
   * The walk through a link, whose waypoint at 0 is the move's mark.
   *
   * @param still where to stand afterwards, when motion is reduced
   */
  public record Route(
      int link, boolean forward, End from, End to, List<Waypoint> path, Spot still) {}

  public static PageFloorPlan of(MuseumGraph graph) {
    return new PageFloorPlanner(graph).plan();
  }

  /** Laid out once for each number of stages. */
  static PageFloorPlan of(RibosomeSettings settings) {
    return OF_RIBOSOMES.computeIfAbsent(
        RibosomeMuseum.graphOf(settings.stages()), PageFloorPlan::of);
  }

  /** The index of the route that a move takes. */
  int routeOf(Move move) {
    return IntStream.range(0, routes.size())
        .filter(i -> routes.get(i).link() == move.link().index())
        .filter(i -> routes.get(i).forward() == move.forward())
        .findFirst()
        .orElseThrow();
  }
}
