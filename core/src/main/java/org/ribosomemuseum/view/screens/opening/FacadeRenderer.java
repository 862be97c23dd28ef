package org.ribosomemuseum.view.screens.opening;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.museum.MuseumColours;

/** The museum's front by night, with its ribbon and its fireworks. */
final class FacadeRenderer {
  /** The height of the square in front, and of the top step. */
  static final float SQUARE = 170;

  static final float THRESHOLD = SQUARE + 30;

  private static final Color SKY = Color.valueOf("16264a");
  private static final Color PAVING = Color.valueOf("cfc6b4");
  private static final Color STONE = Color.valueOf("efe9dc");
  private static final Color SHADE = Color.valueOf("b9ad96");
  private static final Color RIBBON = Color.valueOf("d1261b");
  private static final List<ThemeColour> FIRES =
      List.of(ThemeColour.STAR, ThemeColour.CORRECT, ThemeColour.PINK, ThemeColour.EXACT);
  private static final float HALF_WIDTH = 330;
  private static final float EAVES = THRESHOLD + 176;
  private static final float BURST_SECONDS = 2.4f;

  private final Painter painter;

  FacadeRenderer(Painter painter) {
    this.painter = painter;
  }

  /** The seconds are those since the ribbon was cut, and negative before. */
  void draw(float width, float height, float sinceCut) {
    float middle = width / 2;
    painter.colour(SKY).rounded(0, 0, width, height, 16);
    for (int star = 0; star < 60; star++) {
      painter
          .ink(ThemeColour.WHITE, 0.3f + star % 4 * 0.15f)
          .circle(
              12 + (width - 24) * (star * 0.618034f % 1),
              SQUARE + 40 + (height - SQUARE - 52) * (star * 0.414214f % 1),
              1 + star % 3 * 0.4f);
    }
    for (int burst = 0; burst < 6 && sinceCut >= 0; burst++) {
      drawFirework(burst, width, height, sinceCut);
    }
    painter.colour(PAVING).rounded(0, 0, width, SQUARE, 16);
    painter.rect(0, SQUARE - 20, width, 20);
    drawBuilding(middle, MathUtils.clamp(sinceCut - 0.3f, 0, 1));
    painter.colour(RIBBON).rect(middle - 44, 0, 88, THRESHOLD);
    drawRibbon(middle, Interpolation.bounceOut.apply(MathUtils.clamp(sinceCut, 0, 1)));
  }

