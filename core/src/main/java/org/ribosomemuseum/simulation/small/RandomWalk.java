package org.ribosomemuseum.simulation.small;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ribosomemuseum.simulation.network.Distribution;
import org.ribosomemuseum.simulation.network.Network;
import org.ribosomemuseum.simulation.network.Projection;
import org.ribosomemuseum.simulation.network.Reaction;
import org.ribosomemuseum.simulation.network.Upheaval;
import org.ribosomemuseum.text.BadInputException;

/** A bead on a washboard. It starts in well 0, and n is its well. */
public final class RandomWalk extends SmallModel {
  public static final String TAU = "tau";

  /** The chance that a hop goes right. */
  public static final String RIGHT = "p_right";

  static final SmallSystem.Recipe RECIPE =
      new SmallSystem.Recipe(
          List.of(Parameter.positive(TAU), new Parameter(RIGHT, 0, 1, Parameter.Form.ANY)),
          List.of(
              Map.entry("unbiased", Map.of(TAU, 1.0, RIGHT, 0.5)),
              Map.entry("tilted", Map.of(TAU, 1.0, RIGHT, 0.6))),
          values -> new RandomWalk(values, false));

  private static final int HOPS_SHOWN = 60;

  /** Whether it hops on the stroke of every tau, rather than after random waits. */
  private final boolean regular;

  private RandomWalk(Map<String, Double> values, boolean regular) {
    super(SmallSystem.RANDOM_WALK, values);
    this.regular = regular;
  }

  @Override
  public Network network() {
    return keptNetwork(this::buildNetwork);
  }

  private Network buildNetwork() {
    double right = regular ? 0 : value(RIGHT) / value(TAU);
    double left = regular ? 0 : (1 - value(RIGHT)) / value(TAU);
    return new Network(
        List.of(N),
        List.of(0L),
        List.of(
            new Reaction("hop-right", counts -> right, 1),
            new Reaction("hop-left", counts -> left, -1)));
  }

  @Override
  public Optional<Upheaval> upheaval() {
    return regular ? Optional.of(new RegularSteps(value(TAU), value(RIGHT))) : Optional.empty();
  }

  /** The same walk with regular steps. It is there to be run: its exact results are not given. */
  @Override
  public Optional<SmallModel> twin() {
    return Optional.of(new RandomWalk(values(), true));
  }

  @Override
  public double horizon() {
    return HOPS_SHOWN * value(TAU);
  }

  @Override
  double reactionsUntil(double time) {
    return regular ? 0 : time / value(TAU);
  }

  @Override
  public double[] rateEquation(double... times) {
    return Arrays.stream(times).map(time -> (2 * value(RIGHT) - 1) * time / value(TAU)).toArray();
  }

  @Override
  public List<Distribution> distributionsAt(double... times) {
    double end = times[times.length - 1];
    double drift = rateEquation(end)[0];
    double reach = 8 * Math.sqrt(reactionsUntil(end)) + 22;
    return new Projection(
            network(), (long) (Math.min(0, drift) - reach), (long) (Math.max(0, drift) + reach))
        .at(times);
  }

  @Override
  public Distribution steadyDistribution() {
    throw new BadInputException("error.steady.walk");
  }

  @Override
  public Map<String, Double> steadyState() {
    throw new BadInputException("error.steady.walk");
  }

  private record RegularSteps(double period, double right) implements Upheaval {
    @Override
    public String name() {
      return "step";
    }

    @Override
    public boolean joinsCells() {
      return false;
    }

    @Override
    public long[] strike(long round, long[] counts, IntFunction<UniformRandomProvider> randomOf) {
      return IntStream.range(0, counts.length)
          .mapToLong(bead -> counts[bead] + (randomOf.apply(bead).nextDouble() < right ? 1 : -1))
          .toArray();
    }

    @Override
    public boolean allows(long before, long after) {
      return Math.abs(after - before) == 1;
    }
  }
}
