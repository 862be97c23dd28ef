package org.ribosomemuseum.simulation.kinetics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Operator;

/**
 * Finds the reactions whose rate is a forward rate less a backward one. The mean survives that, but
 * the noise does not: where the two balance, nothing happens at all.
 */
final class NetRateFinder {
  /** A reaction with such a rate. Its parts are of use only if it is splittable. */
  record NetRate(Blueprint.Step step, Formula forward, Formula back, boolean splittable) {}

  private final Blueprint blueprint;
  private final RateProbe probe;
  private final Map<String, Formula> definitions = new HashMap<>();
  private final Set<String> removed = new HashSet<>();

  private NetRateFinder(Blueprint blueprint) {
    this.blueprint = blueprint;
    probe = new RateProbe(blueprint);
    blueprint.symbols().values().stream()
        .filter(Blueprint.Symbol::ruled)
        .forEach(each -> definitions.put(each.name(), each.value().orElseThrow().formula()));
    for (Blueprint.Step step : blueprint.reactions()) {
      definitions.put(step.name(), step.rate().formula());
      step.reactants().keySet().stream()
          .filter(name -> step.change(name) < 0)
          .forEach(removed::add);
    }
    blueprint.events().forEach(event -> removed.addAll(event.assignments().keySet()));
  }

  static List<NetRate> in(Blueprint blueprint) {
    NetRateFinder search = new NetRateFinder(blueprint);
    List<NetRate> found = new ArrayList<>();
    for (Blueprint.Step step : blueprint.reactions()) {
      try {
        search.examine(step).ifPresent(found::add);
      } catch (ModelException tooMuchWork) {
        // The model itself is within the limits, so it still runs.
        break;
      }
    }
    return found;
  }

  private Optional<NetRate> examine(Blueprint.Step step) {
    Formula rate = writtenOut(step.rate().formula(), Map.of());
    if (!subtracts(rate) || changesNothing(step)) {
      return Optional.empty();
    }
    RateExpander expander = new RateExpander(blueprint, probe, step, removed);
    List<RateTerm> terms = expander.of(rate);
    if (isNet(terms)) {
      return Optional.of(found(step, terms, true));
    }
    terms = expander.of(unclamped(rate));
    if (isNet(terms) && expander.undoes(terms)) {
      // Two guarded halves of one net rate would each become the whole.
      return Optional.of(found(step, terms, !expander.hasReverse()));
    }
    return probe.canBeNegative(rate) && holdsNetPart(rate, expander)
        ? Optional.of(new NetRate(step, rate, rate, false))
        : Optional.empty();
  }

  /** As {@code min(top, A - B)} and {@code ln(A/B)} do, which no sum of terms equals. */
  private boolean holdsNetPart(Formula formula, RateExpander expander) {
    if (!(formula instanceof Formula.Call call) || !probe.canBeNegative(call)) {
      return false;
    }
    List<RateTerm> terms =
        isLogarithm(call)
            ? List.of(
                RateTerm.UNIT,
                new RateTerm(
                    true,
                    RateTerm.of(call.arguments().get(call.arguments().size() - 1)).below(),
                    List.of()))
            : expander.of(call);
    return (isNet(terms) && expander.undoes(terms))
        || call.arguments().stream()
            .limit(call.operator() == Operator.DIVIDE ? 1 : Long.MAX_VALUE)
            .anyMatch(part -> holdsNetPart(part, expander));
  }

  private static boolean isLogarithm(Formula.Call call) {
    return call.operator() == Operator.LN || call.operator() == Operator.LOG;
  }

  private static boolean isNet(List<RateTerm> terms) {
    return terms.stream().map(RateTerm::negative).distinct().count() == 2;
  }

  /** A way back that went on without its reactants would stop the run. */
  private NetRate found(Blueprint.Step step, List<RateTerm> terms, boolean alone) {
    Formula back = RateTerm.sum(terms, true);
    boolean safe =
        step.products().keySet().stream()
            .filter(name -> step.change(name) > 0 && blueprint.isCounted(name))
            .allMatch(name -> probe.stopsWithout(back, name));
    return new NetRate(step, RateTerm.sum(terms, false), back, alone && safe);
  }

  private boolean changesNothing(Blueprint.Step step) {
    return Stream.concat(step.reactants().keySet().stream(), step.products().keySet().stream())
        .allMatch(name -> step.change(name) == 0 || !blueprint.isCounted(name));
  }

  /** With the rules and functions in which something is subtracted put in place of their names. */
  private Formula writtenOut(Formula formula, Map<String, Formula> arguments) {
    probe.spend();
    if (formula instanceof Formula.Name name) {
      Formula argument = arguments.get(name.name());
      Formula definition = definitions.get(name.name());
      if (argument != null || definition == null) {
        return argument == null ? formula : argument;
      }
      Formula body = writtenOut(definition, Map.of());
      return subtracts(body) ? body : formula;
    }
    List<Formula> parts =
        formula.arguments().stream().map(each -> writtenOut(each, arguments)).toList();
    if (formula instanceof Formula.Use use) {
      Blueprint.Definition function =
          Objects.requireNonNull(blueprint.functions().get(use.function()));
      Map<String, Formula> given = new HashMap<>();
      parts.forEach(part -> given.put(function.parameters().get(given.size()), part));
      Formula body = writtenOut(function.body(), given);
      return subtracts(body) ? body : new Formula.Use(use.function(), parts, use.place());
    }
    return formula instanceof Formula.Call call ? call.operator().of(parts) : formula;
  }

  private boolean subtracts(Formula formula) {
    probe.spend();
    if (formula instanceof Formula.Name name) {
      return !definitions.containsKey(name.name())
          && probe.resolved(name) instanceof Formula.Constant number
          && number.value() < 0;
    }
    return (formula instanceof Formula.Call call
            && (call.operator() == Operator.MINUS
                || call.operator() == Operator.NEGATE
                || isLogarithm(call)))
        || formula.arguments().stream().anyMatch(this::subtracts);
  }

  /** Without the guards that keep a rate from going below 0: they bring no noise back. */
  private Formula unclamped(Formula formula) {
    if (!(formula instanceof Formula.Call call)) {
      return formula;
    }
    List<Formula> parts = call.arguments().stream().map(this::unclamped).toList();
    Formula zero = new Formula.Constant(0);
    if (call.operator() == Operator.ABS) {
      return parts.get(0);
    }
    if (call.operator() == Operator.MAX && parts.size() == 2 && parts.contains(zero)) {
      return parts.get(1 - parts.indexOf(zero));
    }
    if (call.operator() == Operator.PIECEWISE
        && parts.size() == 3
        && parts.contains(zero)
        && !probe.reads(parts.get(1)).isEmpty()) {
      return parts.get(parts.get(0).equals(zero) ? 2 : 0);
    }
    return call.operator().of(parts);
  }
}
