package org.ribosomemuseum.view.scenes.cells;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.PhysicsWorld;
import org.ribosomemuseum.view.scenes.experiment.SceneLabels;

/** One cell close up: its gene, its copies, and its division. */
public final class CellCloseUp {
  private static final Color GENE = Color.valueOf("f0e442");
  private static final float DIVIDING_SECONDS = (float) Experiment.UPHEAVAL_SECONDS;
  private static final float PINCH = 0.3f;
  private static final float PART = 0.68f;

  private final CellOutline full;
  private final String molecule;
  private final CellMolecules copies;
  private CellOutline body;
  private @Nullable CellOutline sister;
  private float dividing;
  private long stayed;
  private long left;
  private long count;
  private float activity;
  private float seconds;

  /** The cell fills a box when it is fully grown. The molecule is the name of its art. */
  public CellCloseUp(Rectangle box, String molecule, long seed) {
    full =
        new CellOutline(box.x + box.width / 2, box.y + box.height / 2, box.width, box.height / 2);
    body = full;
    this.molecule = molecule;
    copies = new CellMolecules(seed);
  }

  /** How many copies are drawn, those in a departing sister apart. */
  public int drawn() {
    return copies.count();
  }

  /** Splits in two, with one count before and another after. */
  public void divide(long before, long after) {
    copies.match(before, body, gene());
    copies.shareOut(before == 0 ? 0 : 1 - (double) after / (double) before);
    stayed = after;
    left = before - after;
    dividing = 0;
    body = full;
    sister = full;
  }

  /**
   * Moves on by one step of the physics.
   *
   * @param active how hard the gene is working, from 0 to 1
   * @param grown its length, as a share of the full
   */
  public void tick(long held, float active, float grown) {
    count = held;
    seconds += Accessibility.sway() * PhysicsWorld.TICK;
    activity += 0.22f * (active - activity);
    if (sister == null) {
      body = full.moved(full.x(), MathUtils.lerp(body.length(), full.length() * grown, 0.2f));
    } else {
      part(sister);
    }
    copies.match(held, body, gene());
    copies.tick(body, sister);
  }

  public void draw(Painter painter) {
    float fading = 1 - MathUtils.clamp((dividing - PART) / (1 - PART) * 1.4f, 0, 1);
    body.drawHairs(painter, 2 * seconds, sister == null ? 1 : 1 - fading);
    for (int layer = 0; layer < 3; layer++) {
      if (sister != null) {
        sister.drawLayer(painter, layer, fading);
      }
      body.drawLayer(painter, layer, 1);
    }
    drawGene(painter, body, 1);
    if (sister != null) {
      drawGene(painter, sister, fading);
    }
    copies.draw(painter, molecule, fading);
    float y = full.y() + full.radius() + 1;
    if (sister == null) {
      SceneLabels.pill(
          painter,
          Texts.get("cell.copies", Numbers.count(count), count),
          ThemeColour.TEXT,
          body.x(),
          y,
          1);
    } else {
      float shown = Math.min(1, dividing / PINCH);
      SceneLabels.pill(
          painter,
          Texts.get("cell.stay", Numbers.count(stayed)),
          ThemeColour.TEXT,
          body.x(),
          y,
          shown);
      SceneLabels.pill(
          painter,
          Texts.get("cell.leave", Numbers.count(left)),
          ThemeColour.WRONG,
          sister.x(),
          y,
          shown * fading);
    }
  }

  /** Pinches in the middle, rests, and then lets the sister go as it moves back to the centre. */
  private void part(CellOutline before) {
    dividing += PhysicsWorld.TICK / DIVIDING_SECONDS;
    float pinch = Interpolation.smooth.apply(Math.min(1, dividing / PINCH));
    float away = Interpolation.smooth.apply(MathUtils.clamp((dividing - PART) / (1 - PART), 0, 1));
    float length = full.length() * (1 - pinch / 2);
    float offset = (full.length() - length) / 2 + 3 * pinch;
    CellOutline kept = full.moved(full.x() - offset * (1 - away), length);
    CellOutline other = full.moved(full.x() + offset + 24 * away, length);
    if (away > 0) {
      copies.carry(kept.x() - body.x(), other.x() - before.x());
    }
    body = kept;
    sister = dividing < 1 ? other : null;
  }

  private void drawGene(Painter painter, CellOutline cell, float alpha) {
    float scale = full.radius() / 90;
    float y = gene().y;
    painter.ink(ThemeColour.WHITE, 0.8f * alpha).sprite("lab/dna", cell.x(), y, scale, 0);
    painter.colour(GENE, 0.6f * activity * alpha).glow(cell.x(), y, 60 * scale, 34 * scale);
    painter.ink(ThemeColour.WHITE, alpha).sprite("lab/gene-off", cell.x(), y, scale, 0);
    painter.ink(ThemeColour.WHITE, activity * alpha).sprite("lab/gene-on", cell.x(), y, scale, 0);
  }

  private Vector2 gene() {
    return new Vector2(body.x(), body.y() - 0.42f * body.radius());
  }
}
