package org.ribosomemuseum.view.screens.challenge;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.SoundEvent;

/** Three stars, of which the earned ones pop in one after another. */
public final class StarRating extends Widget {
  private final Painter painter;
  private final int earned;
  private float seconds;

  public StarRating(Painter painter, int earned) {
    this.painter = painter;
    this.earned = earned;
    setName("stars");
  }

  public int earned() {
    return earned;
  }

  @Override
  public void act(float delta) {
    for (int star = 0; star < earned; star++) {
      if (seconds <= start(star) && seconds + delta > start(star)) {
        fire(new SoundEvent(Sound.ofStar(star + 1)));
      }
    }
    seconds += delta;
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    float scale = getHeight() / 90;
    for (int star = 0; star < Challenge.MOST_STARS; star++) {
      float x = getX() + getWidth() / 2 + (star - 1) * 82 * scale;
      float y = getY() + getHeight() / 2 + (star == 1 ? 4 : -7) * scale;
      float size = (star == 1 ? 3.6f : 2.9f) * scale;
      float tilt = (1 - star) * 9;
      // One that is not won is smaller too, for those who cannot tell its colour.
      painter.ink(ThemeColour.TRACK).sprite("icon/star", x, y, 0.7f * size, tilt);
      float age =
          Accessibility.isCalm() ? 1 : MathUtils.clamp((seconds - start(star)) / 0.45f, 0, 1);
      if (star < earned && age > 0) {
        painter
            .ink(ThemeColour.STAR)
            .sprite(
                "icon/star", x, y, size * Interpolation.swingOut.apply(age), tilt + 40 * (1 - age));
        painter.ink(ThemeColour.STAR, 1 - age * age);
        for (int spark = 0; spark < 360; spark += 60) {
          painter.sprite(
              "icon/sparkle",
              x + 62 * age * MathUtils.cosDeg(spark),
              y + 52 * age * MathUtils.sinDeg(spark),
              0.5f,
              0);
        }
      }
    }
  }

  private static float start(int star) {
    return 0.15f + 0.25f * star;
  }
}
