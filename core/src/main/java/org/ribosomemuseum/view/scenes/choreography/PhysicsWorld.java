package org.ribosomemuseum.view.scenes.choreography;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.EdgeShape;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.GdxNativesLoader;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ribosomemuseum.game.playback.Playback;

/** A Box2D world without gravity, measured in scene units. Change it only between steps. */
public final class PhysicsWorld implements Disposable {
  /** Box2D is tuned for bodies about a metre across. */
  public static final float UNITS_PER_METRE = 40;

  public static final float TICK = (float) Playback.TICK;

  private static final Set<World> OPEN = Collections.newSetFromMap(new ConcurrentHashMap<>());

  private final World world;

  public PhysicsWorld() {
    GdxNativesLoader.load();
    Box2D.init();
    world = new World(Vector2.Zero, false);
    OPEN.add(world);
  }

  /** The bodies in every world that has not been disposed of, which shows a leak. */
  public static int bodiesAlive() {
    return OPEN.stream().mapToInt(World::getBodyCount).sum();
  }

  public World world() {
    return world;
  }

  public void addWalls(List<Wall> walls) {
    Body ground = world.createBody(new BodyDef());
    EdgeShape edge = new EdgeShape();
    for (Wall wall : walls) {
      edge.set(
          wall.x1() / UNITS_PER_METRE,
          wall.y1() / UNITS_PER_METRE,
          wall.x2() / UNITS_PER_METRE,
          wall.y2() / UNITS_PER_METRE);
      ground.createFixture(edge, 0).setFriction(0);
    }
    edge.dispose();
  }

  public Body addDisc(Vector2 place, float radius, float damping) {
    BodyDef definition = new BodyDef();
    definition.type = BodyDef.BodyType.DynamicBody;
    definition.position.set(place).scl(1 / UNITS_PER_METRE);
    definition.linearDamping = damping;
    definition.angularDamping = damping;
    Body body = world.createBody(definition);
    CircleShape circle = new CircleShape();
    circle.setRadius(radius / UNITS_PER_METRE);
    body.createFixture(circle, 1).setFriction(0.05f);
    circle.dispose();
    return body;
  }

  public void step() {
    // One position pass, so that an overlap eases apart over a few steps instead of jumping.
    world.step(TICK, 6, 1);
  }

  public static Vector2 placeOf(Body body, Vector2 result) {
    return result.set(body.getPosition()).scl(UNITS_PER_METRE);
  }

  /** Adds to a body's velocity, in scene units a second. */
  public static void kick(Body body, float x, float y) {
    body.setLinearVelocity(body.getLinearVelocity().add(x / UNITS_PER_METRE, y / UNITS_PER_METRE));
  }

  /** Sets the velocity that carries a body by so much in the next step. */
  public static void carry(Body body, float x, float y) {
    body.setLinearVelocity(x / UNITS_PER_METRE / TICK, y / UNITS_PER_METRE / TICK);
  }

  @Override
  public void dispose() {
    OPEN.remove(world);
    world.dispose();
  }
}
