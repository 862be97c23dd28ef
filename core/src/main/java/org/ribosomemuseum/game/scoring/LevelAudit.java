package org.ribosomemuseum.game.scoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.game.playback.Performers;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.text.Texts;

/**
 * The level test: a level must be winnable, but not by luck or by pushing sliders to their ends.
 */
public final class LevelAudit {
  /** A way in which a level falls short. */
  public enum Finding {
    PAR_BETWEEN_NOTCHES,
    START_EARNS_A_STAR,
    CORNER_WINS,
    LUCK_WINS,
    SLOW_OPENING;

    public String sentence() {
      return Texts.get("finding." + Texts.keyOf(this));
    }
  }

  private static final int SAMPLES = 16_384;
  private static final double NEAR_PAR = 0.02;
  private static final int NEIGHBOURS = 3;
  private static final int TIMED_TICKETS = 100;

  /** Timing stops early once a level is this many tickets behind. */
  private static final int GRACE = 20;

  private static final double OPENING_SECONDS = 15;

  private final Level level;
  private final Par par;

  public LevelAudit(Par par) {
    this.par = par;
    level = par.best().level();
  }

  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    Measure goal = level.goal();
    Try reachable = bestOnNotches();
    if (!reachable.meetsLimits()
        || !goal.isAtLeastAsGood(reachable.goalValue(), goal.worseBy(par.value(), NEAR_PAR))) {
      findings.add(Finding.PAR_BETWEEN_NOTCHES);
    }
    if (par.stars(new Try(level, level.startValues())) > 0) {
      findings.add(Finding.START_EARNS_A_STAR);
    }
    if (combinations(i -> IntStream.of(0, scale(i).steps())).stream().anyMatch(this::wins)) {
      findings.add(Finding.CORNER_WINS);
    }
    if (luckyShare() >= (level.knobs().size() == 1 ? 0.05 : 0.02)) {
      findings.add(Finding.LUCK_WINS);
    }
    if (ticketsAreSlow()) {
      findings.add(Finding.SLOW_OPENING);
    }
    return findings;
  }

  /** The best setting near par's that the sliders can really be put at. */
  public Try bestOnNotches() {
    double[] best = par.best().values();
    List<Try> near =
        combinations(
            i -> {
              int centre = scale(i).nearestNotch(best[i]);
              return IntStream.rangeClosed(
                  Math.max(0, centre - NEIGHBOURS),
                  Math.min(scale(i).steps(), centre + NEIGHBOURS));
            });
    return Collections.min(
        near,
        Comparator.comparing((Try each) -> !each.meetsLimits())
            .thenComparing(Optimiser.byMerit(level.goal(), level.limits())));
  }

  /** The share of all slider positions that earn three stars, from an even (Sobol) sample. */
  public double luckyShare() {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(level.knobs().size());
    int won = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      won += wins(Optimiser.onNotches(level, sobol.nextVector())) ? 1 : 0;
    }
    return (double) won / SAMPLES;
  }

  /** Whether the starting settings take over 15 screen seconds a ticket, on average. */
  private boolean ticketsAreSlow() {
    RibosomeModel model = new RibosomeModel(level.settingsAt(level.startValues()));
    Playback playback = new Playback(model, 0, level.pace());
    for (double shown = 0;
        shown
            < OPENING_SECONDS * (double) Math.min(TIMED_TICKETS, playback.chain().length() + GRACE);
        shown += Playback.TICK) {
      playback.tick(Performers.NONE);
      if (playback.chain().length() >= TIMED_TICKETS) {
        return false;
      }
    }
    return true;
  }

  private List<Try> combinations(IntFunction<IntStream> notchesOfKnob) {
    List<Try> tries = List.of(new Try(level, level.startValues()));
    for (int i = 0; i < level.knobs().size(); i++) {
      List<Try> longer = new ArrayList<>();
      for (int notch : notchesOfKnob.apply(i).toArray()) {
        for (Try each : tries) {
          longer.add(each.with(i, scale(i).notch(notch)));
        }
      }
      tries = longer;
    }
    return tries;
  }

  private boolean wins(Try attempt) {
    return par.stars(attempt) == Par.MAX_STARS;
  }

  private Scale scale(int knob) {
    return level.knobs().get(knob).scale();
  }
}
