package org.ribosomemuseum.simulation.kinetics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.Evaluator;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Operator;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;

/** Replaces names by their values, rules and slots, and works out whatever cannot change. */
final class NameResolver {
  private static final int MOST_WORK = 2_000_000;

  private final Blueprint blueprint;
  private final Map<String, Integer> slots;
  private final Map<String, Blueprint.Step> reactions = new HashMap<>();
  private final Map<String, Formula> atStart = new HashMap<>();
  private final Map<String, Formula> always = new HashMap<>();
  private final Set<String> open = new HashSet<>();

  /** The very constants that came of a sum in which something was lost to rounding. */
  private final Set<Formula> rounded = Collections.newSetFromMap(new IdentityHashMap<>());

  /** For each moment that time is compared with, whether it was so rounded. */
  private final Map<Double, Boolean> moments = new HashMap<>();

  private long work;
  private int depth;

  /** Where a formula is being resolved: at the start or for all time, and within what function. */
  private record Scope(boolean start, Place place, @Nullable Map<String, Formula> arguments) {}

  /** The slots are those of the names that change. A species' slot holds its amount. */
  NameResolver(Blueprint blueprint, Map<String, Integer> slots) {
    this.blueprint = blueprint;
    this.slots = slots;
    blueprint.reactions().forEach(reaction -> reactions.put(reaction.name(), reaction));
  }

  Formula resolve(Blueprint.Written written) {
    Formula formula = resolve(written.formula(), new Scope(false, written.place(), null));
    spend(formula.size(), written.place());
    return formula;
  }

  /** A symbol's value at time 0: for a species, its amount. */
  double startOf(Blueprint.Symbol symbol) {
    return Evaluator.valueOf(named(symbol.name(), symbol.place(), true)) * sizeAround(symbol);
  }

  /** A symbol at any time: for a species, its amount. */
  Formula amountOf(Blueprint.Symbol symbol) {
    Integer slot = slots.get(symbol.name());
    return slot != null
        ? new Formula.Slot(slot)
        : toAmount(
            symbol,
            resolve(
                new Blueprint.Written(
                    new Formula.Name(symbol.name(), symbol.place()), symbol.place())));
  }

  Formula toAmount(Blueprint.Symbol symbol, Formula value) {
    double size = sizeAround(symbol);
    return size == 1 ? value : Operator.TIMES.of(value, new Formula.Constant(size));
  }

  private double sizeAround(Blueprint.Symbol symbol) {
    return symbol
        .compartment()
        .map(
            home -> {
              double size = Evaluator.valueOf(named(home, symbol.place(), true));
              if (!(size > 0 && Double.isFinite(size))) {
                throw new ModelException(symbol.place(), "model.size", home, Numbers.local(size));
              }
              return size;
            })
        .orElse(1.0);
  }

  private Formula resolve(Formula formula, Scope scope) {
    spend(1, scope.place());
    if (++depth > Formula.DEEPEST) {
      throw tooLong(scope.place());
    }
    Formula resolved = formula;
    if (formula instanceof Formula.Time && scope.start()) {
      resolved = new Formula.Constant(0);
    } else if (formula instanceof Formula.Name name) {
      resolved =
          scope.arguments() == null
              ? named(name.name(), name.place(), scope.start())
              : scope.arguments().get(name.name());
      if (resolved == null) {
        throw new ModelException(name.place(), "model.not-argument", name.name());
      }
    } else if (formula instanceof Formula.Use use) {
      resolved = used(use, scope);
    } else if (formula instanceof Formula.Call call) {
      resolved = folded(call.operator().of(resolveAll(call.arguments(), scope)), scope.place());
    }
    depth--;
    return resolved;
  }

  private List<Formula> resolveAll(List<Formula> formulas, Scope scope) {
    List<Formula> resolved = new ArrayList<>();
    for (Formula each : formulas) {
      resolved.add(resolve(each, scope));
    }
    return resolved;
  }

