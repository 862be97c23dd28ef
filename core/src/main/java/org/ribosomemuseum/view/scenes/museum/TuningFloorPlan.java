package org.ribosomemuseum.view.scenes.museum;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.MuseumGraph;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.view.scenes.choreography.CrowdArea;

/** A finished row of rooms that makes way for streams and tags, with a tall back wall. */
public final class TuningFloorPlan extends FinishedFloorPlan {
  /** From the top of the floor to the middle of the doorways, with or without a corridor. */
  private static final float DOORWAY_DEPTH = 0.245f;

  private static final float CORRIDOR = 0.24f;
  private static final float BACK_WALL = 0.28f;
  private static final float[] HALLWAY = {0.3f, 0.25f, 0.21f, 0.18f, 0.17f};

  public TuningFloorPlan(float width, float height, MuseumGraph graph) {
    super(graph, sizes(width, height, graph.columns()));
  }

  @Override
  public int largestCrowd() {
    return Math.round(layout.wallX(0) / 32);
  }

  @Override
  public float bodyRadius() {
    return 21;
  }

  @Override
  boolean ropesOffTheHallway() {
    return true;
  }

  @Override
  public Vector2 waitingPlace(Move arrival, int ahead, Vector2 result) {
    super.waitingPlace(arrival, ahead, result);
    return result.set(Math.max(result.x, layout.left() + bodyRadius() + 6), result.y);
  }

  @Override
  public Vector2 post(Doorway doorway) {
    return super.post(doorway);
  }

  @Override
  float labelY(Room room) {
    return layout.gridBottom() + 26;
  }

  @Override
  float figureScale(float x, float y) {
    return Math.min(1.15f, super.figureScale(x, y)) * (x < layout.wallX(0) ? 0.9f : 1);
  }

  @Override
  Rectangle measureGathering(CrowdArea area) {
    Rectangle box = super.measureGathering(area);
    return area == CrowdArea.HALLWAY ? box.setHeight(layout.doorY(0) - 150 - box.y) : box;
  }

  private static MuseumLayout.Sizes sizes(float width, float height, int columns) {
    Rectangle building = building(width, height);
    float floor = 1 - BACK_WALL - (columns > 1 ? CORRIDOR : 0);
    return new MuseumLayout.Sizes(
        building,
        Math.round(width * HALLWAY[columns - 1]),
        width * (columns > 3 ? 0.15f : columns > 2 ? 0.17f : 0.21f),
        CORRIDOR * building.height,
        0,
        BACK_WALL * building.height,
        1 - DOORWAY_DEPTH / floor,
        46,
        60,
        30);
  }
}
