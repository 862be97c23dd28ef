package org.ribosomemuseum.view.scenes.cells;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.simulation.network.Specimens;
import org.ribosomemuseum.simulation.network.Upheaval;
import org.ribosomemuseum.simulation.small.Bursting;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.experiment.ExperimentScene;
import org.ribosomemuseum.view.scenes.experiment.SceneLabels;

/** Cells that make and lose mRNA: one close up beside its grid, and any twin's in a second row. */
public final class CellScene implements ExperimentScene {
  private record Row(Rectangle box, CellCloseUp cell, @Nullable CellGrid grid, float gridX) {}

  private final Experiment experiment;
  private final List<Row> rows = new ArrayList<>();
  private double bright = 1;

  public CellScene(Experiment experiment, float width, float height, long seed) {
    this.experiment = experiment;
    int count = experiment.trial().twin().isPresent() ? 2 : 1;
    int cells = experiment.specimens().size();
    boolean divides = experiment.model().upheaval().isPresent();
    for (int index = 0; index < count; index++) {
      Rectangle box =
          new Rectangle(
              14, height * (count - 1 - index) / count + 6, width - 28, height / count - 10);
      float tall =
          Math.min(
              box.height - (count > 1 ? 46 : 96), cells > 1 ? 0.2f * box.width : 0.26f * box.width);
      float length = tall * (count > 1 ? 2.2f : 2.25f);
      // A cell that divides is slimmer, so that each half is still a rod.
      tall *= divides ? 0.74f : 1;
      float room = cells > 1 ? length + 28 : box.width;
      CellCloseUp cell =
          new CellCloseUp(
              new Rectangle(
                  box.x + (room - length) / 2,
                  box.y + (box.height - 26 - tall) / 2 - 2,
                  length,
                  tall),
              "lab/mrna",
              seed + index);
      Rectangle dish =
          new Rectangle(box.x + room + 10, box.y + 2, box.width - room - 10, box.height - 26);
      rows.add(
          new Row(box, cell, cells > 1 ? new CellGrid(dish, cells, seed + index) : null, dish.x));
    }
    tick();
  }

  /** How many copies are drawn in the followed cell. */
  public int drawnCopies() {
    return rows.get(0).cell().drawn();
  }

  @Override
  public void saw(int specimen, double time, int event, long before) {
    Row row = rows.get(0);
    if (event == experiment.model().network().reactions().size() && experiment.actsUpheavals()) {
      if (specimen == 0) {
        row.cell().divide(before, experiment.specimens().count(0, 0));
      }
      if (row.grid() != null) {
        row.grid().befall(specimen, CellGrid.Fate.DIVIDED);
      }
    }
  }

  @Override
  public void tick() {
    Specimens main = experiment.specimens();
    long total = 0;
    for (int cell = 0; cell < main.size(); cell++) {
      total += main.count(cell, 0);
    }
    double mean = (double) total / main.size();
    bright += 0.1 * (Math.max(12, 2.2 * mean) - bright);
    double period = experiment.model().upheaval().map(Upheaval::period).orElse(0.0);
    float grown =
        period > 0 && experiment.actsUpheavals()
            ? (float) Math.pow(2, experiment.time() / period % 1 - 1)
            : 1;
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      Specimens cells = specimens(index);
      row.cell()
          .tick(
              cells.count(0, 0), blinks(index) ? (float) cells.count(0, Bursting.GENE) : 1, grown);
      if (row.grid() != null) {
        row.grid().tick(cells, bright, blinks(index));
      }
    }
  }

  @Override
  public void draw(Painter painter) {
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      Rectangle box = row.box();
      float top = box.y + box.height - 10;
      String key = blinks(index) ? "cell.blinking" : index > 0 ? "cell.steady" : "cell.one";
      if (index > 0) {
        painter.ink(ThemeColour.TRACK).rect(box.x, box.y + box.height + 4, box.width, 1);
      }
      row.cell().draw(painter);
      painter
          .ink(ThemeColour.TEXT)
          .text(Texts.get(key), TextStyle.SMALL_BOLD, box.x, top, Align.left);
      if (row.grid() != null) {
        row.grid().draw(painter);
        SceneLabels.caption(
            painter,
            Texts.get(key + ".field", specimens(index).size()),
            row.gridX() + 4,
            top,
            box.x + box.width - row.gridX());
      }
      if (rows.size() == 1) {
        drawKey(painter, box);
      }
    }
  }

  private static void drawKey(Painter painter, Rectangle box) {
    float y = box.y + 14;
    painter.ink(ThemeColour.WHITE).sprite("lab/gene-on", box.x + 22, y, 0.7f, 0);
    SceneLabels.caption(painter, Texts.get("cell.key.gene"), box.x + 48, y, 50);
    painter.ink(ThemeColour.CORRECT).sprite("lab/mrna", box.x + 116, y, 0.9f, 0);
    SceneLabels.caption(painter, Texts.get("cell.key.mrna"), box.x + 138, y, 100);
    painter.ink(ThemeColour.WRONG).sprite("lab/scraps", box.x + 256, y, 0.9f, 0);
    SceneLabels.caption(painter, Texts.get("cell.key.cleared"), box.x + 276, y, 100);
  }

  private boolean blinks(int row) {
    return row == 0 && experiment.model().system() == SmallSystem.BURSTING;
  }

  private Specimens specimens(int row) {
    return row == 0 ? experiment.specimens() : experiment.trial().twin().orElseThrow().specimens();
  }
}
