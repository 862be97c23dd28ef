package org.ribosomemuseum.simulation.small;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.network.Distribution;
import org.ribosomemuseum.simulation.network.Network;
import org.ribosomemuseum.simulation.network.Population;
import org.ribosomemuseum.simulation.network.Reaction;
import org.ribosomemuseum.simulation.network.Upheaval;
import org.ribosomemuseum.text.Names;

/**
 * One small system at one setting: the single definition behind its runs, its exact results and its
 * scene. Its first species is {@code n}. Immutable: start from a {@link SmallSystem}.
 */
public abstract class SmallModel {
  static final String N = "n";

  private final SmallSystem system;
  private final Map<String, Double> values;
  private volatile @Nullable Network network;

  SmallModel(SmallSystem system, Map<String, Double> values) {
    this.system = system;
    this.values = Collections.unmodifiableMap(values);
  }

  public final SmallSystem system() {
    return system;
  }

  /** Every setting, which together make this model out of any preset. */
  public final Map<String, Double> values() {
    return values;
  }

  public final double value(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }

  /** Applies several settings, whose order makes no difference. */
  public final SmallModel with(Map<String, Double> changes) {
    Map<String, Double> changed = new HashMap<>(values);
    changes.keySet().stream()
        .filter(name -> !system.settingNames().contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw Names.unknown(name, system.settingNames(), "noun.setting");
            });
    changed.putAll(spelledOut(changes));
    return system.build(changed);
  }

  public final SmallModel with(String name, double value) {
    return with(Map.of(name, value));
  }

  public abstract Network network();

  /** Built once, as a scene asks for it in every frame. */
  final Network keptNetwork(Supplier<Network> build) {
    Network made = network;
    if (made == null) {
      made = build.get();
      network = made;
    }
    return made;
  }

  public Optional<Upheaval> upheaval() {
    return Optional.empty();
  }

  /** The model that this one is shown beside, if any. */
  public Optional<SmallModel> twin() {
    return Optional.empty();
  }

  /** A stretch of time that shows what this model does. */
  public abstract double horizon();

  /** About how many events one run has up to a time, upheavals apart. */
  abstract double reactionsUntil(double time);

  /** About how many events one run has up to a time. */
  public final double eventsUntil(double time) {
    return reactionsUntil(time) + upheaval().map(each -> time / each.period()).orElse(0.0);
  }

  /** About how many events one run has in a unit of time, once it is under way. */
  public final double eventsPerUnit() {
    return (eventsUntil(2 * horizon()) - eventsUntil(horizon()) + 1) / horizon();
  }

  /** A time by which the start is forgotten: infinite if it never is. */
  public double settlingTime() {
    return Double.POSITIVE_INFINITY;
  }

  /** The names of the events, by their indexes. */
  public final List<String> eventNames() {
    return Stream.concat(
            network().reactions().stream().map(Reaction::name),
            upheaval().map(Upheaval::name).stream())
        .toList();
  }

  public final Population populate(long seed, long firstStream, int size) {
    return new Population(network(), upheaval().orElse(null), seed, firstStream, size);
  }

  /** The solution of the rate equation, which knows nothing of chance, at some rising times. */
  public abstract double[] rateEquation(double... times);

  /** The exact distribution of n at some rising times, if no upheaval comes. */
  public abstract List<Distribution> distributionsAt(double... times);

  /** The exact distribution of n in the long run. A model that never settles is refused. */
  public abstract Distribution steadyDistribution();

  /** The long-run {@code mean} and {@code variance} of n, and whatever else sums the model up. */
  public abstract Map<String, Double> steadyState();

  /** The changes, with any shorthand replaced by the settings that it stands for. */
  Map<String, Double> spelledOut(Map<String, Double> changes) {
    return changes;
  }

  static Map<String, Double> moments(double mean, double variance) {
    Map<String, Double> moments = new LinkedHashMap<>();
    moments.put("mean", mean);
    moments.put("variance", variance);
    return moments;
  }

  /** A count that a Poisson number with this mean passes with a chance under 1e-15. */
  static long poissonCeiling(double mean) {
    return (long) Math.min(1e15, mean + 8 * Math.sqrt(mean) + 22);
  }
}
