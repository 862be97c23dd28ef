package org.ribosomemuseum.view.scenes.cells;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Align;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.lab.Toll;
import org.ribosomemuseum.simulation.small.GeneSwitch;
import org.ribosomemuseum.simulation.small.Shocks;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.choreography.PhysicsWorld;
import org.ribosomemuseum.view.scenes.experiment.ExperimentScene;
import org.ribosomemuseum.view.scenes.experiment.SceneLabels;

/** A colony whose cells flip between dark and lit, with one close up, under the shocks to come. */
public final class ColonyScene implements ExperimentScene {
  private static final Color AGAR = Color.valueOf("16293f");
  private static final float NEWS_SECONDS = 2.4f;

  private final Experiment experiment;
  private final ShockTimeline shockTimeline;
  private final Rectangle close;
  private final Rectangle dish;
  private final CellCloseUp cell;
  private final @Nullable CellGrid grid;
  private long shocksSeen;
  private float sinceShock = NEWS_SECONDS;
  private float glow;

  public ColonyScene(Experiment experiment, float width, float height, long seed) {
    this.experiment = experiment;
    int cells = experiment.specimens().size();
    shockTimeline =
        new ShockTimeline(
            new Rectangle(16, height - ShockTimeline.HEIGHT - 2, width - 32, ShockTimeline.HEIGHT));
    float floor = height - ShockTimeline.HEIGHT;
    float tall = Math.min(floor - 120, 0.17f * width);
    float room = cells > 1 ? 2.05f * tall + 56 : width;
    close = new Rectangle((room - 2.05f * tall) / 2, (floor - tall) / 2 + 6, 2.05f * tall, tall);
    cell = new CellCloseUp(close, "lab/protein", seed);
    dish = new Rectangle(room, 12, width - room - 14, floor - 18);
    grid =
        cells > 1
            ? new CellGrid(
                new Rectangle(dish.x + 16, dish.y + 14, dish.width - 32, dish.height - 28),
                cells,
                seed)
            : null;
    shocksSeen = experiment.trial().toll().map(Toll::shocks).orElse(0L);
    tick();
  }

  @Override
  public void saw(int specimen, double time, int event, long before) {
    if (grid != null
        && event == gene().network().reactions().size()
        && experiment.actsUpheavals()) {
      grid.befall(specimen, CellGrid.Fate.KILLED);
    }
  }

  @Override
  public void tick() {
    long count = experiment.specimens().count(0, 0);
    glow += 0.1f * ((count >= gene().litFrom() ? 1 : 0) - glow);
    cell.tick(count, 0.15f + 0.85f * glow, 1);
    if (grid != null) {
      grid.setLitFrom(gene().litFrom());
      grid.tick(experiment.specimens(), 0.85 * gene().value(GeneSwitch.HIGH), false);
    }
    long shocks = experiment.trial().toll().map(Toll::shocks).orElse(0L);
    sinceShock =
        shocks > shocksSeen && experiment.actsUpheavals()
            ? 0
            : shocks < shocksSeen ? NEWS_SECONDS : sinceShock + PhysicsWorld.TICK;
    shocksSeen = shocks;
  }

  @Override
  public void draw(Painter painter) {
    float middle = close.x + close.width / 2;
    painter
        .ink(ThemeColour.CORRECT, 0.55f * glow)
        .glow(middle, close.y + close.height / 2, 0.58f * close.width, 0.78f * close.height);
    cell.draw(painter);
    painter
        .ink(ThemeColour.TEXT)
        .text(
            Texts.get(glow > 0.5f ? "colony.lit" : "colony.dark"),
            TextStyle.bold(14),
            middle,
            close.y - 28,
            Align.center);
    painter
        .ink(ThemeColour.MUTED)
        .text(Texts.get("colony.loop"), TextStyle.SMALL, middle, close.y - 47, Align.center);
    if (grid != null) {
      painter.ink(ThemeColour.MUTED, 0.55f).rounded(dish.x, dish.y, dish.width, dish.height, 34);
      painter.colour(AGAR).rounded(dish.x + 3, dish.y + 3, dish.width - 6, dish.height - 6, 31);
      grid.draw(painter);
    }
    gene()
        .shocks()
        .ifPresentOrElse(
            shocks -> {
              shockTimeline.draw(painter, shocks, experiment.time());
              experiment
                  .trial()
                  .toll()
                  .filter(toll -> sinceShock < NEWS_SECONDS)
                  .ifPresent(toll -> drawNews(painter, shocks, toll));
            },
            () -> drawKey(painter));
  }

  private void drawNews(Painter painter, Shocks shocks, Toll toll) {
    int cells = experiment.specimens().size();
    String kind = Texts.get("colony.news." + ShockTimeline.kind(shocks, toll.shocks()));
    String words =
        Texts.get(
            toll.killed() == cells ? "colony.wiped-out" : "colony.toll",
            kind,
            toll.killed(),
            cells);
    float x = grid == null ? close.x + close.width / 2 : dish.x + dish.width / 2;
    SceneLabels.pill(
        painter,
        words,
        ThemeColour.WRONG,
        x,
        dish.y + dish.height / 2,
        Math.min(1, 4 * (NEWS_SECONDS - sinceShock)));
  }

  private void drawKey(Painter painter) {
    float y = dish.y + dish.height + 28;
    painter
        .ink(ThemeColour.TEXT)
        .text(Texts.get("cell.one"), TextStyle.SMALL_BOLD, 16, y, Align.left);
    if (grid != null) {
      painter.ink(ThemeColour.TRACK).sprite("lab/rod", dish.x + 24, y, 0.8f, 0);
      SceneLabels.caption(painter, Texts.get("colony.key.dark"), dish.x + 48, y, 200);
      painter.ink(ThemeColour.CORRECT).sprite("lab/rod-coated", dish.x + 230, y, 0.8f, 0);
      SceneLabels.caption(
          painter, Texts.get("colony.key.lit", gene().litFrom()), dish.x + 254, y, 240);
    }
  }

  private GeneSwitch gene() {
    return (GeneSwitch) experiment.model();
  }
}
