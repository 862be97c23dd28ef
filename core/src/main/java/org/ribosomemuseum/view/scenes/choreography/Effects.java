package org.ribosomemuseum.view.scenes.choreography;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** Short-lived flourishes: flying sprites, rings, sparks and the words for an event. */
public final class Effects {
  private interface Drawing {
    void draw(Painter painter, float progress);
  }

  private static final class Effect {
    private final float lifetime;
    private final Drawing drawing;
    private float age;

    Effect(float lifetime, Drawing drawing) {
      this.lifetime = lifetime;
      this.drawing = drawing;
    }
  }

  private static final int SPARKS = 9;
  private static final TextStyle WORDS = TextStyle.bold(14);

  private final List<Effect> running = new ArrayList<>();
  private @Nullable Effect caption;

  /** A sprite thrown in an arc, which fades at the end. */
  public void fly(String sprite, Vector2 from, Vector2 to, float scale, float seconds) {
    add(
        seconds,
        (painter, progress) -> {
          float eased = Interpolation.pow2Out.apply(progress);
          float lift = 26 * MathUtils.sin(eased * MathUtils.PI);
          painter
              .ink(ThemeColour.WHITE, fade(progress))
              .sprite(
                  sprite,
                  MathUtils.lerp(from.x, to.x, eased),
                  MathUtils.lerp(from.y, to.y, eased) + lift,
                  scale,
                  0);
        });
  }

  /** A glowing bead with a name beside it. */
  public void bead(String name, Color colour, Vector2 from, Vector2 to, float seconds) {
    Vector2 at = new Vector2();
    add(
        seconds,
        (painter, progress) -> {
          at.set(from).lerp(to, Interpolation.pow2Out.apply(progress));
          float alpha = fade(progress);
          painter.colour(colour, 0.5f * alpha).dashed(from.x, from.y, at.x, at.y, 1.5f, 4);
          painter.glow(at.x, at.y, 24, 24);
          painter.colour(colour, alpha).circle(at.x, at.y, 6);
          painter.text(name, WORDS, at.x + 11, at.y + 9, Align.left);
        });
  }

  /** A ring that grows or shrinks from one radius to another. */
  public void ring(Color colour, Vector2 centre, float from, float to) {
    flourish(
        0.5f,
        (painter, progress) -> {
          float radius = Interpolation.pow2Out.apply(from, to, progress);
          painter
              .colour(colour, 1 - progress)
              .sprite("effect/ring", centre.x, centre.y, radius / 30, 0);
        });
  }

  public void sparks(Color colour, Vector2 centre, float reach) {
    flourish(
        0.65f,
        (painter, progress) -> {
          painter.colour(colour, fade(progress));
          for (int i = 0; i < SPARKS; i++) {
            float distance =
                reach * Interpolation.pow3Out.apply(progress) * (i % 2 == 0 ? 1 : 0.7f);
            float degrees = 360f * i / SPARKS + 15;
            painter.sprite(
                "icon/sparkle",
                centre.x + distance * MathUtils.cosDeg(degrees),
                centre.y + distance * MathUtils.sinDeg(degrees),
                0.5f * (1 - progress / 2),
                90 * progress);
          }
        });
  }

  /** Words on a tag, kept between two sides. They replace the words before. */
  public void say(String words, Color tag, Vector2 centre, float left, float right) {
    caption =
        new Effect(
            1.3f,
            (painter, progress) -> {
              TextStyle type = WORDS.scaled(Accessibility.signZoom());
              float half = painter.metrics().width(words, type) / 2 + 10;
              float height = type.size() + 10;
              float x = MathUtils.clamp(centre.x, left + half, right - half);
              float y = centre.y + 8 * Accessibility.sway() * Interpolation.pow3Out.apply(progress);
              painter
                  .colour(tag, fade(progress))
                  .rounded(x - half, y - height / 2, 2 * half, height, height / 2);
              painter.ink(ThemeColour.WHITE, fade(progress)).text(words, type, x, y, Align.center);
            });
  }

  public void tick() {
    running.removeIf(Effects::expires);
    if (caption != null && expires(caption)) {
      caption = null;
    }
  }

  public void draw(Painter painter) {
    for (int i = 0; i < running.size(); i++) {
      Effect effect = running.get(i);
      effect.drawing.draw(painter, effect.age / effect.lifetime);
    }
    if (caption != null) {
      caption.drawing.draw(painter, caption.age / caption.lifetime);
    }
  }

  private void flourish(float seconds, Drawing drawing) {
    if (!Accessibility.isCalm()) {
      add(seconds, drawing);
    }
  }

  private void add(float seconds, Drawing drawing) {
    running.add(new Effect(seconds, drawing));
  }

  private static boolean expires(Effect effect) {
    effect.age += PhysicsWorld.TICK;
    return effect.age >= effect.lifetime;
  }

  private static float fade(float progress) {
    return Math.min(1, 4 * (1 - progress));
  }
}
