package org.ribosomemuseum.game.scoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ribosomemuseum.game.challenge.AuditReport;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.game.playback.Performers;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.sliders.SliderAudit;
import org.ribosomemuseum.simulation.jobs.Job;

/** What the level test asks of a level on the ribosome, beyond what it asks of any sliders. */
final class LevelAuditSteps {
  private static final int SAMPLES = 16_384;
  private static final double NEAR_PAR = 0.02;
  static final int NEIGHBOURS = 3;
  private static final int TIMED_TICKETS = 100;
  private static final int TICKS_A_SLICE = 60;

  /** Timing stops early once a level is this many tickets behind. */
  private static final int GRACE = 20;

  private static final double OPENING_SECONDS = 15;

  private final LevelChallenge challenge;
  private final Level level;
  private final Try par;
  private final SliderAudit<Try> audit;

  LevelAuditSteps(LevelChallenge challenge, Try par) {
    this.challenge = challenge;
    this.par = par;
    level = challenge.level();
    audit = new SliderAudit<>(challenge, par);
  }

  Job<AuditReport> run() {
    return bestOnNotches()
        .then(best -> audit.run(isNearPar(best), challenge.spread(SAMPLES)))
        .then(
            report ->
                ticketsAreSlow()
                    .map(slow -> slow ? report.with(AuditReport.Fault.SLOW_OPENING) : report));
  }

  Job<Double> luckyShare() {
    return audit.luckyShare(challenge.spread(SAMPLES));
  }

  /** The best setting near par's that the sliders can really be put at. */
  Job<Try> bestOnNotches() {
    return bestOnNotches(NEIGHBOURS);
  }

  /** The same, within so many notches of par's. */
  Job<Try> bestOnNotches(int reach) {
    List<double[]> near = List.of(par.values());
    for (int knob = 0; knob < challenge.sliderCount(); knob++) {
      Scale scale = challenge.scale(knob);
      int centre = scale.nearestNotch(par.values()[knob]);
      List<double[]> wider = new ArrayList<>();
      for (int notch = Math.max(0, centre - reach);
          notch <= Math.min(scale.steps(), centre + reach);
          notch++) {
        double value = scale.notch(notch);
        for (double[] each : near) {
          double[] turned = each.clone();
          turned[knob] = value;
          wider.add(turned);
        }
      }
      near = wider;
    }
    Comparator<Try> order =
        Comparator.comparing((Try each) -> !each.meetsLimits())
            .thenComparing(Try.byMerit(level.goal(), level.limits()));
    return Job.mapping(near, challenge::answerAt).map(tries -> Collections.min(tries, order));
  }

  private boolean isNearPar(Try best) {
    Measure goal = level.goal();
    return best.meetsLimits()
        && goal.isAtLeastAsGood(best.goalValue(), goal.worseBy(par.goalValue(), NEAR_PAR));
  }

  /** Whether the starting settings take over 15 screen seconds a ticket, on average. */
  private Job<Boolean> ticketsAreSlow() {
    Playback playback = new Playback(challenge.start().exact().model(), 0, level.pace());
    double[] shown = {0};
    return () -> {
      for (int tick = 0; tick < TICKS_A_SLICE; tick++) {
        if (shown[0]
            >= OPENING_SECONDS
                * (double) Math.min(TIMED_TICKETS, playback.chain().length() + GRACE)) {
          return Optional.of(true);
        }
        playback.tick(Performers.NONE);
        shown[0] += Playback.TICK;
        if (playback.chain().length() >= TIMED_TICKETS) {
          return Optional.of(false);
        }
      }
      return Optional.empty();
    };
  }
}
