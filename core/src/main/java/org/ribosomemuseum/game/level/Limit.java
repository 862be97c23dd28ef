package org.ribosomemuseum.game.level;

import org.ribosomemuseum.simulation.ribosome.SteadyState;

/** A floor on speed, or a ceiling on any other measure. */
public record Limit(Measure measure, double bound) {
  public boolean isMetBy(SteadyState exact) {
    return measure.isAtLeastAsGood(measure.of(exact), bound);
  }

  /** How far a setting is past the limit, as a logarithm: negative when it is within. */
  public double excess(SteadyState exact) {
    return measure.badness(measure.of(exact)) - measure.badness(bound);
  }
}
