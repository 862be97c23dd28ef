package org.ribosomemuseum.view.scenes.choreography;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.view.kit.paint.Accessibility;

/** The figures on one floor, and the Box2D world that moves them. */
final class Crowd implements Disposable {
  private static final float DAMPING = 1.6f;
  private static final int PLACINGS = 24;
  private static final float MAX_SPIN = 9;
  private static final float PERSONAL_SPACE = 2.8f;
  private static final float KEEPING_APART = 7;
  private static final float MAKING_WAY = 16;

  private final FloorPlan floor;
  private final Pathfinder pathfinder;
  private final RandomXS128 random;
  private final PhysicsWorld physics = new PhysicsWorld();
  private final List<Figure> figures = new ArrayList<>();
  private final List<Figure> readOnlyFigures = Collections.unmodifiableList(figures);
  private final List<Vector2> trialRoute = new ArrayList<>();
  private final Vector2 scratch = new Vector2();
  private final Vector2 candidate = new Vector2();

  Crowd(FloorPlan floor, RandomXS128 random) {
    this.floor = floor;
    this.random = random;
    pathfinder = new Pathfinder(floor);
    physics.addWalls(floor.walls());
    physics.addWalls(floor.ropes());
  }

  FloorPlan floor() {
    return floor;
  }

  List<Figure> figures() {
    return readOnlyFigures;
  }

  Figure add(VisitorKind kind, CrowdArea area, Vector2 place) {
    Figure figure = new Figure(kind, area, random.nextInt(1000), newBody(place));
    settle(figure);
    return figure;
  }

  /** Takes a figure over from another floor. */
  void adopt(Figure figure, Vector2 place) {
    figure.body = newBody(place);
    figure.place.set(place);
    figure.lastPlace.set(place);
    settle(figure);
  }

  void remove(Figure figure) {
    figures.remove(figure);
    physics.world().destroyBody(figure.body);
  }

  void standUpright(Figure figure) {
    turnTo(figure, 0);
  }

  /** The emptiest of a handful of places in the crowd. */
  Vector2 roomyPlace(CrowdArea area, Vector2 result) {
    floor.anyPlace(area, random, result);
    for (int i = 1; i < PLACINGS; i++) {
      floor.anyPlace(area, random, candidate);
      if (clearance(candidate) > clearance(result)) {
        result.set(candidate);
      }
    }
    return result;
  }

  float walkingDistance(Figure figure, Vector2 goal) {
    if (isBoundFor(figure, goal)) {
      return Pathfinder.length(figure.place, figure.route);
    }
    pathfinder.find(figure.place, goal, trialRoute);
    return Pathfinder.length(figure.place, trialRoute);
  }

  void send(Figure figure, Vector2 goal, float speed) {
    figure.speed = speed;
    if (!isBoundFor(figure, goal)) {
      pathfinder.find(figure.place, figure.goal.set(goal), figure.route);
    }
  }

  void step() {
    for (int i = 0; i < figures.size(); i++) {
      Figure figure = figures.get(i);
      if (figure.role == Figure.Role.IDLE) {
        jostle(figure);
      } else {
        steer(figure);
      }
    }
    physics.step();
    figures.forEach(Figure::follow);
  }

  @Override
  public void dispose() {
    physics.dispose();
  }

  private void settle(Figure figure) {
    figure.driftGoal.set(figure.place);
    turnTo(figure, floor.tumbles() ? random.nextFloat() * MathUtils.PI2 : 0);
    figures.add(figure);
  }

  private static void turnTo(Figure figure, float angle) {
    figure.body.setTransform(figure.body.getPosition(), angle);
    figure.angle = angle;
    figure.lastAngle = angle;
  }

  private Body newBody(Vector2 place) {
    Body body = physics.addDisc(place, floor.bodyRadius(), DAMPING);
    body.setFixedRotation(!floor.tumbles());
    return body;
  }

  private float clearance(Vector2 place) {
    float nearest = Float.MAX_VALUE;
    for (int i = 0; i < figures.size(); i++) {
      nearest = Math.min(nearest, figures.get(i).place.dst2(place));
    }
    return nearest;
  }

  private static boolean isBoundFor(Figure figure, Vector2 goal) {
    return !figure.route.isEmpty() && figure.goal.equals(goal);
  }

  /** Brownian kicks, a drift towards empty space, and a shove from anyone too close. */
  private void jostle(Figure figure) {
    if (Accessibility.isCalm()) {
      return;
    }
    if (random.nextInt(240) == 0) {
      roomyPlace(figure.area, figure.driftGoal);
    }
    scratch.set(figure.driftGoal).sub(figure.place).limit(40).scl(floor.tumbles() ? 0.012f : 0.02f);
    for (int i = 0; i < figures.size(); i++) {
      Figure other = figures.get(i);
      float distance = other.place.dst(figure.place);
      float closeness = 1 - distance / (PERSONAL_SPACE * floor.bodyRadius());
      if (closeness > 0 && distance > 0) {
        float push =
            (other.role == Figure.Role.IDLE ? KEEPING_APART : MAKING_WAY) * closeness / distance;
        scratch.mulAdd(figure.place, push).mulAdd(other.place, -push);
      }
    }
    float heat = floor.tumbles() ? 7 : 0.8f;
    PhysicsWorld.kick(
        figure.body,
        scratch.x + heat * (float) random.nextGaussian(),
        scratch.y + heat * (float) random.nextGaussian());
    if (floor.tumbles()) {
      figure.body.setAngularVelocity(
          figure.body.getAngularVelocity() + 0.2f * (float) random.nextGaussian());
    }
  }

  private void steer(Figure figure) {
    List<Vector2> route = figure.route;
    while (!route.isEmpty() && figure.place.dst(route.get(0)) < 0.05f) {
      route.remove(0);
    }
    scratch.set(route.isEmpty() ? figure.place : route.get(0)).sub(figure.place);
    scratch.limit(figure.speed * PhysicsWorld.TICK);
    PhysicsWorld.carry(figure.body, scratch.x, scratch.y);
    if (figure.role == Figure.Role.BOOKED || figure.role == Figure.Role.OCCUPANT) {
      float lean = (float) Math.IEEEremainder(figure.angle, MathUtils.PI2);
      figure.body.setAngularVelocity(
          MathUtils.clamp(-lean * (figure.headingFor == null ? 3 : 10), -MAX_SPIN, MAX_SPIN));
    }
  }
}
