package org.ribosomemuseum.game.scoring;

import java.util.List;
import org.ribosomemuseum.game.challenge.AuditReport;

/**
 * The level test, for a level on the ribosome.
 *
 * @deprecated the {@code check} command audits a level of any kind
 */
@Deprecated
public final class LevelAudit {
  /** A way in which a level falls short. */
  public enum Finding {
    PAR_BETWEEN_NOTCHES,
    START_EARNS_A_STAR,
    CORNER_WINS,
    LUCK_WINS,
    SLOW_OPENING;

    public String sentence() {
      return AuditReport.Fault.valueOf(name()).sentence();
    }
  }

  private final LevelAuditSteps steps;

  public LevelAudit(Par par) {
    steps = new LevelAuditSteps(new LevelChallenge(par.best().level()), par.best());
  }

  public List<Finding> findings() {
    return steps.run().finish().faults().stream()
        .map(fault -> Finding.valueOf(fault.name()))
        .toList();
  }

  /** The best setting near par's that the sliders can really be put at. */
  public Try bestOnNotches() {
    return steps.bestOnNotches().finish();
  }

  /** The share of all slider positions that earn three stars, from an even (Sobol) sample. */
  public double luckyShare() {
    return steps.luckyShare().finish();
  }
}
