package org.ribosomemuseum.view.scenes.streams;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.Outside;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.museum.VisitorLooks;

/** A day's visits poured through together along the streams, and piled up at each way out. */
public final class DayTimeLapse {
  private static final float POURING_SECONDS = 2.6f;
  private static final float LONGEST_WALK_SECONDS = 1.5f;
  private static final float RESTING_SECONDS = 0.9f;
  private static final float SPEED = 330;
  private static final float SETTLING_SECONDS = 0.25f;
  private static final float RADIUS = 4;

  /** Later arrivals are counted, but would only cover the pile. */
  private static final int LARGEST_PILE = 260;

  private record Route(List<Ribbon> pieces, float length, Move last) {}

  private record Visit(Route route, float start, float seconds, @Nullable Vector2 rest) {}

  private final List<Visit> visits = new ArrayList<>();
  private final int[][] ended;
  private final Vector2 place = new Vector2();
  private float seconds;

  /** Each visit is its moves, from the way in to the way out. */
  public DayTimeLapse(MuseumGraph graph, List<List<Move>> day, LaneLayout lanes) {
    ended = new int[graph.links().size()][graph.kinds().size()];
    Map<List<Move>, Route> routes = new HashMap<>();
    int[] piled = new int[ended.length];
    for (List<Move> moves : day) {
      Route route = routes.computeIfAbsent(moves, unused -> route(lanes, moves));
      int number = piled[route.last().link().index()]++;
      visits.add(
          new Visit(
              route,
              POURING_SECONDS * visits.size() / CountTag.ARRIVALS,
              Math.min(LONGEST_WALK_SECONDS, route.length() / SPEED),
              number < LARGEST_PILE
                  ? inPile(Objects.requireNonNull(lanes.of(route.last())), number)
                  : null));
    }
  }

  /** Returns whether it is over. */
  public boolean advance(float passed) {
    seconds += passed;
    for (int[] counts : ended) {
      Arrays.fill(counts, 0);
    }
    for (int i = 0; i < visits.size(); i++) {
      Visit visit = visits.get(i);
      Move last = visit.route().last();
      ended[last.link().index()][last.kind().index()] +=
          seconds >= visit.start() + visit.seconds() ? 1 : 0;
    }
    return seconds > POURING_SECONDS + LONGEST_WALK_SECONDS + RESTING_SECONDS;
  }

  /** How many of each kind have left by a link so far. */
  public int[] endedAt(Link link) {
    return ended[link.index()];
  }

  /** With reduced motion, only the piles grow. */
  public void draw(Painter painter) {
    for (int i = 0; i < visits.size() && visits.get(i).start() < seconds; i++) {
      Visit visit = visits.get(i);
      float walked = (seconds - visit.start()) / visit.seconds();
      Vector2 rest = visit.rest();
      if (walked < 1 ? Accessibility.isCalm() : rest == null) {
        continue;
      }
      placeOn(visit.route(), Math.min(1, walked) * visit.route().length());
      if (walked >= 1 && rest != null) {
        place.lerp(
            rest,
            Accessibility.isCalm()
                ? 1
                : Math.min(1, (walked - 1) * visit.seconds() / SETTLING_SECONDS));
      } else {
        place.add(i * 7 % 9 - 4, i * 5 % 11 - 5);
      }
      VisitorKind kind = visit.route().last().kind();
      VisitorLooks.drawMark(painter.ink(ThemeColour.WHITE), kind, place.x, place.y, RADIUS + 1.2f);
      VisitorLooks.drawMark(
          painter.colour(VisitorLooks.colour(kind)), kind, place.x, place.y, RADIUS);
    }
  }

  private void placeOn(Route route, float distance) {
    float left = distance;
    int piece = 0;
    while (piece < route.pieces().size() - 1 && left > route.pieces().get(piece).length()) {
      left -= route.pieces().get(piece++).length();
    }
    route.pieces().get(piece).pointAt(left, place);
  }

  private static Route route(LaneLayout lanes, List<Move> moves) {
    List<Ribbon> pieces = new ArrayList<>();
    Lane before = null;
    for (Move move : moves) {
      Lane lane = Objects.requireNonNull(lanes.of(move));
      if (before != null) {
        pieces.add(Ribbon.across(before, lane, 0, 0, 0));
      }
      pieces.add(Ribbon.through(lane));
      before = lane;
    }
    return new Route(
        pieces,
        (float) pieces.stream().mapToDouble(Ribbon::length).sum(),
        moves.get(moves.size() - 1));
  }

  /**
   * Piles grow outwards like the seeds of a sunflower, and lie flat where there is little height.
   */
  private static Vector2 inPile(Lane lane, int number) {
    float radius = 3.5f * (float) Math.sqrt(number);
    float degrees = 137.5f * number;
    boolean hallway = lane.move().to() == Outside.HALLWAY;
    return lane.end()
        .cpy()
        .mulAdd(lane.along(), hallway ? 4 : lane.move().to() == Outside.STREET ? -20 : 6)
        .add(
            radius * MathUtils.cosDeg(degrees) * (hallway ? 0.9f : 0.8f),
            radius * MathUtils.sinDeg(degrees) * (hallway ? 1 : 0.42f) + (hallway ? 14 : 0));
  }
}
