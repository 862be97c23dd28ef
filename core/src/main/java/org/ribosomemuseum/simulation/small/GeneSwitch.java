package org.ribosomemuseum.simulation.small;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.linear.RealMatrix;
import org.ribosomemuseum.simulation.network.Distribution;
import org.ribosomemuseum.simulation.network.Network;
import org.ribosomemuseum.simulation.network.Projection;
import org.ribosomemuseum.simulation.network.Reaction;
import org.ribosomemuseum.simulation.network.Upheaval;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;

/**
 * A gene whose protein turns it up. Copies are made at kd times a level that rises from {@code low}
 * to {@code high} along a Hill curve, and each is cleared at kd. So kd sets the pace alone.
 */
public final class GeneSwitch extends SmallModel {
  public static final String LOW = "low";
  public static final String HIGH = "high";

  /** The count at which the gene is turned half-way up. */
  public static final String HALF = "half";

  public static final String HILL = "hill";

  /** The time between shocks, or 0 for a world that never changes. */
  public static final String SEASON = "season";

  /** How many times the drug comes for each famine. */
  public static final String STREAK = "streak";

  static final SmallSystem.Recipe RECIPE =
      new SmallSystem.Recipe(
          List.of(
              new Parameter(LOW, 0, 1e4, Parameter.Form.ANY),
              new Parameter(HIGH, 1, 1e4, Parameter.Form.ANY),
              new Parameter(HALF, 0.1, 1e4, Parameter.Form.ANY),
              new Parameter(HILL, 1, 20, Parameter.Form.ANY),
              Parameter.positive(BirthDeath.KD),
              Parameter.count(BirthDeath.START),
              Parameter.rate(SEASON),
              new Parameter(STREAK, 1, 9, Parameter.Form.WHOLE)),
          List.of(Map.entry("bistable", preset(0)), Map.entry("changing", preset(500))),
          GeneSwitch::new);

  private static final double LIFETIMES_SHOWN = 150;
  private static final double STEPS_A_LIFETIME = 50;
  private static final int MOST_COUNTS_WITH_SHOCKS = 400;
  private static final int MOST_ROUNDS = 10_000;

  private final double low;
  private final double high;
  private final double half;
  private final double hill;
  private final double kd;

  private GeneSwitch(Map<String, Double> values) {
    super(SmallSystem.SWITCH, values);
    low = value(LOW);
    high = value(HIGH);
    half = value(HALF);
    hill = value(HILL);
    kd = value(BirthDeath.KD);
    if (low > high) {
      throw new BadInputException("error.switch.levels", Numbers.local(low), Numbers.local(high));
    }
  }

  private static Map<String, Double> preset(double season) {
    return Map.of(
        LOW,
        5.0,
        HIGH,
        35.0,
        HALF,
        17.4,
        HILL,
        4.0,
        BirthDeath.KD,
        0.1,
        BirthDeath.START,
        5.0,
        SEASON,
        season,
        STREAK,
        3.0);
  }

  /** The least count at which a cell is lit: a third of the way up, near the usual valley. */
  public long litFrom() {
    return (long) Math.ceil(low + (high - low) / 3);
  }

  @Override
  public Network network() {
    return keptNetwork(this::buildNetwork);
  }

  private Network buildNetwork() {
    // A table, as a power for every event would take most of a run's time.
    double[] making = new double[(int) poissonCeiling(high)];
    Arrays.setAll(making, count -> kd * level(count));
    return new Network(
        List.of(N),
        List.of((long) value(BirthDeath.START)),
        List.of(
            new Reaction(
                "birth",
                counts ->
                    counts[0] < making.length
                        ? making[(int) counts[0]]
                        : kd * level((double) counts[0]),
                1),
            new Reaction("death", counts -> kd * (double) counts[0], -1)));
  }

  public Optional<Shocks> shocks() {
    return value(SEASON) > 0
        ? Optional.of(
            new Shocks(
                value(SEASON), (int) value(STREAK), litFrom(), (long) value(BirthDeath.START)))
        : Optional.empty();
  }

