package org.ribosomemuseum.view.scenes.streams;

import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Location;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.Outside;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.view.scenes.museum.Doorway;
import org.ribosomemuseum.view.scenes.museum.MuseumFloorPlan;
import org.ribosomemuseum.view.scenes.museum.MuseumLayout;

/**
 * A lane for every move that has traffic. Widths go as the square root of the flux, so that thin
 * streams show. Opposite lanes keep to the right.
 */
public final class LaneLayout {
  /**
   * The room that a picture gives its streams.
   *
   * @param allKinds the width of a kind's whole inflow, times the root of the number of kinds
   * @param bundle the widest that all the lanes in a side wall may be
   * @param endBundle the same for any other opening
   * @param outside how far a lane runs on into the corridor or the street
   */
  public record Widths(
      float allKinds, float bundle, float endBundle, float thinnest, float outside) {}

  private static final Widths ON_A_SITE = new Widths(32, 62, 54, 0.6f, 26);
  private static final float GAP = 1;

  private final MuseumLayout layout;
  private final Function<Link, Vector2> desks;
  private final Widths widths;
  private final ToDoubleFunction<Move> flux;
  private final List<Lane> lanes = new ArrayList<>();
  private final @Nullable Lane[] laneOfMove;
  private float scale;

  /** The flux is for each visitor who comes in. */
  public LaneLayout(MuseumFloorPlan floor, ToDoubleFunction<Move> flux) {
    this(floor.layout(), desk -> floor.desk(desk, new Vector2()), ON_A_SITE, flux);
  }

  /** For a row whose desk has a room of its own. */
  public LaneLayout(MuseumLayout row, Widths widths, ToDoubleFunction<Move> flux) {
    this(row, desk -> new Vector2(row.lastWall(), row.doorY(0)), widths, flux);
  }

  private LaneLayout(
      MuseumLayout layout,
      Function<Link, Vector2> desks,
      Widths widths,
      ToDoubleFunction<Move> flux) {
    this.layout = layout;
    this.desks = desks;
    this.widths = widths;
    this.flux = flux;
    MuseumGraph graph = layout.graph();
    laneOfMove = new Lane[graph.moves().size()];
    scale = widths.allKinds() / (float) Math.sqrt(graph.kinds().size());
    for (Doorway doorway : layout.doorways()) {
      double roots =
          movesOn(doorway.link()).mapToDouble(move -> Math.sqrt(flux.applyAsDouble(move))).sum();
      scale =
          (float)
              Math.min(
                  scale, (doorway.inSideWall() ? widths.bundle() : widths.endBundle()) / roots);
    }
    graph.links().forEach(this::addLanes);
  }

  public List<Lane> lanes() {
    return lanes;
  }

  /** Null for a move with no traffic. */
  public @Nullable Lane of(Move move) {
    return laneOfMove[move.index()];
  }

  float widthOf(double perArrival) {
    return Math.max(widths.thinnest(), scale * (float) Math.sqrt(perArrival));
  }

  private Stream<Move> movesOn(Link link) {
    return layout.graph().moves().stream()
        .filter(move -> move.link().equals(link) && flux.applyAsDouble(move) > 0);
  }

  private void addLanes(Link link) {
    // From the left of the link's own direction: the way back, and then the way on.
    List<Move> moves =
        movesOn(link)
            .sorted(
                Comparator.comparingInt(
                    move -> move.forward() ? move.kind().index() : -1 - move.kind().index()))
            .toList();
    float across =
        -(float) moves.stream().mapToDouble(move -> widthOf(flux.applyAsDouble(move)) + GAP).sum()
            / 2;
    for (Move move : moves) {
      float width = widthOf(flux.applyAsDouble(move));
      Lane lane = lane(move, across + (width + GAP) / 2, width);
      lanes.add(lane);
      laneOfMove[move.index()] = lane;
      across += width + GAP;
    }
  }

  private Lane lane(Move move, float toTheRight, float width) {
    Doorway doorway = layout.doorway(move.link());
    if (doorway == null) {
      Vector2 end = desks.apply(move.link()).add(52 - toTheRight, 26);
      return new Lane(
          move, end.cpy().add(0, 1), end, new Vector2(0, -1), flux.applyAsDouble(move), width);
    }
    Vector2 along =
        doorway.inSideWall()
            ? new Vector2(doorway.forward(), 0)
            : new Vector2(0, doorway.forward());
    Vector2 middle =
        new Vector2(doorway.x(), doorway.y()).mulAdd(along.cpy().rotate90(-1), toTheRight);
    along.scl(move.forward() ? 1 : -1);
    return new Lane(
        move,
        middle.cpy().mulAdd(along, -reach(doorway, move.from())),
        middle.cpy().mulAdd(along, reach(doorway, move.to())),
        along,
        flux.applyAsDouble(move),
        width);
  }

  /** How far a lane runs straight on one side of its doorway. */
  private float reach(Doorway doorway, Location side) {
    if (side instanceof Room room) {
      return room.equals(layout.roomUnder(doorway))
          ? 0.7f * (doorway.y() - layout.floorTop(room.row()))
          : 1;
    }
    return side == Outside.HALLWAY ? Math.min(84, 0.42f * layout.wallX(0)) : widths.outside();
  }
}
