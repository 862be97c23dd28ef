package org.ribosomemuseum.view.scenes.trap;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.List;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.PhysicsWorld;
import org.ribosomemuseum.view.scenes.choreography.Wall;

/** A Box2D bead among water molecules. It rattles where it is held, and goes where it is sent. */
final class TrappedBead implements Disposable {
  static final float RADIUS = 31;

  private static final int MOLECULES = 70;
  private static final float MOLECULE_RADIUS = 4;
  private static final float MOLECULE_KICK = 60;
  private static final float BEAD_KICK = 2.1f;
  private static final float GRIP = 0.16f;
  private static final float HAUL = 0.5f;

  private final PhysicsWorld physics = new PhysicsWorld();
  private final RandomXS128 random;
  private final Body bead;
  private final List<Body> water = new ArrayList<>();

  TrappedBead(Rectangle bath, Vector2 start, long seed) {
    random = new RandomXS128(seed);
    physics.addWalls(Wall.around(bath));
    bead = physics.addDisc(start, RADIUS, 0);
    for (int i = 0; i < MOLECULES; i++) {
      Vector2 place =
          new Vector2(
              bath.x + 6 + random.nextFloat() * (bath.width - 12),
              bath.y + 6 + random.nextFloat() * (bath.height - 12));
      water.add(physics.addDisc(place, MOLECULE_RADIUS, 1.5f));
    }
  }

  /** One step, drawn towards a point: gently within a trap, and firmly on a hop. */
  void step(float x, float y) {
    Vector2 gap = new Vector2(x, y).sub(place());
    float pull = gap.len() > RADIUS / 2 ? HAUL : GRIP;
    PhysicsWorld.carry(bead, pull * gap.x + kick(BEAD_KICK), pull * gap.y + kick(BEAD_KICK));
    for (Body molecule : water) {
      PhysicsWorld.kick(molecule, kick(MOLECULE_KICK) / 3, kick(MOLECULE_KICK) / 3);
      // The bead's rush would otherwise fire them across the scene.
      molecule.setLinearVelocity(
          molecule.getLinearVelocity().limit(4 * MOLECULE_KICK / PhysicsWorld.UNITS_PER_METRE));
    }
    physics.step();
  }

  Vector2 place() {
    return PhysicsWorld.placeOf(bead, new Vector2());
  }

  void drawWater(Painter painter) {
    Vector2 at = new Vector2();
    painter.ink(ThemeColour.CORRECT, 0.3f);
    for (Body molecule : water) {
      PhysicsWorld.placeOf(molecule, at);
      painter.sprite("lab/water", at.x, at.y, 1, molecule.getAngle() * MathUtils.radDeg + 3 * at.x);
    }
  }

  @Override
  public void dispose() {
    physics.dispose();
  }

  private float kick(float size) {
    return Accessibility.sway() * size * (float) random.nextGaussian();
  }
}
