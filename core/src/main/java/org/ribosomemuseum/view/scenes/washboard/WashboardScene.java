package org.ribosomemuseum.view.scenes.washboard;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.simulation.network.Specimens;
import org.ribosomemuseum.simulation.small.RandomWalk;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.scenes.experiment.ExperimentScene;
import org.ribosomemuseum.view.scenes.experiment.SceneLabels;

/** Beads on a washboard: one close up, its twin with regular steps, and all the rest in heaps. */
public final class WashboardScene implements ExperimentScene {
  private static final float MARGIN = 12;
  private static final float CLOSE_UP = 106;

  /** With more hops than this in a second, a bead in close-up is glimpsed rather than followed. */
  private static final float TOO_FAST = 6;

  private static final int TICKS_A_GLIMPSE = 24;

  private final Experiment experiment;
  private final BeadCloseUp followed;
  private final @Nullable BeadCloseUp regular;
  private final Rectangle crowd;
  private final float[] places;
  private final float[] heights;
  private final int[] rank;
  private final BeadHeaps heaps = new BeadHeaps();
  private int ticks;
  private double nextHopTime = Double.NaN;
  private int nextHop;

  public WashboardScene(Experiment experiment, float width, float height, long seed) {
    this.experiment = experiment;
    int beads = experiment.specimens().size();
    places = new float[beads > 1 ? beads : 0];
    heights = new float[places.length];
    rank = new int[places.length];
    float inner = width - 2 * MARGIN;
    crowd = new Rectangle(MARGIN, MARGIN, inner, height - CLOSE_UP - 2 * MARGIN - 4);
    if (beads > 1) {
      followed =
          new BeadCloseUp(
              new Rectangle(MARGIN, height - CLOSE_UP - 6, inner / 2 - 8, CLOSE_UP), 58, seed);
      regular =
          new BeadCloseUp(
              new Rectangle(width / 2 + 8, height - CLOSE_UP - 6, inner / 2 - 8, CLOSE_UP),
              58,
              seed + 1);
    } else if (experiment.trial().twin().isPresent()) {
      followed =
          new BeadCloseUp(
              new Rectangle(MARGIN, height / 2 + 4, inner, height / 2 - MARGIN), 104, seed);
      regular =
          new BeadCloseUp(
              new Rectangle(MARGIN, MARGIN, inner, height / 2 - MARGIN - 4), 104, seed + 1);
    } else {
      followed =
          new BeadCloseUp(
              new Rectangle(MARGIN, MARGIN, inner, height - 2 * MARGIN), 0.7f * height, seed);
      regular = null;
    }
    tick();
  }

  @Override
  public void tick() {
    Specimens beads = experiment.specimens();
    if (beads.nextTime() != nextHopTime) {
      nextHopTime = beads.nextTime();
      nextHop =
          beads
              .draw()
              .map(draw -> experiment.model().network().reactions().get(draw.chosen()).change(0))
              .orElse(0);
    }
    ticks++;
    follow(followed, beads.count(0, 0), nextHop);
    if (regular != null) {
      follow(regular, experiment.trial().twin().orElseThrow().specimens().count(0, 0), 0);
    }
    if (places.length > 0) {
      heap(beads);
    }
  }

  @Override
  public void draw(Painter painter) {
    float tilt = 70 * (float) (experiment.model().value(RandomWalk.RIGHT) - 0.5);
    followed.draw(painter, Texts.get("walk.random"), "lab/bead", tilt);
    if (regular != null) {
      regular.draw(painter, Texts.get("walk.regular"), "lab/cog", tilt);
    }
    if (places.length == 0) {
      return;
    }
    WashboardSurface board = board(tilt);
    board.draw(painter, board.pitch() > 7 ? 5 : board.pitch() > 3.5f ? 10 : 50);
    float radius = MathUtils.clamp(0.42f * board.pitch(), 2.5f, places.length > 100 ? 5 : 7);
    if (!showsEachHop()) {
      heaps.draw(painter, board, radius, usualRise(), crowd.height - 62);
    }
    for (int bead = places.length - 1; bead >= 0 && showsEachHop(); bead--) {
      float x = board.x(places[bead]);
      float y = board.y(places[bead]) + radius + heights[bead];
      if (board.shows(places[bead])) {
        painter.ink(ThemeColour.WHITE).sprite("lab/bead", x, y, radius / 30, 0);
        if (bead == 0) {
          painter.sprite("effect/ring", x, y, (radius + 3) / 28, 0);
        }
      }
    }
    SceneLabels.caption(
        painter,
        Texts.get("walk.crowd", places.length, experiment.trial().repeats() + 1),
        crowd.x + 4,
        crowd.y + crowd.height - 16,
        crowd.width / 2.4f);
  }

  private void follow(BeadCloseUp view, long well, int hop) {
    if (experiment.eventsASecond() <= TOO_FAST) {
      view.tick(well, hop, experiment.secondsToNext());
    } else if (ticks == 1 || ticks % TICKS_A_GLIMPSE == 0) {
      view.cutTo(well);
    }
  }

  private boolean showsEachHop() {
    return experiment.isPaused()
        || (experiment.pace() == Pace.EVERY_EVENT && !Accessibility.isCalm());
  }

  private float usualRise() {
    return places.length > 100 ? 6.5f : 13;
  }

  /** Beads that share a well stand on each other, more tightly where the heap would be too tall. */
  private void heap(Specimens beads) {
    int tallest = 0;
    for (int bead = 0; bead < places.length; bead++) {
      rank[bead] = heaps.add(beads.count(bead, 0)) - 1;
      tallest = Math.max(tallest, rank[bead] + 1);
    }
    heaps.tick();
    float rise = Math.min(usualRise(), (crowd.height - 62) / tallest);
    for (int bead = 0; bead < places.length; bead++) {
      places[bead] += 0.3f * ((float) beads.count(bead, 0) - places[bead]);
      heights[bead] += 0.25f * (rank[bead] * rise - heights[bead]);
    }
  }

  /** Wide enough for where the beads will have got to by the end. */
  private WashboardSurface board(float tilt) {
    SmallModel model = experiment.model();
    double span = experiment.trial().span();
    float drift = (float) model.rateEquation(span)[0];
    float reach = (float) Math.max(24, 3.4 * Math.sqrt(model.eventsUntil(span)));
    return new WashboardSurface(
        crowd, Math.min(-10, drift - reach), Math.max(10, drift + reach), 5, tilt);
  }
}
