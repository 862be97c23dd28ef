package org.ribosomemuseum.simulation.kinetics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.Evaluator;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.Place;

/** Tries a model's formulas at many counts, to see how they behave beyond any one run. */
final class RateProbe {
  private static final int TRIALS = 200;
  private static final double[] COUNTS = {0, 1, 2, 3, 10, 100, 1e3, 1e5, Scheme.MOST_MOLECULES};

  private final List<String> changing;
  private final NameResolver resolver;
  private final Evaluator evaluator;
  private final long[] state;

  /** Boundary species are varied too, as a net rate may run between two of them. */
  RateProbe(Blueprint blueprint) {
    changing =
        blueprint.symbols().values().stream()
            .filter(
                each -> !each.ruled() && (each.isSpecies() || blueprint.isAssigned(each.name())))
            .map(Blueprint.Symbol::name)
            .toList();
    Map<String, Integer> slots = new HashMap<>();
    changing.forEach(name -> slots.put(name, slots.size()));
    resolver = new NameResolver(blueprint, slots);
    evaluator = new Evaluator(0, changing.size());
    state = new long[changing.size() + 1];
  }

  /** Throws {@link ModelException} once the formulas asked about are past the limit of work. */
  Formula resolved(Formula formula) {
    return resolver.resolve(new Blueprint.Written(formula, Place.NOWHERE));
  }

  /** Counts a step of other work against the same limit. */
  void spend() {
    resolver.spend(1, Place.NOWHERE);
  }

  boolean isConstant(Formula formula) {
    return resolved(formula) instanceof Formula.Constant;
  }

  /** The species, and the parameters that events set, on which a formula depends. */
  Set<String> reads(Formula formula) {
    return slots(resolved(formula)).stream().map(changing::get).collect(Collectors.toSet());
  }

  boolean canBeNegative(Formula formula) {
    Formula resolved = resolved(formula);
    ToDoubleFunction<long[]> value = evaluator.compile(resolved);
    Set<Integer> slots = slots(resolved);
    UniformRandomProvider random = Seeds.stream(0, 0);
    for (int trial = 0; trial < TRIALS; trial++) {
      for (int slot : slots) {
        evaluator.write(state, slot, COUNTS[random.nextInt(COUNTS.length)]);
      }
      evaluator.write(state, evaluator.clock(), COUNTS[random.nextInt(COUNTS.length)]);
      if (value.applyAsDouble(state) < 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a rate is 0 once a species has run out. */
  boolean stopsWithout(Formula formula, String species) {
    Formula resolved = resolved(formula);
    slots(resolved)
        .forEach(slot -> evaluator.write(state, slot, changing.get(slot).equals(species) ? 0 : 7));
    return evaluator.compile(resolved).applyAsDouble(state) == 0;
  }

  /** Whether a formula is a constant times the count of one species. */
  boolean isProportional(Formula formula, String species) {
    if (!reads(formula).equals(Set.of(species))) {
      return false;
    }
    ToDoubleFunction<long[]> value = evaluator.compile(resolved(formula));
    double[] each =
        DoubleStream.of(1, 3, 1000)
            .map(
                count -> {
                  evaluator.write(state, changing.indexOf(species), count);
                  return value.applyAsDouble(state) / count;
                })
            .toArray();
    return DoubleStream.of(each)
        .allMatch(rate -> Math.abs(rate - each[0]) <= 1e-9 * Math.abs(each[0]));
  }

  private static Set<Integer> slots(Formula resolved) {
    Set<Integer> slots = new TreeSet<>();
    resolved.forEachPart(
        part -> {
          if (part instanceof Formula.Slot slot) {
            slots.add(slot.index());
          }
        });
    return slots;
  }
}
