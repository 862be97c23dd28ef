package org.ribosomemuseum.view.scenes.cells;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Align;
import java.util.Arrays;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.simulation.network.Specimens;
import org.ribosomemuseum.simulation.small.Bursting;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.PhysicsWorld;

/** Many small cells in a box. Each is as bright as its count is high, and the first is ringed. */
public final class CellGrid {
  private static final Color DARK = Color.valueOf("26455e");
  private static final Color BRIGHT = Color.valueOf("a5e3ff");
  private static final Color DEAD = Color.valueOf("e69f00");
  private static final Color GENE = Color.valueOf("f0e442");
  private static final Color NOUGHT = Color.valueOf("b4c2d8");

  /** Shades this near to it are left out, as neither black nor white digits stand out on them. */
  private static final float MIDDLE_SHADE = 0.32f;

  private static final float SKIPPED = 0.05f;

  /** A cell keeps its look this long, so that it changes under three times a second. */
  private static final int LEAST_TICKS_SHOWN = 21;

  private static final float WIDEST = 74;
  private static final float SPRITE = 40;
  private static final float PINCHED = 0.7f;
  private static final float CROWDED = 0.7f;
  private static final float SECONDS = (float) Experiment.UPHEAVAL_SECONDS;

  /** What has just befallen a cell. */
  public enum Fate {
    DIVIDED,
    KILLED
  }

  private final Vector2[] places;
  private final float[] degrees;
  private final float[] shades;
  private final float[] since;
  private final long[] counts;

  private final boolean[] genesOn;
  private final int[] ticksShown;
  private final float scale;
  private final Color tint = new Color();
  private Fate fate = Fate.DIVIDED;
  private long litFrom = Long.MAX_VALUE;

  public CellGrid(Rectangle box, int cells, long seed) {
    RandomXS128 random = new RandomXS128(seed);
    int rows = Math.max(1, Math.round((float) Math.sqrt(1.35f * cells * box.height / box.width)));
    // Full rows look best, if a number of them near this will do.
    for (int fewer = 1; fewer <= 2; fewer++) {
      rows -= cells % rows != 0 && rows > fewer + 2 && cells % (rows - fewer) == 0 ? fewer : 0;
    }
    int columns = (cells + rows - 1) / rows;
    float across = box.width / (columns + 0.4f);
    float down = box.height / rows;
    scale = Math.min(WIDEST, Math.min(across, 1.9f * down)) / SPRITE * 0.96f;
    places = new Vector2[cells];
    degrees = new float[cells];
    shades = new float[cells];
    since = new float[cells];
    counts = new long[cells];

    genesOn = new boolean[cells];
    ticksShown = new int[cells];
    Arrays.fill(ticksShown, LEAST_TICKS_SHOWN);
    Arrays.fill(since, 1);
    for (int cell = 0; cell < cells; cell++) {
      int row = cell / columns;
      places[cell] =
          new Vector2(
              box.x + across * (cell % columns + 0.5f + 0.4f * (row % 2)),
              box.y + box.height - down * (row + 0.5f + 0.16f * (random.nextFloat() - 0.5f)));
      degrees[cell] = (scale < CROWDED ? 14 : 44) * (random.nextFloat() - 0.5f);
    }
  }

  /** From this count a cell wears a coat, in place of showing its number. */
  public void setLitFrom(long count) {
    litFrom = count;
  }

  public void befall(int cell, Fate what) {
    fate = what;
    since[cell] = 0;
  }

  /** A cell with the bright count is at full brightness. With genes, one that is on has a rim. */
  public void tick(Specimens cells, double bright, boolean withGenes) {
    for (int cell = 0; cell < shades.length; cell++) {
      boolean on = withGenes && cells.count(cell, Bursting.GENE) == 1;
      if (++ticksShown[cell] > LEAST_TICKS_SHOWN
          && (counts[cell] != cells.count(cell, 0) || genesOn[cell] != on)) {
        counts[cell] = cells.count(cell, 0);

        genesOn[cell] = on;
        ticksShown[cell] = 0;
      }
      shades[cell] += 0.15f * ((float) Math.min(1, (double) counts[cell] / bright) - shades[cell]);
      since[cell] = Math.min(1, since[cell] + PhysicsWorld.TICK / SECONDS);
    }
  }

  public void draw(Painter painter) {
    for (int cell = 0; cell < shades.length; cell++) {
      Vector2 at = places[cell];
      if (since[cell] < 1 && fate == Fate.KILLED) {
        drawKilled(painter, cell);
        continue;
      }
      if (genesOn[cell]) {
        painter
            .colour(GENE)
            .sprite("lab/rod", at.x, at.y, 1.12f * scale, 1.26f * scale, degrees[cell]);
      }
      painter.colour(tint(cell));
      String art =
          since[cell] < PINCHED
              ? "lab/rod-dividing"
              : counts[cell] >= litFrom ? "lab/rod-coated" : "lab/rod";
      painter.sprite(art, at.x, at.y, scale, degrees[cell]);
    }
    TextStyle digits = TextStyle.bold(MathUtils.clamp(Math.round(12 * scale), 10, 16));
    for (int cell = 0; cell < shades.length && litFrom == Long.MAX_VALUE; cell++) {
      long count = counts[cell];
      if (count < 10_000 && since[cell] >= PINCHED) {
        painter
            .colour(
                shades[cell] > MIDDLE_SHADE
                    ? Color.BLACK
                    : count == 0 && shades[cell] < 0.03f ? NOUGHT : Color.WHITE)
            .text(
                Numbers.local((double) count),
                digits,
                places[cell].x,
                places[cell].y,
                Align.center);
      }
    }
    painter
        .ink(ThemeColour.WHITE)
        .sprite("lab/rod-ring", places[0].x, places[0].y, scale, degrees[0]);
  }

  /** It shrivels, and then a survivor's daughter grows in its place. */
  private void drawKilled(Painter painter, int cell) {
    Vector2 at = places[cell];
    float regrown = Math.max(0, (since[cell] - 0.75f) / 0.25f);
    painter.colour(DEAD, 1 - regrown).sprite("icon/cross", at.x, at.y, 0.9f * scale, degrees[cell]);
    painter
        .colour(tint(cell), regrown)
        .sprite("lab/rod", at.x, at.y, scale * (0.4f + 0.6f * regrown), degrees[cell]);
  }

  private Color tint(int cell) {
    float shade = shades[cell];
    return tint.set(DARK)
        .lerp(
            BRIGHT,
            shade > MIDDLE_SHADE
                ? Math.max(shade, MIDDLE_SHADE + SKIPPED)
                : Math.min(shade, MIDDLE_SHADE - SKIPPED));
  }
}
