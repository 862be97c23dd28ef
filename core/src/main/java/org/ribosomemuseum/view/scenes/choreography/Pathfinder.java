package org.ribosomemuseum.view.scenes.choreography;

import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.List;

/** Shortest walks round a floor's walls, by way of its waypoints. */
final class Pathfinder {
  private static final float CLEARANCE = 11;

  private final List<Wall> walls;
  private final List<Vector2> waypoints;
  private final float[][] stride;

  Pathfinder(FloorPlan floor) {
    walls = floor.walls();
    waypoints = floor.waypoints();
    stride = new float[waypoints.size()][waypoints.size()];
    for (int from = 0; from < stride.length; from++) {
      for (int to = 0; to < stride.length; to++) {
        stride[from][to] = straight(waypoints.get(from), waypoints.get(to));
      }
    }
  }

  /** The points to head for in turn, ending at the goal. */
  List<Vector2> between(Vector2 start, Vector2 goal) {
    List<Vector2> route = new ArrayList<>();
    if (Float.isInfinite(straight(start, goal))) {
      detour(start, goal, route);
    }
    route.add(goal);
    return route;
  }

  static float length(Vector2 start, List<Vector2> route) {
    float length = 0;
    Vector2 last = start;
    for (Vector2 point : route) {
      length += last.dst(point);
      last = point;
    }
    return length;
  }

  /** Bellman and Ford's relaxation, from the goal backwards. */
  private void detour(Vector2 start, Vector2 goal, List<Vector2> route) {
    int count = waypoints.size();
    float[] toGoal = new float[count];
    int[] next = new int[count];
    for (int i = 0; i < count; i++) {
      toGoal[i] = straight(waypoints.get(i), goal);
      next[i] = -1;
    }
    for (int round = 0; round < count; round++) {
      for (int from = 0; from < count; from++) {
        for (int via = 0; via < count; via++) {
          if (stride[from][via] + toGoal[via] < toGoal[from]) {
            toGoal[from] = stride[from][via] + toGoal[via];
            next[from] = via;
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
    for (Wall wall : walls) {
      // One who was jostled close to a wall must still be able to walk away from it.
      if (wall.blocks(from, to, Math.min(CLEARANCE, 0.9f * wall.distanceTo(from)))) {
        return Float.POSITIVE_INFINITY;
      }
    }
    return from.dst(to);
  }
}
