package org.ribosomemuseum.view.scenes.choreography;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.museum.Move;
import org.ribosomemuseum.game.museum.VisitorKind;

/** One moving body: a visitor in the museum, and a tRNA complex in the cell. */
public final class Figure {
  /** What a figure is doing. */
  public enum Role {
    /** In the crowd, moved by Box2D alone. */
    IDLE,
    /** On its way to an event that is coming. */
    BOOKED,
    /** Inside the museum. */
    OCCUPANT,
    /** On its way back to the crowd. */
    RETURNING,
    /** Collecting its ticket. */
    SERVED,
    /** On its way out of the scene. */
    LEAVING,
    FADING
  }

  private final VisitorKind kind;
  private final int look;
  final Vector2 place = new Vector2();
  final Vector2 lastPlace = new Vector2();

  /** Where it drifts to while it is idle. */
  final Vector2 driftGoal = new Vector2();

  /** Where it was last sent. Its route, unless it has arrived, ends with this very object. */
  final Vector2 goal = new Vector2();

  final List<Vector2> route = new ArrayList<>();
  Body body;
  Role role = Role.IDLE;

  /** The crowd that it belongs to, or would if it left now. */
  CrowdArea area;

  boolean hasCoin;
  boolean hasTicket;
  @Nullable Move headingFor;
  float speed;
  float angle;
  float lastAngle;
  float opacity;
  float secondsInRole;
  float walked;
  float pace;
  boolean facesLeft;

  Figure(VisitorKind kind, CrowdArea area, int look, Body body) {
    this.kind = kind;
    this.area = area;
    hasCoin = area == CrowdArea.HALLWAY;
    this.look = look;
    this.body = body;
    PhysicsWorld.placeOf(body, place);
    lastPlace.set(place);
  }

  public VisitorKind kind() {
    return kind;
  }

  /** A number that picks this figure's skin and habits. */
  public int look() {
    return look;
  }

  public Role role() {
    return role;
  }

  /** In the cell, whether it bears GTP. */
  public boolean hasCoin() {
    return hasCoin;
  }

  public boolean hasTicket() {
    return hasTicket;
  }

  /** The move whose mark it has set off for, if any. */
  public @Nullable Move headingFor() {
    return headingFor;
  }

  /** Where it is after the last physics step. Not to be changed. */
  public Vector2 place() {
    return place;
  }

  /** Its pose a share of the way through the last physics step. */
  public Pose pose(float share, Pose result) {
    return result.set(
        MathUtils.lerp(lastPlace.x, place.x, share),
        MathUtils.lerp(lastPlace.y, place.y, share),
        MathUtils.lerp(lastAngle, angle, share) * MathUtils.radiansToDegrees);
  }

  public float opacity() {
    return opacity;
  }

  public float secondsInRole() {
    return secondsInRole;
  }

  /** The distance covered so far, which times the walk cycle. */
  public float walked() {
    return walked;
  }

  /** Its smoothed speed, in scene units a second. */
  public float pace() {
    return pace;
  }

  public boolean facesLeft() {
    return facesLeft;
  }

  void become(Role changed) {
    role = changed;
    secondsInRole = 0;
    headingFor = null;
    route.clear();
    // Nothing may keep a steered body from its mark, so it has no contacts: the crowd makes way.
    body.getFixtureList().first().setSensor(changed != Role.IDLE);
    body.setType(
        changed == Role.IDLE ? BodyDef.BodyType.DynamicBody : BodyDef.BodyType.KinematicBody);
  }

  /** Takes up the result of a physics step. */
  void follow() {
    lastPlace.set(place);
    lastAngle = angle;
    PhysicsWorld.placeOf(body, place);
    angle = body.getAngle();
    float moved = place.dst(lastPlace);
    walked += moved;
    pace = MathUtils.lerp(pace, moved / PhysicsWorld.TICK, 0.2f);
    if (Math.abs(place.x - lastPlace.x) > 0.2f) {
      facesLeft = place.x < lastPlace.x;
    }
    secondsInRole += PhysicsWorld.TICK;
    opacity = MathUtils.clamp(opacity + PhysicsWorld.TICK * (role == Role.FADING ? -5 : 3), 0, 1);
  }
}
