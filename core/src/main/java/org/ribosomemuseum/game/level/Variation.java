package org.ribosomemuseum.game.level;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.text.Numbers;

/**
 * Varies a level's factors, crowd and limits by a seed. Solution codes hold only the seed, so the
 * draws here must not change.
 */
final class Variation {
  private static final int DIGITS = 2;

  private Variation() {}

  static Rules of(Rules rules, int seed) {
    UniformRandomProvider random = Seeds.stream(seed, rules.fingerprint());
    RibosomeSettings before = rules.base();
    double sharpness = between(random, 0.92, 1.15);
    Map<String, Double> changed = new HashMap<>();
    for (Step step : List.of(Step.UNBIND, Step.HYDROLYSIS, Step.REJECT, Step.ADD)) {
      changed.put(
          step.factorName(), Numbers.round(StrictMath.pow(before.factor(step), sharpness), DIGITS));
    }
    changed.put(
        RibosomeSettings.CROWD, Numbers.round(before.crowd() * between(random, 0.7, 1.4), DIGITS));
    RibosomeSettings after = before.with(changed).madeConsistent();
    // One limit tightens by a clear step, or the plain level's answer would still do. A second
    // loosens, or nothing might meet both.
    boolean alone = rules.limits().size() == 1;
    List<Limit> limits = new ArrayList<>();
    for (Limit limit : rules.limits()) {
      double bound =
          switch (limit.measure()) {
            case SPEED, SPEED_PER_SECOND -> limit.bound() * between(random, 1.4, alone ? 2.8 : 2);
            case GTP, ENERGY -> limit.bound() * between(random, 1.15, 1.6);
            case ERROR ->
                errorBound(
                    limit.bound(),
                    before,
                    after,
                    alone ? between(random, 0.6, 0.85) : between(random, 1.15, 1.5));
          };
      limits.add(new Limit(limit.measure(), Numbers.round(bound, DIGITS)));
    }
    return new Rules(after, rules.knobs(), rules.goal(), limits);
  }

  /** Moves the limit along with the one-check wall, so that it stays on the same side of it. */
  private static double errorBound(
      double bound, RibosomeSettings before, RibosomeSettings after, double by) {
    double shift = odds(after.errorFloor(0)) / odds(before.errorFloor(0));
    double odds = odds(bound) * by * (shift > 0 && Double.isFinite(shift) ? shift : 1);
    return Math.min(0.99, odds / (1 + odds));
  }

  private static double odds(double fraction) {
    return fraction / (1 - fraction);
  }

  private static double between(UniformRandomProvider random, double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }
}
