package org.ribosomemuseum.simulation.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Something that can happen: a rate that depends on the counts, and a change to them. */
public final class Reaction {
  static final int NONE = -1;

  /** The species that it changes, in order, and by how much. */
  final int[] changed;

  final int[] steps;

  /** The species that its rate depends on, unless that is not known. */
  final @Nullable Set<Integer> reads;

  /** With no law, the rate is the constant times the counts of two species, each perhaps NONE. */
  final @Nullable ToDoubleFunction<long[]> law;

  final double constant;
  final int first;
  final int second;
  private final String name;

  /** The change has one entry for each species. */
  public Reaction(String name, ToDoubleFunction<long[]> rate, int... change) {
    this(
        name,
        rate,
        null,
        0,
        List.of(),
        IntStream.range(0, change.length)
            .filter(species -> change[species] != 0)
            .boxed()
            .collect(Collectors.toMap(species -> species, species -> change[species])));
  }

  private Reaction(
      String name,
      @Nullable ToDoubleFunction<long[]> law,
      @Nullable Set<Integer> reads,
      double constant,
      List<Integer> factors,
      Map<Integer, Integer> change) {
    this.name = name;
    this.law = law;
    this.reads = reads;
    this.constant = constant;
    first = factors.isEmpty() ? NONE : factors.get(0);
    second = factors.size() < 2 ? NONE : factors.get(1);
    Map<Integer, Integer> ordered = new TreeMap<>(change);
    changed = ordered.keySet().stream().mapToInt(Integer::intValue).toArray();
    steps = ordered.values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** A rate that is a constant times the counts of at most two species. */
  public static Reaction massAction(
      String name, double constant, List<Integer> factors, Map<Integer, Integer> change) {
    Objects.checkIndex(factors.size(), 3);
    return new Reaction(name, null, Set.copyOf(factors), constant, factors, change);
  }

  /** A rate that is worked out again only when one of the species that it reads has changed. */
  public static Reaction reading(
      String name,
      ToDoubleFunction<long[]> rate,
      Set<Integer> reads,
      Map<Integer, Integer> change) {
    return new Reaction(name, rate, Set.copyOf(reads), 0, List.of(), change);
  }

  public String name() {
    return name;
  }

  public double rate(long[] counts) {
    if (law != null) {
      return law.applyAsDouble(counts);
    }
    double rate = first == NONE ? constant : constant * (double) counts[first];
    return second == NONE ? rate : rate * (double) counts[second];
  }

  public int change(int species) {
    int index = Arrays.binarySearch(changed, species);
    return index < 0 ? 0 : steps[index];
  }
}