  private void drawBuilding(float middle, float open) {
    painter.colour(SHADE).rect(middle - HALF_WIDTH, THRESHOLD, 2 * HALF_WIDTH, EAVES - THRESHOLD);
    for (int step = 0; step < 3; step++) {
      float half = HALF_WIDTH + 54 - 16 * step;
      painter.colour(STONE).rect(middle - half, SQUARE + 10 * step, 2 * half, 10);
      painter.colour(SHADE).rect(middle - half, SQUARE + 10 * step, 2 * half, 2);
    }
    for (int side = -1; side <= 1; side += 2) {
      for (int bay = 0; bay < 2; bay++) {
        float x = middle + side * (142 + 112 * bay);
        painter
            .colour(MuseumColours.LAMPLIGHT, 0.3f + 0.6f * open)
            .glow(x, THRESHOLD + 100, 56, 70);
        painter
            .ink(ThemeColour.WHITE)
            .still("museum/painting-" + (bay + 1 + side), x, THRESHOLD + 104, 0.66f);
      }
      for (int column = 0; column < 3; column++) {
        float x = middle + side * (86 + 112 * column);
        painter.colour(STONE).rect(x - 14, THRESHOLD, 28, EAVES - THRESHOLD);
        painter.rect(x - 19, THRESHOLD, 38, 9);
        painter.rect(x - 19, EAVES - 10, 38, 10);
        painter.colour(SHADE).rect(x - 6, THRESHOLD + 12, 2, EAVES - THRESHOLD - 26);
        painter.rect(x + 4, THRESHOLD + 12, 2, EAVES - THRESHOLD - 26);
      }
      painter
          .colour(STONE)
          .band(middle + side * (HALF_WIDTH + 24), EAVES + 38, middle, EAVES + 112, EAVES + 38);
      painter.line(middle + side * (HALF_WIDTH + 24), EAVES + 38, middle, EAVES + 112, 5);
      painter
          .colour(SHADE)
          .band(middle + side * (HALF_WIDTH - 60), EAVES + 46, middle, EAVES + 100, EAVES + 46);
      painter.line(middle + side * (HALF_WIDTH - 60), EAVES + 46, middle, EAVES + 100, 2);
      painter
          .ink(ThemeColour.WHITE)
          .still("museum/plant", middle + side * (HALF_WIDTH + 84), SQUARE + 22, 1.5f);
    }
    painter.colour(STONE).rect(middle - HALF_WIDTH - 12, EAVES, 2 * HALF_WIDTH + 24, 39);
    painter
        .colour(MuseumColours.DARK_WOOD)
        .text(Texts.get("title.window"), TextStyle.heavy(26), middle, EAVES + 19, Align.center);
    painter.ink(ThemeColour.WHITE).sprite("ribosome/small-subunit", middle, EAVES + 55, 0.11f, 0);
    painter.sprite("ribosome/large-subunit", middle, EAVES + 77, 0.11f, 0);
    painter.colour(MuseumColours.LAMPLIGHT).rect(middle - 48, THRESHOLD, 96, 128);
    float leaf = 48 * (1 - 0.85f * Interpolation.smooth.apply(open));
    painter.colour(MuseumColours.DARK_WOOD).rect(middle - 48, THRESHOLD, leaf - 0.5f, 128);
    painter.rect(middle + 48.5f - leaf, THRESHOLD, leaf - 0.5f, 128);
  }

  /** Each half swings down from its column. */
  private void drawRibbon(float middle, float fallen) {
    float y = THRESHOLD + 62;
    for (int side = -1; side <= 1; side += 2) {
      float degrees = 78 * fallen;
      float length = 86 - 26 * fallen;
      float tipX = middle + side * (86 - length * MathUtils.cosDeg(degrees));
      float tipY = y - length * MathUtils.sinDeg(degrees);
      painter.colour(RIBBON).line(middle + side * (HALF_WIDTH - 20), y, middle + side * 86, y, 10);
      painter.line(middle + side * 86, y, tipX, tipY, 10);
      painter.sprite("icon/arrowhead", tipX + side * 15, tipY, 1.9f, side > 0 ? 180 : 0);
      painter.circle(tipX, tipY, 7);
    }
  }

  /** They are slow and small, so that nothing flashes. With reduced motion they hang in the sky. */
  private void drawFirework(int burst, float width, float height, float sinceCut) {
    float bursts = Accessibility.isCalm() ? 0.5f : sinceCut / BURST_SECONDS - burst / 6f;
    if (bursts < 0) {
      return;
    }
    int round = (int) bursts;
    float age = bursts - round;
    float spread = (burst * 0.37f + round * 0.29f) % 1;
    float fromEdge = 80 + spread * Math.max(0, width / 2 - HALF_WIDTH - 110);
    float x = burst % 2 == 0 ? fromEdge : width - fromEdge;
    int tier = burst / 2;
    float y = height - 84 - 80 * tier;
    painter.ink(FIRES.get((burst + round) % FIRES.size()), Math.min(1, 2.2f * (1 - age)));
    for (int spark = 0; spark < 24; spark++) {
      float reach = (spark % 2 == 0 ? 68 : 42) * Interpolation.pow3Out.apply(age);
      painter.sprite(
          "icon/sparkle",
          x + reach * MathUtils.cosDeg(15f * spark),
          y + reach * MathUtils.sinDeg(15f * spark) - 22 * age * age,
          0.55f,
          90 * age);
    }
  }
}