  private Formula folded(Formula call, Place place) {
    if (call.size() > Formula.MOST_PARTS || call.depth() > Formula.DEEPEST) {
      throw tooLong(place);
    }
    if (call.arguments().stream().allMatch(Formula.Constant.class::isInstance)) {
      Formula value = new Formula.Constant(Evaluator.valueOf(call));
      if (TimeComparisons.losesAddend(call, Evaluator::valueOf)) {
        rounded.add(value);
      }
      return value;
    }
    if (call instanceof Formula.Call comparison && comparison.operator().compares()) {
      spend(call.size(), place);
      Formula solved = TimeComparisons.solvedForTime(comparison);
      if (TimeComparisons.comparesTime(solved)) {
        requireDistinct(
            solved.arguments().get(1),
            comparison.arguments().stream().anyMatch(rounded::contains),
            place);
      }
      return solved;
    }
    return call;
  }

  /** Two moments that differ as written must differ on the clock, or what lies between is lost. */
  private void requireDistinct(Formula moment, boolean lost, Place place) {
    if (TimeComparisons.isConstant(moment)) {
      double time = Evaluator.valueOf(moment);
      boolean blurred = lost || TimeComparisons.losesAddend(moment, Evaluator::valueOf);
      if (moments.computeIfAbsent(time, unseen -> blurred) != blurred) {
        throw HaltMessages.coarseClock(place, time);
      }
    }
  }

  private Formula used(Formula.Use use, Scope scope) {
    Blueprint.Definition function = blueprint.functions().get(use.function());
    if (function == null) {
      throw new ModelException(
          use.place(),
          blueprint.symbols().containsKey(use.function())
              ? "model.not-function"
              : "model.no-function",
          BadInputException.quote(use.function()));
    }
    if (function.parameters().size() != use.arguments().size()) {
      throw new ModelException(
          use.place(), "model.arguments", use.function(), use.arguments().size());
    }
    Map<String, Formula> arguments = new HashMap<>();
    for (Formula argument : resolveAll(use.arguments(), scope)) {
      arguments.put(function.parameters().get(arguments.size()), argument);
    }
    if (!open.add(use.function())) {
      throw new ModelException(use.place(), "model.circle", use.function());
    }
    Formula body = resolve(function.body(), new Scope(scope.start(), scope.place(), arguments));
    open.remove(use.function());
    return body;
  }

  private Formula named(String name, Place place, boolean start) {
    Map<String, Formula> known = start ? atStart : always;
    Formula formula = known.get(name);
    if (formula == null) {

      String key = name + (start ? " at the start" : " always");
      if (!open.add(key)) {
        throw new ModelException(place, "model.circle", name);
      }
      formula = defined(name, place, start);
      open.remove(key);
      known.put(name, formula);
    }
    return formula;
  }

  private Formula defined(String name, Place place, boolean start) {
    Blueprint.Step reaction = reactions.get(name);
    if (reaction != null) {
      return resolve(reaction.rate().formula(), new Scope(start, reaction.rate().place(), null));
    }
    Blueprint.Symbol symbol = blueprint.symbols().get(name);
    if (symbol == null || (symbol.value().isEmpty() && symbol.role() == Blueprint.Role.PARAMETER)) {
      throw blueprint.symbols().keySet().stream()
          .filter(other -> !other.equals(name) && other.equalsIgnoreCase(name))
          .findFirst()
          .map(other -> new ModelException(place, "model.other-case", name, other))
          .orElseGet(() -> new ModelException(place, "model.no-value", name));
    }
    Integer slot = slots.get(name);
    if (!start && slot != null) {
      double size = sizeAround(symbol);
      return size == 1
          ? new Formula.Slot(slot)
          : Operator.DIVIDE.of(new Formula.Slot(slot), new Formula.Constant(size));
    }
    if (!start && !symbol.ruled()) {
      return named(name, place, true);
    }
    return symbol
        .value()
        .map(value -> resolve(value.formula(), new Scope(start, value.place(), null)))
        .orElse(new Formula.Constant(symbol.isSpecies() ? 0 : 1));
  }

  void spend(int parts, Place place) {
    work += parts;
    if (work > MOST_WORK) {
      throw new ModelException(place, "model.heavy", MOST_WORK);
    }
  }

  private static ModelException tooLong(Place place) {
    return new ModelException(place, "model.long", Formula.MOST_PARTS, Formula.DEEPEST);
  }
}
