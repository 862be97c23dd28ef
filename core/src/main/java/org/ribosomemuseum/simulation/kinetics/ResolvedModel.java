package org.ribosomemuseum.simulation.kinetics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.Evaluator;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/**
 * A model with its names resolved. Its state holds the counted species, then whatever else events
 * change, and last the clock.
 */
final class ResolvedModel {
  static final int MOST_READINGS = 5000;

  /** An event. Its values are amounts, for the slots that are its targets. */
  record Trigger(
      Blueprint.Event event,
      Formula condition,
      Optional<Formula> priority,
      List<Integer> targets,
      List<Formula> values) {}

  final Blueprint blueprint;
  final int counted;

  /** What each slot but the clock holds. */
  final List<String> slotNames;

  final double[] start;
  final List<Formula> rates = new ArrayList<>();

  /** For each reaction, its net change to each slot. */
  final List<Map<Integer, Integer>> changes = new ArrayList<>();

  final List<Trigger> triggers = new ArrayList<>();
  final Set<Formula.Call> deadlines = new LinkedHashSet<>();

  /** What a run reports: the counted species first, in the order of their slots. */
  final Map<String, Formula> readings = new LinkedHashMap<>();

  /** Every value at time 0. */
  final Map<String, Double> values = new LinkedHashMap<>();

  /** The size of all the rates and triggers. */
  int parts;

  boolean ratesFollowCounts = true;

  private final Map<String, Integer> slots = new LinkedHashMap<>();
  private final NameResolver resolver;

  ResolvedModel(Blueprint blueprint) {
    this.blueprint = blueprint;
    Collection<Blueprint.Symbol> symbols = blueprint.symbols().values();
    symbols.stream()
        .filter(each -> each.role() == Blueprint.Role.SPECIES)
        .forEach(each -> slots.put(each.name(), slots.size()));
    counted = slots.size();
    blueprint
        .events()
        .forEach(
            event ->
                event
                    .assignments()
                    .keySet()
                    .forEach(name -> slots.putIfAbsent(name, slots.size())));
    slotNames = List.copyOf(slots.keySet());
    resolver = new NameResolver(blueprint, slots);
    blueprint.reactions().forEach(this::add);
    blueprint.events().forEach(this::add);
    slotNames.stream()
        .limit(counted)
        .forEach(name -> readings.put(name, new Formula.Slot(readings.size())));
    symbols.forEach(this::add);
    if (readings.isEmpty()) {
      throw new ModelException(Place.NOWHERE, "model.empty");
    }
    if (readings.size() > MOST_READINGS) {
      throw new ModelException(Place.NOWHERE, "model.many-species", MOST_READINGS);
    }
    start =
        slotNames.stream().mapToDouble(name -> Objects.requireNonNull(values.get(name))).toArray();
  }

  int clock() {
    return slotNames.size();
  }

  long[] startState(Evaluator evaluator) {
    long[] state = new long[clock() + 1];
    for (int slot = 0; slot < start.length; slot++) {
      evaluator.write(state, slot, start[slot]);
    }
    return state;
  }

  /** Whether a value is a count but for rounding. The tolerance is relative, so 1e-15 is not 0. */
  static boolean isCount(double value) {
    return value >= 0
        && value <= Scheme.MOST_MOLECULES
        && Math.abs(value - Math.rint(value)) <= Math.min(1e-6, 1e-9 * value);
  }

  private void add(Blueprint.Step reaction) {
    Formula rate = stepwise(reaction.rate(), "gliding-rate", reaction.label());
    rates.add(rate);
    rate.forEachPart(
        part ->
            ratesFollowCounts &=
                !(part instanceof Formula.Time
                    || (part instanceof Formula.Slot slot && slot.index() >= counted)));
    Map<Integer, Integer> change = new TreeMap<>();
    reaction
        .reactants()
        .forEach(
            (name, many) -> change.merge(slots.getOrDefault(name, counted), -many, Integer::sum));
    reaction
        .products()
        .forEach(
            (name, many) -> change.merge(slots.getOrDefault(name, counted), many, Integer::sum));
    change.entrySet().removeIf(each -> each.getKey() >= counted || each.getValue() == 0);
    changes.add(change);
  }

  private void add(Blueprint.Event event) {
    List<Integer> targets = new ArrayList<>();
    List<Formula> amounts = new ArrayList<>();
    event
        .assignments()
        .forEach(
            (name, value) -> {
              Blueprint.Symbol target = Objects.requireNonNull(blueprint.symbols().get(name));
              if (target.ruled()) {
                throw new ModelException(value.place(), "model.ruled-target", name);
              }
              targets.add(slots.get(name));
              amounts.add(resolver.toAmount(target, resolver.resolve(value)));
            });
    triggers.add(
        new Trigger(
            event,
            stepwise(event.trigger(), "gliding-trigger", event.name()),
            event.priority().map(resolver::resolve),
            targets,
            amounts));
  }

  private void add(Blueprint.Symbol symbol) {
    String name = symbol.name();
    boolean changing = symbol.ruled() || slots.containsKey(name);
    if (symbol.role() == Blueprint.Role.PARAMETER && symbol.value().isEmpty() && !changing) {
      return;
    }
    double value = resolver.startOf(symbol);
    Place place = symbol.value().map(Blueprint.Written::place).orElse(symbol.place());
    if (symbol.role() == Blueprint.Role.COMPARTMENT
        && changing
        && !(resolver.amountOf(symbol) instanceof Formula.Constant)) {
      throw ModelException.unsupported(place, "growing-compartment", name);
    }
    if (symbol.role() == Blueprint.Role.SPECIES) {
      if (!isCount(value)) {
        boolean fraction = value > 0 && value < Scheme.MOST_MOLECULES;
        throw new ModelException(
            place,
            fraction ? "model.fraction" : "model.not-count",
            name,
            Numbers.local(value),
            fraction ? Texts.get("model.scaling", name) : Scheme.MOST_MOLECULES);
      }
      value = Math.rint(value);
    } else if (symbol.isSpecies() || (changing && symbol.role() == Blueprint.Role.PARAMETER)) {
      readings.put(name, resolver.amountOf(symbol));
    }
    values.put(name, value);
  }

  private Formula stepwise(Blueprint.Written written, String feature, String owner) {
    Formula formula = resolver.resolve(written);
    if (TimeComparisons.variesContinuously(formula)) {
      throw ModelException.unsupported(written.place(), feature, BadInputException.quote(owner));
    }
    deadlines.addAll(TimeComparisons.in(formula));
    parts += formula.size();
    return formula;
  }
}
