package org.ribosomemuseum.simulation.small;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ribosomemuseum.simulation.network.Distribution;
import org.ribosomemuseum.simulation.network.Network;
import org.ribosomemuseum.simulation.network.Projection;
import org.ribosomemuseum.simulation.network.Reaction;
import org.ribosomemuseum.text.BadInputException;

/** A bead that hops between two traps. It starts in the left one, where n is 0. */
public final class DoubleWell extends SmallModel {
  /** Sets both mean stays at once. */
  public static final String TAU = "tau";

  public static final String LEFT = "tau_left";
  public static final String RIGHT = "tau_right";

  // The real trap is from Gieseler et al., "Optical tweezers: from calibration to applications".
  static final SmallSystem.Recipe RECIPE =
      new SmallSystem.Recipe(
          List.of(Parameter.positive(LEFT), Parameter.positive(RIGHT)),
          List.of(
              Map.entry("symmetric", Map.of(LEFT, 1.0, RIGHT, 1.0)),
              Map.entry("real", Map.of(LEFT, 3.03, RIGHT, 0.67))),
          DoubleWell::new);

  private static final int STAYS_SHOWN = 24;

  private DoubleWell(Map<String, Double> values) {
    super(SmallSystem.DOUBLE_WELL, values);
  }

  @Override
  public Network network() {
    return keptNetwork(this::buildNetwork);
  }

  private Network buildNetwork() {
    double out = 1 / value(LEFT);
    double back = 1 / value(RIGHT);
    return new Network(
        List.of(N),
        List.of(0L),
        List.of(
            new Reaction("hop-right", counts -> counts[0] == 0 ? out : 0, 1),
            new Reaction("hop-left", counts -> counts[0] == 1 ? back : 0, -1)));
  }

  @Override
  public double horizon() {
    return STAYS_SHOWN * cycle() / 2;
  }

  @Override
  double reactionsUntil(double time) {
    return 2 * time / cycle();
  }

  @Override
  public double[] rateEquation(double... times) {
    double rate = 1 / value(LEFT) + 1 / value(RIGHT);
    return Arrays.stream(times).map(time -> -rightShare() * Math.expm1(-rate * time)).toArray();
  }

  @Override
  public List<Distribution> distributionsAt(double... times) {
    return new Projection(network(), 0, 1).at(times);
  }

  @Override
  public Distribution steadyDistribution() {
    return new Projection(network(), 0, 1).steady(0);
  }

  @Override
  public Map<String, Double> steadyState() {
    Map<String, Double> steady = moments(rightShare(), rightShare() * value(LEFT) / cycle());
    steady.put("mean_wait", cycle() / 2);
    return steady;
  }

  @Override
  Map<String, Double> spelledOut(Map<String, Double> changes) {
    Double both = changes.get(TAU);
    if (both == null) {
      return changes;
    }
    if (changes.size() > 1) {
      throw new BadInputException("error.conflict", TAU, changes.containsKey(LEFT) ? LEFT : RIGHT);
    }
    return Map.of(LEFT, Parameter.positive(TAU).require(both), RIGHT, both);
  }

  private double rightShare() {
    return value(RIGHT) / cycle();
  }

  private double cycle() {
    return value(LEFT) + value(RIGHT);
  }
}
