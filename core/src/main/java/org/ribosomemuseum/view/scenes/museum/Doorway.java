package org.ribosomemuseum.view.scenes.museum;

import com.badlogic.gdx.math.Vector2;
import org.ribosomemuseum.game.museum.Link;
import org.ribosomemuseum.game.museum.Move;

/**
 * The gap in a wall that a link passes through, by its middle.
 *
 * @param half from the middle to either end
 * @param inSideWall whether the wall runs up and down, so that visitors cross to the left or right
 * @param forward 1 if the link leads to the right or upwards, and −1 if the other way
 */
public record Doorway(Link link, float x, float y, float half, boolean inSideWall, int forward) {
  /** 1 if a move crosses to the right or upwards, and −1 if the other way. */
  public int direction(Move move) {
    return move.forward() ? forward : -forward;
  }

  /** How far a point is past the threshold, in the link's own direction. */
  float distancePast(Vector2 point) {
    return forward * (inSideWall ? point.x - x : point.y - y);
  }
}
