package org.ribosomemuseum.simulation.small;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ribosomemuseum.simulation.network.Distribution;
import org.ribosomemuseum.simulation.network.Network;
import org.ribosomemuseum.simulation.network.Projection;
import org.ribosomemuseum.simulation.network.Reaction;
import org.ribosomemuseum.text.BadInputException;

/** A gene that turns on and off at random, and makes mRNA only while it is on. It starts off. */
public final class Bursting extends SmallModel {
  public static final String ON = "k_on";
  public static final String OFF = "k_off";

  /** The index of the species that is 1 while the gene is on. */
  public static final int GENE = 1;

  static final SmallSystem.Recipe RECIPE =
      new SmallSystem.Recipe(
          List.of(
              Parameter.rate(ON),
              Parameter.rate(OFF),
              Parameter.rate(BirthDeath.KS),
              Parameter.rate(BirthDeath.KD),
              Parameter.count(BirthDeath.START)),
          List.of(
              Map.entry(
                  "golding",
                  Map.of(
                      ON,
                      1.0 / 37,
                      OFF,
                      1.0 / 6,
                      BirthDeath.KS,
                      5.0 / 6,
                      BirthDeath.KD,
                      0.5 * StrictMath.log(2) / 50,
                      BirthDeath.START,
                      0.0)),
              Map.entry(
                  "rare",
                  Map.of(
                      ON,
                      0.006,
                      OFF,
                      0.1,
                      BirthDeath.KS,
                      2.0,
                      BirthDeath.KD,
                      0.02,
                      BirthDeath.START,
                      0.0))),
          Bursting::new);

  private final double on;
  private final double off;
  private final double ks;
  private final double kd;

  private Bursting(Map<String, Double> values) {
    super(SmallSystem.BURSTING, values);
    on = value(ON);
    off = value(OFF);
    ks = value(BirthDeath.KS);
    kd = value(BirthDeath.KD);
  }

  @Override
  public Network network() {
    return keptNetwork(this::buildNetwork);
  }

  private Network buildNetwork() {
    return new Network(
        List.of(N, "gene"),
        List.of((long) value(BirthDeath.START), 0L),
        List.of(
            new Reaction("birth", counts -> counts[GENE] == 1 ? ks : 0, 1, 0),
            new Reaction("death", counts -> kd * (double) counts[0], -1, 0),
            new Reaction("gene-on", counts -> counts[GENE] == 0 ? on : 0, 0, 1),
            new Reaction("gene-off", counts -> counts[GENE] == 1 ? off : 0, 0, -1)));
  }

  /** A gene that is always on, with the same mean in the long run. */
  @Override
  public Optional<SmallModel> twin() {
    double steadyRate = ks * duty();
    return Optional.of(
        SmallSystem.BIRTH_DEATH
            .standard()
            .with(
                Map.of(
                    BirthDeath.KS,
                    steadyRate < 1e-9 ? 0 : steadyRate,
                    BirthDeath.KD,
                    kd,
                    BirthDeath.START,
                    value(BirthDeath.START))));
  }

  /** About four bursts, and no longer than it takes to settle. */
  @Override
  public double horizon() {
    double bursts = on > 0 && off > 0 ? 3.5 * (1 / on + 1 / off) : 0;
    return kd > 0 ? Math.max(1 / kd, Math.min(bursts, 6 / kd)) : Math.max(1, bursts);
  }

  @Override
  public double settlingTime() {
    return (7 + Math.log1p(value(BirthDeath.START))) / (on > 0 ? Math.min(kd, on + off) : kd);
  }

  @Override
  double reactionsUntil(double time) {
    return 2 * (ks + off) * duty() * time + value(BirthDeath.START) * Math.min(1, kd * time);
  }

  /** The rates are linear, so this is also the exact mean. */
  @Override
  public double[] rateEquation(double... times) {
    return Arrays.stream(times)
        .map(
            time ->
                value(BirthDeath.START) * Math.exp(-kd * time)
                    + ks * duty() * (surviving(0, time) - surviving(on + off, time)))
        .toArray();
  }

  @Override
  public List<Distribution> distributionsAt(double... times) {
    double mostMade = ks * surviving(0, times[times.length - 1]);
    return new Projection(network(), 0, (long) value(BirthDeath.START) + poissonCeiling(mostMade))
        .at(times);
  }

  /**
   * The cut-down chain differs from the true one only while a copy whose birth it blocked would
   * still be there. Their mean number is at most ks/kd times the probability of the top count.
   */
  @Override
  public Distribution steadyDistribution() {
    requireLoss();
    return new Projection(
            network(), 0, Math.max((long) value(BirthDeath.START), poissonCeiling(ks / kd)))
        .steady(ks / kd);
  }

  /** From Peccoud and Ycart (Theor. Popul. Biol. 48:222, 1995). */
  @Override
  public Map<String, Double> steadyState() {
    requireLoss();
    double mean = ks * duty() / kd;
    double fano = 1 + ks * (1 - duty()) / (on + off + kd);
    Map<String, Double> steady = moments(mean, mean * fano);
    steady.put("fano", mean > 0 ? fano : Double.NaN);
    steady.put("on_share", duty());
    return steady;
  }

  private double duty() {
    return on > 0 ? on / (on + off) : 0;
  }

  /** The copies left at a time, from a source of strength 1 that fades at a rate. */
  private double surviving(double fading, double time) {
    double gap = Math.abs(kd - fading);
    return Math.exp(-Math.min(kd, fading) * time)
        * (gap == 0 ? time : -Math.expm1(-gap * time) / gap);
  }

  private void requireLoss() {
    if (kd == 0) {
      throw new BadInputException("error.steady.no-clearance");
    }
  }
}
