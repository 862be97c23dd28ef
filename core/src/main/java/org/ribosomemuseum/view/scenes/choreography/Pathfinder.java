package org.ribosomemuseum.view.scenes.choreography;

import com.badlogic.gdx.math.Vector2;
import java.util.List;

/** Shortest walks round a floor's walls, by way of its waypoints. */
final class Pathfinder {
  private static final float CLEARANCE = 11;

  private final List<Wall> walls;
  private final List<Vector2> waypoints;
  private final float[][] between;
  private final float[] toGoal;
  private final int[] next;

  Pathfinder(FloorPlan floor) {
    walls = floor.walls();
    waypoints = floor.waypoints();
    between = new float[waypoints.size()][waypoints.size()];
    toGoal = new float[waypoints.size()];
    next = new int[waypoints.size()];
    for (int from = 0; from < between.length; from++) {
      for (int to = 0; to < between.length; to++) {
        between[from][to] = straight(waypoints.get(from), waypoints.get(to));
      }
    }
  }

  /** Fills a route with the points to head for in turn, ending at the goal. */
  void find(Vector2 start, Vector2 goal, List<Vector2> route) {
    route.clear();
    if (Float.isInfinite(straight(start, goal))) {
      detour(start, goal, route);
    }
    route.add(goal);
  }

  static float length(Vector2 start, List<Vector2> route) {
    float length = 0;
    Vector2 last = start;
    for (int i = 0; i < route.size(); i++) {
      length += last.dst(route.get(i));
      last = route.get(i);
    }
    return length;
  }

  /** Bellman and Ford's relaxation, from the goal backwards. */
  private void detour(Vector2 start, Vector2 goal, List<Vector2> route) {
    int count = waypoints.size();
    for (int i = 0; i < count; i++) {
      toGoal[i] = straight(waypoints.get(i), goal);
      next[i] = -1;
    }
    for (boolean shortened = true; shortened; ) {
      shortened = false;
      for (int from = 0; from < count; from++) {
        for (int via = 0; via < count; via++) {
          if (between[from][via] + toGoal[via] < toGoal[from]) {
            toGoal[from] = between[from][via] + toGoal[via];
            next[from] = via;
            shortened = true;
          }
        }
      }
    }
    int first = -1;
    float shortest = Float.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      float length = straight(start, waypoints.get(i)) + toGoal[i];
      if (length < shortest) {
        shortest = length;
        first = i;
      }
    }
    for (int i = first; i >= 0; i = next[i]) {
      route.add(waypoints.get(i));
    }
  }

  private float straight(Vector2 from, Vector2 to) {
    for (int i = 0; i < walls.size(); i++) {
      Wall wall = walls.get(i);
      // One who was jostled close to a wall must still be able to walk away from it.
      if (wall.blocks(from, to, Math.min(CLEARANCE, 0.9f * wall.distanceTo(from)))) {
        return Float.POSITIVE_INFINITY;
      }
    }
    return from.dst(to);
  }
}
