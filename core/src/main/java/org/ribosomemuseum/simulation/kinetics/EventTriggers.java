package org.ribosomemuseum.simulation.kinetics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.text.Numbers;

/** Watches one run's triggers and carries out its events, by section 4.12 of SBML Level 3. */
final class EventTriggers {
  private static final int MOST_AT_ONCE = 10_000;

  private static final class Due {
    private final int event;
    private final double @Nullable [] values;

    Due(int event, double @Nullable [] values) {
      this.event = event;
      this.values = values;
    }
  }

  private final CompiledEvents compiledEvents;
  private final long[] state;
  private final UniformRandomProvider random;
  private final boolean[] wasTrue;
  private final List<Due> due = new ArrayList<>();
  private int atOnce;

  EventTriggers(CompiledEvents compiledEvents, long[] state, UniformRandomProvider random) {
    this.compiledEvents = compiledEvents;
    this.state = state;
    this.random = random;
    wasTrue = new boolean[compiledEvents.actions.size()];
    for (int event = 0; event < wasTrue.length; event++) {
      wasTrue[event] = compiledEvents.actions.get(event).has(Blueprint.Manner.T0);
    }
    check();
  }

  boolean hasDue() {
    return !due.isEmpty();
  }

  /** Whether any trigger stands otherwise in some state than when it was last looked at. */
  boolean wouldChangeIn(long[] other) {
    return IntStream.range(0, wasTrue.length)
        .anyMatch(event -> holds(event, other) != wasTrue[event]);
  }

  /** Call it after every change of the state. */
  void check() {
    for (int event = 0; event < wasTrue.length; event++) {
      boolean holds = holds(event, state);
      if (holds != wasTrue[event]) {
        wasTrue[event] = holds;
        turned(event, holds);
      }
    }
  }

  /** Carries out the first event that is due, and returns its index. */
  int executeNext(double now) {
    Due next = due.remove(first());
    CompiledEvents.Action action = compiledEvents.actions.get(next.event);
    Blueprint.Event event = action.source().event();
    if (++atOnce > MOST_AT_ONCE) {
      throw new ModelException(
          event.place(), "halt.endless", event.name(), HaltMessages.time(now), MOST_AT_ONCE);
    }
    double[] values = next.values == null ? action.valuesAt(state) : next.values;
    List<Integer> targets = action.source().targets();
    for (int i = 0; i < values.length; i++) {
      boolean count = targets.get(i) < compiledEvents.evaluator.counts();
      if (count ? !ResolvedModel.isCount(values[i]) : Double.isNaN(values[i])) {
        throw new ModelException(
            event.place(),
            count ? "halt.not-count" : "halt.not-number",
            event.name(),
            HaltMessages.time(now),
            compiledEvents.resolved.slotNames.get(targets.get(i)),
            Numbers.local(values[i]),
            Scheme.MOST_MOLECULES);
      }
    }
    for (int i = 0; i < values.length; i++) {
      compiledEvents.evaluator.write(state, targets.get(i), values[i]);
    }
    check();
    atOnce = due.isEmpty() ? 0 : atOnce;
    return next.event;
  }

  private boolean holds(int event, long[] in) {
    return compiledEvents.actions.get(event).condition().applyAsDouble(in) != 0;
  }

  private void turned(int event, boolean holds) {
    CompiledEvents.Action action = compiledEvents.actions.get(event);
    if (holds) {
      if (due.size() > MOST_AT_ONCE) {
        atOnce = MOST_AT_ONCE;
      }
      due.add(
          new Due(event, action.has(Blueprint.Manner.FROMTRIGGER) ? action.valuesAt(state) : null));
    } else if (!action.has(Blueprint.Manner.PERSISTENT)) {
      due.removeIf(each -> each.event == event);
    }
  }

  /** The highest priority, by lot among equals. Those with none come last, as they were written. */
  private int first() {
    int first = 0;
    int equals = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < due.size(); i++) {
      double priority =
          compiledEvents.actions.get(due.get(i).event).priority().applyAsDouble(state);
      if (priority > highest) {
        highest = priority;
        first = i;
        equals = 1;
      } else if (priority == highest && equals > 0 && random.nextInt(++equals) == 0) {
        first = i;
      }
    }
    return first;
  }
}
