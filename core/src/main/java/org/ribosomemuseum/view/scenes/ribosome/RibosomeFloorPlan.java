package org.ribosomemuseum.view.scenes.ribosome;

import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.view.scenes.choreography.FloorPlan;
import org.ribosomemuseum.view.scenes.choreography.Wall;

/** The bath, with the ribosome in it. Every event happens at the A site, reached from the right. */
final class RibosomeFloorPlan implements FloorPlan {
  /** The distance from one codon, or site, to the next. */
  static final float PITCH = 92;

  static final float DIAGRAM_WIDTH = 250;
  static final float DIAGRAM_HEIGHT = 182;
  private static final float RADIUS = 36;

  final float width;
  final float height;

  /** The middle of the P site. */
  final float centreX;

  final float messageY;
  private final float leftEdge;
  private final boolean hasDiagram;

  /** The bath may spill past the scene's left edge by a margin. */
  RibosomeFloorPlan(float width, float height, float leftMargin, boolean hasDiagram) {
    this.width = width;
    this.height = height;
    this.hasDiagram = hasDiagram;
    leftEdge = -leftMargin;
    centreX = Math.round(width / 2 - 56);
    messageY = Math.round(124 + 0.35f * (height - 578));
  }

  float leftEdge() {
    return leftEdge;
  }

  Vector2 dock() {
    return new Vector2(centreX + PITCH, messageY + 88);
  }

  Rectangle diagram() {
    return new Rectangle(
        width - DIAGRAM_WIDTH, height - DIAGRAM_HEIGHT, DIAGRAM_WIDTH, DIAGRAM_HEIGHT);
  }

  /** The large subunit's outline, which is open on the right. */
  List<Wall> dome() {
    float x = centreX;
    float y = messageY;
    return Wall.along(
        x - 205, y, x - 222, y + 170, x - 180, y + 228, x - 105, y + 272, x + 50, y + 294, x + 165,
        y + 250, x + 222, y + 180, x + 205, y + 156);
  }

  @Override
  public List<Wall> walls() {
    return dome();
  }

  @Override
  public List<Wall> ropes() {
    List<Wall> ropes = new ArrayList<>(Wall.around(bath()));
    ropes.add(new Wall(centreX + 205, messageY + 156, centreX + 205, messageY));
    if (hasDiagram) {
      ropes.addAll(Wall.around(diagram()));
    }
    return ropes;
  }

  @Override
  public List<Vector2> waypoints() {
    float x = centreX;
    float y = messageY;
    return List.of(
        new Vector2(x + 245, y + 100),
        new Vector2(x + 262, y + 190),
        new Vector2(x + 190, y + 284),
        new Vector2(x + 50, y + 332),
        new Vector2(x - 120, y + 308),
        new Vector2(x - 212, y + 252),
        new Vector2(x - 260, y + 172));
  }

  @Override
  public float bodyRadius() {
    return RADIUS;
  }

  @Override
  public boolean tumbles() {
    return true;
  }

  @Override
  public Vector2 mark(Transition transition) {
    return dock();
  }

  @Override
  public Vector2 restingPlace(int state) {
    return dock();
  }

  @Override
  public boolean isInSite(Vector2 point, int stage) {
    return point.dst(dock()) < 2;
  }

  @Override
  public Vector2 waitingPlace(Transition arrival, int ahead) {
    return new Vector2(centreX + 262 + 70 * ahead, messageY + 72 + 10 * ahead);
  }

  @Override
  public Optional<Vector2> placeAfter(Transition departure, RandomXS128 random) {
    if (departure.step() == Step.ADD) {
      return Optional.empty();
    }
    float reach = departure.step() == Step.REJECT ? 400 : 300 + 50 * random.nextFloat();
    return Optional.of(
        new Vector2(
            Math.min(width - RADIUS - 4, centreX + reach),
            messageY + 150 + 50 * random.nextFloat()));
  }

  @Override
  public Vector2 anyPlace(boolean charged, RandomXS128 random) {
    Rectangle bath = bath();
    Vector2 place = new Vector2();
    do {
      place.set(
          bath.x + RADIUS + (bath.width - 2 * RADIUS) * random.nextFloat(),
          bath.y + RADIUS + (bath.height - 2 * RADIUS) * random.nextFloat());
    } while (!isOpenWater(place));
    return place;
  }

  @Override
  public Vector2 entrance(boolean charged, RandomXS128 random) {
    return new Vector2(width - 24, messageY + 60 + 140 * random.nextFloat());
  }

  @Override
  public Vector2 exitFrom(Vector2 point) {
    if (point.y > messageY + 250 && point.x < centreX + 230) {
      return new Vector2(point.x, height - 30);
    }
    return new Vector2(point.x < centreX ? leftEdge + 24 : width - 24, point.y);
  }

  Rectangle bath() {
    return new Rectangle(leftEdge, messageY + 18, width - leftEdge, height - messageY - 18);
  }

  private boolean isOpenWater(Vector2 place) {
    boolean underDome = Math.abs(place.x - centreX) < 222 + RADIUS && place.y < messageY + 190;
    boolean inDome = Vector2.len((place.x - centreX) / 222, (place.y - messageY - 170) / 118) < 1;
    boolean inDiagram =
        hasDiagram && place.x > diagram().x - RADIUS && place.y > diagram().y - RADIUS;
    return !underDome
        && !inDome
        && !inDiagram
        && dome().stream().allMatch(wall -> wall.distanceTo(place) > RADIUS);
  }
}