  @Override
  public Optional<Upheaval> upheaval() {
    return shocks().map(Upheaval.class::cast);
  }

  @Override
  public double horizon() {
    return value(SEASON) > 0 ? value(SEASON) * (value(STREAK) + 1.5) : LIFETIMES_SHOWN / kd;
  }

  /** Several flips at the presets. A stickier switch takes longer than this. */
  @Override
  public double settlingTime() {
    return LIFETIMES_SHOWN / kd;
  }

  @Override
  double reactionsUntil(double time) {
    return (low + high) * kd * time + value(BirthDeath.START) * Math.min(1, kd * time);
  }

  /** By the classical Runge-Kutta method, which stops once the level has settled. */
  @Override
  public double[] rateEquation(double... times) {
    double[] levels = new double[times.length];
    double now = 0;
    double count = value(BirthDeath.START);
    for (int i = 0; i < times.length; i++) {
      while (now < kd * times[i] && Math.abs(drift(count)) > 1e-9 * (1 + count)) {
        double step = Math.min(1 / STEPS_A_LIFETIME, kd * times[i] - now);
        double first = drift(count);
        double second = drift(count + step * first / 2);
        double third = drift(count + step * second / 2);
        count += step * (first + 2 * second + 2 * third + drift(count + step * third)) / 6;
        now += step;
      }
      levels[i] = count;
    }
    return levels;
  }

  @Override
  public List<Distribution> distributionsAt(double... times) {
    return new Projection(network(), 0, top()).at(times);
  }

  /**
   * With no shocks. Past the top count each probability is at most high/count times the one before,
   * so the tail that is cut off is under high times the probability of the top count.
   */
  @Override
  public Distribution steadyDistribution() {
    return new Projection(network(), 0, top()).steady(high);
  }

  /** All but {@code survival} are for a cell that no shock reaches. */
  @Override
  public Map<String, Double> steadyState() {
    Distribution exact = steadyDistribution();
    Map<String, Double> steady = moments(exact.mean(), exact.variance());
    steady.put("lit_share", litShare(exact));
    steady.put("truncation_error", exact.error());
    if (shocks().isPresent()) {
      steady.put("survival", survival());
    }
    return steady;
  }

  public double litShare(Distribution counts) {
    return counts.expect(count -> count >= (double) litFrom() ? 1 : 0);
  }

  /**
   * In a large colony in the long run, the product of the shares that survive each shock of one
   * round: the chance that a family line comes through them all.
   */
  public double survival() {
    Shocks shocks = shocks().orElseThrow();
    if (top() >= MOST_COUNTS_WITH_SHOCKS) {
      throw new BadInputException("error.exact.wide", MOST_COUNTS_WITH_SHOCKS);
    }
    RealMatrix season = new Projection(network(), 0, top()).propagator(shocks.period());
    double[] colony = new double[season.getRowDimension()];
    colony[(int) value(BirthDeath.START)] = 1;
    double before = -1;
    double survival = 1;
    for (int round = 0;
        round < MOST_ROUNDS && Math.abs(survival - before) > 1e-12 * survival && survival > 0;
        round++) {
      before = survival;
      for (int shock = 1; shock <= shocks.streak() + 1; shock++) {
        colony = season.preMultiply(colony);
        for (int count = 0; count < colony.length; count++) {
          colony[count] *= shocks.spares(shock, count) ? 1 : 0;
        }
      }
      survival = Arrays.stream(colony).sum();
      for (int count = 0; count < colony.length && survival > 0; count++) {
        colony[count] /= survival;
      }
    }
    return survival;
  }

  private long top() {
    return (long) value(BirthDeath.START) + poissonCeiling(high);
  }

  private double drift(double count) {
    return level(count) - count;
  }

  private double level(double count) {
    return count <= 0 ? low : low + (high - low) / (1 + StrictMath.pow(half / count, hill));
  }
}
