package org.ribosomemuseum.view.scenes.cells;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.PhysicsWorld;

/** The copies adrift in a cell. They follow a count, and have no say in it. */
final class CellMolecules {
  /** More would only be a smear. */
  static final int MOST = 1600;

  private static final int SINGLY = 4;
  private static final float KICK = 0.24f;
  private static final float ROOMY = 26;
  private static final float CROWDED = 60;

  private static final class Copy {
    float x;
    float y;
    float speedX;
    float speedY;
    float degrees;
    float age;
  }

  private final RandomXS128 random;
  private final List<Copy> living = new ArrayList<>();
  private final List<Copy> dying = new ArrayList<>();
  private final List<Copy> leaving = new ArrayList<>();
  private float size = 1;

  CellMolecules(long seed) {
    random = new RandomXS128(seed);
  }

  int count() {
    return living.size();
  }

  /** New copies come from the gene, unless there are so many at once that they must be a jump. */
  void match(long count, CellOutline cell, Vector2 gene) {
    int wanted = (int) Math.min(count, MOST);
    boolean jump = Math.abs(wanted - living.size()) > SINGLY;
    while (living.size() < wanted) {
      Copy copy = new Copy();
      float degrees = 360 * random.nextFloat();
      float out = (cell.radius() - 18) * (float) Math.sqrt(random.nextFloat());
      copy.x =
          jump
              ? cell.spine(cell.x() + cell.length() * (random.nextFloat() - 0.5f))
                  + out * MathUtils.cosDeg(degrees)
              : gene.x;
      copy.y = jump ? cell.y() + out * MathUtils.sinDeg(degrees) : gene.y + 8;
      copy.speedX = jump ? 0 : 0.075f * cell.radius() * MathUtils.cosDeg(degrees);
      copy.speedY = jump ? 0 : 0.05f * cell.radius() * random.nextFloat();
      copy.degrees = degrees;
      copy.age = jump ? 1 : 0;
      living.add(copy);
    }
    while (living.size() > wanted) {
      Copy copy = living.remove(random.nextInt(living.size()));
      copy.age = 0;
      if (!jump) {
        dying.add(copy);
      }
    }
  }

  /** Sends a share of the copies, the farthest right, to the sister cell. */
  void shareOut(double shareLeaving) {
    leaving.clear();
    living.sort(Comparator.comparingDouble(copy -> copy.x));
    List<Copy> going =
        living.subList(
            living.size() - (int) Math.round(shareLeaving * living.size()), living.size());
    leaving.addAll(going);
    going.clear();
  }

  /** Carries the copies along with a cell that has moved, and with its sister. */
  void carry(float by, float sisterBy) {
    living.forEach(copy -> copy.x += by);
    dying.forEach(copy -> copy.x += by);
    leaving.forEach(copy -> copy.x += sisterBy);
  }

  void tick(CellOutline cell, @Nullable CellOutline sister) {
    float wanted =
        MathUtils.clamp(
            (float) Math.sqrt(ROOMY / Math.max(1, living.size() + leaving.size())), 0.25f, 1);
    size += 0.06f * (wanted * Math.min(1, cell.radius() / 70) - size);
    living.forEach(copy -> drift(copy, cell));
    dying.forEach(copy -> drift(copy, cell));
    dying.removeIf(copy -> copy.age > 1);
    if (sister == null) {
      leaving.clear();
    } else {
      leaving.forEach(copy -> drift(copy, sister));
    }
  }

  void draw(Painter painter, String sprite, float sisterAlpha) {
    for (Copy copy : living) {
      float grown = Math.min(1, 3 * copy.age);
      painter
          .ink(
              copy.age < 0.8f ? ThemeColour.WHITE : ThemeColour.CORRECT,
              copy.age < 0.8f ? vigour() : 1)
          .sprite(sprite, copy.x, copy.y, size * (0.4f + 0.6f * grown), copy.degrees);
    }
    for (Copy copy : leaving) {
      painter
          .ink(ThemeColour.CORRECT, sisterAlpha)
          .sprite(sprite, copy.x, copy.y, size, copy.degrees);
    }
    for (Copy copy : dying) {
      painter
          .ink(ThemeColour.WRONG, vigour() * (1 - copy.age))
          .sprite("lab/scraps", copy.x, copy.y, size * (0.8f + 0.6f * copy.age), copy.degrees);
    }
  }

  /** A crowded cell is drawn calmer, as a thousand copies at full tilt would flash. */
  private float vigour() {
    return Math.min(1, (float) Math.sqrt(CROWDED / Math.max(1, living.size())));
  }

  private void drift(Copy copy, CellOutline cell) {
    copy.age += 1.6f * PhysicsWorld.TICK;
    copy.speedX =
        0.96f * copy.speedX
            + KICK * vigour() * vigour() * Accessibility.sway() * (random.nextFloat() - 0.5f) * 3;
    copy.speedY =
        0.96f * copy.speedY
            + KICK * vigour() * vigour() * Accessibility.sway() * (random.nextFloat() - 0.5f) * 3;
    copy.x += copy.speedX;
    copy.y += copy.speedY;
    copy.degrees += 2 * copy.speedX;
    float outX = copy.x - cell.spine(copy.x);
    float outY = copy.y - cell.y();
    float out = Vector2.len(outX, outY);
    float beyond = out - (cell.radius() - 10 - 12 * size);
    if (beyond > 0) {
      copy.x -= outX / out * 0.35f * beyond;
      copy.y -= outY / out * 0.35f * beyond;
      copy.speedX -= outX / out * 0.25f;
      copy.speedY -= outY / out * 0.25f;
    }
  }
}
