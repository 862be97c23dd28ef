package org.ribosomemuseum.view.scenes.choreography;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.List;

/** A straight barrier, in scene units. */
public record Wall(float x1, float y1, float x2, float y2) {
  /** The walls along a line of points, given as x, y, x, y… */
  public static List<Wall> along(float... points) {
    List<Wall> walls = new ArrayList<>();
    for (int i = 0; i + 3 < points.length; i += 2) {
      walls.add(new Wall(points[i], points[i + 1], points[i + 2], points[i + 3]));
    }
    return walls;
  }

  public static List<Wall> around(Rectangle box) {
    float right = box.x + box.width;
    float top = box.y + box.height;
    return along(box.x, box.y, right, box.y, right, top, box.x, top, box.x, box.y);
  }

  public boolean isCrossedBy(Vector2 from, Vector2 to) {
    return Intersector.intersectSegments(x1, y1, x2, y2, from.x, from.y, to.x, to.y, null);
  }

  public float distanceTo(Vector2 point) {
    return Intersector.distanceSegmentPoint(x1, y1, x2, y2, point.x, point.y);
  }

  /** Whether a straight walk would cross this wall or brush one of its ends. */
  boolean blocks(Vector2 from, Vector2 to, float clearance) {
    return isCrossedBy(from, to)
        || Intersector.distanceSegmentPoint(from.x, from.y, to.x, to.y, x1, y1) < clearance
        || Intersector.distanceSegmentPoint(from.x, from.y, to.x, to.y, x2, y2) < clearance;
  }
}
