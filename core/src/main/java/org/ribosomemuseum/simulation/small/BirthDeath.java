package org.ribosomemuseum.simulation.small;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.ribosomemuseum.simulation.network.Distribution;
import org.ribosomemuseum.simulation.network.Network;
import org.ribosomemuseum.simulation.network.Projection;
import org.ribosomemuseum.simulation.network.Reaction;
import org.ribosomemuseum.simulation.network.Upheaval;
import org.ribosomemuseum.text.BadInputException;

/** Copies are made at a steady rate and each is cleared at another. The cell may also divide. */
public final class BirthDeath extends SmallModel {
  public static final String KS = "ks";
  public static final String KD = "kd";
  public static final String START = "n0";
  public static final String DIVISION = "division_time";

  static final SmallSystem.Recipe RECIPE =
      new SmallSystem.Recipe(
          List.of(
              Parameter.rate(KS),
              Parameter.rate(KD),
              Parameter.count(START),
              Parameter.rate(DIVISION)),
          List.of(
              Map.entry("small", Map.of(KS, 0.15, KD, 0.015, START, 40.0, DIVISION, 0.0)),
              Map.entry("large", Map.of(KS, 12.0, KD, 0.015, START, 3200.0, DIVISION, 0.0)),
              Map.entry("dividing", Map.of(KS, 0.5, KD, 0.005, START, 0.0, DIVISION, 50.0))),
          BirthDeath::new);

  private static final double LIFETIMES_SHOWN = 6;
  private static final int AGES = 64;

  private final double ks;
  private final double kd;
  private final double period;

  private BirthDeath(Map<String, Double> values) {
    super(SmallSystem.BIRTH_DEATH, values);
    ks = value(KS);
    kd = value(KD);
    period = value(DIVISION);
  }

  @Override
  public Network network() {
    return keptNetwork(this::buildNetwork);
  }

  private Network buildNetwork() {
    return new Network(
        List.of(N),
        List.of((long) value(START)),
        List.of(
            Reaction.massAction("birth", ks, List.of(), Map.of(0, 1)),
            Reaction.massAction("death", kd, List.of(0), Map.of(0, -1))));
  }

  @Override
  public Optional<Upheaval> upheaval() {
    return period > 0 ? Optional.of(new Division(period)) : Optional.empty();
  }

  @Override
  public double horizon() {
    return LIFETIMES_SHOWN / (loss() > 0 ? loss() : ks > 0 ? ks / 10 : 1);
  }

  @Override
  public double settlingTime() {
    return (LIFETIMES_SHOWN + Math.log1p(value(START))) / loss();
  }

  /** Division acts much as a faster clearance would. */
  private double loss() {
    return kd + (period > 0 ? Math.log(2) / period : 0);
  }

  @Override
  double reactionsUntil(double time) {
    return 2 * ks * time + value(START) * Math.min(1, kd * time);
  }

  /** The rates are linear in n, so this is also the exact mean. A division halves it. */
  @Override
  public double[] rateEquation(double... times) {
    return Arrays.stream(times).map(this::meanAt).toArray();
  }

  @Override
  public List<Distribution> distributionsAt(double... times) {
    double made = grown(0, times[times.length - 1]);
    return new Projection(network(), 0, (long) value(START) + poissonCeiling(made)).at(times);
  }

  /** A dividing cell is Poisson at every age, and is seen at a random one. */
  @Override
  public Distribution steadyDistribution() {
    requireLoss();
    long top = poissonCeiling(period > 0 ? 2 * meanAtBirth() : ks / kd);
    if (period == 0) {
      return new Projection(with(START, 0).network(), 0, top).steady(ks / kd);
    }
    Projection.requireNarrow(top);
    if (ks == 0) {
      return new Distribution(0, new double[] {1}, 0);
    }
    double[] chances = new double[(int) top + 1];
    GaussIntegrator ages = new GaussIntegratorFactory().legendre(AGES, 0, 1);
    for (int i = 0; i < AGES; i++) {
      PoissonDistribution poisson =
          new PoissonDistribution(grown(meanAtBirth(), ages.getPoint(i) * period));
      for (int count = 0; count <= top; count++) {
        chances[count] += ages.getWeight(i) * poisson.probability(count);
      }
    }
    return new Distribution(0, chances, Math.abs(1 - Arrays.stream(chances).sum()));
  }

  @Override
  public Map<String, Double> steadyState() {
    requireLoss();
    if (period == 0) {
      return moments(ks / kd, ks / kd);
    }
    double born = meanAtBirth();
    double x = kd * period;
    // The gain since birth is born·(1 − exp(−x·age))/(1 − exp(−x)), for an age uniform on (0, 1).
    double gain = x < 1e-4 ? 0.5 + x / 12 : -1 / Math.expm1(-x) - 1 / x;
    double spread = x < 1e-2 ? 1.0 / 12 - x * x / 720 : 0.5 / (x * Math.tanh(x / 2)) - 1 / (x * x);
    double mean = born * (1 + gain);
    Map<String, Double> steady = moments(mean, mean + born * born * spread);
    steady.put("mean_after_division", born);
    steady.put("mean_before_division", 2 * born);
    return steady;
  }

  private double meanAt(double time) {
    if (period == 0) {
      return grown(value(START), time);
    }
    double divisions = Math.floor(time / period);
    double kept = Math.pow(Math.exp(-kd * period) / 2, divisions);
    return grown(meanAtBirth() + (value(START) - meanAtBirth()) * kept, time - divisions * period);
  }

  private double meanAtBirth() {
    return grown(0, period) / (2 - Math.exp(-kd * period));
  }

  private double grown(double from, double time) {
    return from * Math.exp(-kd * time) + (kd == 0 ? ks * time : -ks / kd * Math.expm1(-kd * time));
  }

  private void requireLoss() {
    if (kd == 0 && period == 0) {
      throw new BadInputException("error.steady.no-loss");
    }
  }
}
