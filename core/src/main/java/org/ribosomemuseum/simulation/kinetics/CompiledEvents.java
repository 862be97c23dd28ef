package org.ribosomemuseum.simulation.kinetics;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.Evaluator;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.Operator;
import org.ribosomemuseum.simulation.formula.Place;

/** A model's events and deadlines, compiled for one form of state. Its runs share it. */
final class CompiledEvents {
  /** One event. */
  record Action(
      ResolvedModel.Trigger source,
      ToDoubleFunction<long[]> condition,
      ToDoubleFunction<long[]> priority,
      List<ToDoubleFunction<long[]>> values) {
    boolean has(Blueprint.Manner manner) {
      return source.event().manner().contains(manner);
    }

    double[] valuesAt(long[] state) {
      return values.stream().mapToDouble(value -> value.applyAsDouble(state)).toArray();
    }
  }

  private record Deadline(Operator comparison, ToDoubleFunction<long[]> moment, Formula written) {}

  final ResolvedModel resolved;
  final Evaluator evaluator;
  final List<Action> actions;
  private final List<Deadline> deadlines;

  CompiledEvents(ResolvedModel resolved, Evaluator evaluator) {
    this.resolved = resolved;
    this.evaluator = evaluator;
    actions =
        resolved.triggers.stream()
            .map(
                each ->
                    new Action(
                        each,
                        evaluator.compile(each.condition()),
                        evaluator.compile(
                            each.priority().orElse(new Formula.Constant(Double.NEGATIVE_INFINITY))),
                        each.values().stream().map(evaluator::compile).toList()))
            .toList();
    deadlines =
        resolved.deadlines.stream()
            .map(
                each ->
                    new Deadline(
                        each.operator(),
                        evaluator.compile(each.arguments().get(1)),
                        each.arguments().get(1)))
            .toList();
  }

  boolean isEmpty() {
    return actions.isEmpty() && deadlines.isEmpty();
  }

  /** When the clock next changes a rate or a trigger, if the state holds until then. */
  double nextDeadline(long[] state, double now) {
    double earliest = Double.POSITIVE_INFINITY;
    // By index, as this follows every event and an iterator would be garbage.
    for (int i = 0; i < deadlines.size(); i++) {
      Deadline deadline = deadlines.get(i);
      double moment = deadline.moment().applyAsDouble(state);
      if (moment == now
          && TimeComparisons.losesAddend(
              deadline.written(), part -> evaluator.compile(part).applyAsDouble(state))) {
        throw HaltMessages.coarseClock(Place.NOWHERE, now);
      }
      earliest = Math.min(earliest, TimeComparisons.nextTurn(deadline.comparison(), moment, now));
    }
    return earliest;
  }
}
