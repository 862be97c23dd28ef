package org.ribosomemuseum.view.screens.challenge;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.SoundEvent;

/** A bar that grows as the goal gets better, past a mark for each star and for any wall. */
public final class StarGauge extends Widget {
  /** How the answer in hand stands. */
  public interface Reading {
    /** Not a number, if it has no value for the goal. */
    double goal();

    int stars();

    boolean meetsLimits();
  }

  private static final float BAR = 10;
  private static final TextStyle MARK = TextStyle.regular(12);
  private static final TextStyle WALL = TextStyle.bold(11);

  private final Painter painter;
  private final Reading reading;
  private final OptionalDouble wall;
  private final float[] places;

  /** The values at the places: the start of the bar, each star, and its end. */
  private final double[] values = new double[Challenge.MOST_STARS + 2];

  private final String[] marks = new String[Challenge.MOST_STARS];
  private float shown;
  private int lit = -1;

  /**
   * @param worst the value at which the bar starts
   * @param starAt the worst value that earns so many stars
   */
  public StarGauge(
      Painter painter,
      Reading reading,
      double worst,
      IntToDoubleFunction starAt,
      DoubleFunction<String> words,
      OptionalDouble wall) {
    this.painter = painter;
    this.reading = reading;
    this.wall = wall;
    setName("star-gauge");
    for (int star = 1; star <= marks.length; star++) {
      values[star] = starAt.applyAsDouble(star);
      marks[star - 1] = words.apply(values[star]);
    }
    values[0] = worst;
    boolean wallIsLast = wall.isPresent() && wall.getAsDouble() < values[3];
    places =
        wallIsLast
            ? new float[] {0, 0.3f, 0.5f, 0.7f, 0.92f}
            : new float[] {0, 0.44f, 0.66f, 0.88f, 1};
    values[4] = wallIsLast ? wall.getAsDouble() : Math.max(0.7, values[3] / values[2]) * values[3];
  }

  /** Where a bar for a share of wrong tickets starts, given that of the first star. */
  public static double worstError(double firstStar) {
    return 0.7 + 0.3 * firstStar;
  }

  @Override
  public float getPrefHeight() {
    return 54;
  }

  @Override
  public void act(float delta) {
    int now = reading.stars();
    if (lit >= 0 && now > lit) {
      fire(new SoundEvent(Sound.ofStar(now)));
    }
    lit = now;
    float goal = Double.isNaN(reading.goal()) ? 0 : placeOf(reading.goal());
    shown = Accessibility.isCalm() ? goal : MathUtils.lerp(shown, goal, Math.min(1, 14 * delta));
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    float y = getY() + 25;
    painter.ink(ThemeColour.TRACK).rounded(getX(), y - BAR / 2, getWidth(), BAR, BAR);
    painter
        .ink(reading.meetsLimits() ? ThemeColour.PRIMARY : ThemeColour.EDGE)
        .rounded(getX(), y - BAR / 2, shown * getWidth(), BAR, BAR);
    for (int star = 1; star <= marks.length; star++) {
      float x = getX() + places[star] * getWidth();
      painter.ink(ThemeColour.TEXT).rect(x - 1, y - 9, 2, 18);
      painter
          .ink(star <= lit ? ThemeColour.STAR : ThemeColour.EDGE, star <= lit ? 1 : 0.6f)
          .still("icon/star", x, y + 20, star <= lit ? 1 : 0.68f);
      String mark = marks[star - 1];
      TextStyle type = Accessibility.legible(painter.metrics().fit(mark, MARK, 0.2f * getWidth()));
      // Where the type may not shrink, the outer marks give way to the middle one.
      float over =
          Accessibility.isCompact()
              ? Math.max(0, painter.metrics().width(mark, type) - 0.19f * getWidth())
              : 0;
      painter.ink(ThemeColour.MUTED).text(mark, type, x + (star - 2) * over, y - 18, Align.center);
    }
    if (wall.isPresent()) {
      drawWall(getX() + placeOf(wall.getAsDouble()) * getWidth(), y);
    }
  }

  /** Its name stands over it, or to its left if a star is in the way. */
  private void drawWall(float x, float y) {
    for (int brick = -1; brick <= 1; brick++) {
      painter.ink(ThemeColour.ALERT).rect(x - 4, y - 2.5f + 6 * brick, 8, 5);
    }
    String name = Texts.get("build.wall");
    float first = getX() + places[1] * getWidth();
    TextStyle type = Accessibility.legible(WALL);
    float half = painter.metrics().width(name, type) / 2;
    if (x < first || x > getX() + places[3] * getWidth()) {
      painter.text(
          name,
          type,
          x < first ? MathUtils.clamp(x, getX() + half, first - 14 - half) : x,
          y + 19,
          Align.center);
    }
  }

  /** Logarithmic between one mark and the next, which are evenly spaced however close they are. */
  private float placeOf(double value) {
    double sense = Math.signum(values[1] - values[0]);
    int next = 1;
    while (next < places.length - 1 && sense * (value - values[next]) > 0) {
      next++;
    }
    double share =
        Math.log(Math.max(value, Double.MIN_NORMAL) / values[next - 1])
            / Math.log(values[next] / values[next - 1]);
    return MathUtils.clamp(MathUtils.lerp(places[next - 1], places[next], (float) share), 0.02f, 1);
  }
}
