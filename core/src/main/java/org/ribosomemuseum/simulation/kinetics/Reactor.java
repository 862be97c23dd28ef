package org.ribosomemuseum.simulation.kinetics;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.ribosomemuseum.simulation.engine.Draw;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.simulation.network.HaltException;
import org.ribosomemuseum.simulation.network.NetworkRun;

/**
 * One seeded run of a scheme: a {@link NetworkRun}, with the scheme's events cutting in. A run that
 * cannot go on throws {@link ModelException}, and keeps its last good state.
 */
public final class Reactor implements Course {
  /** A stretch of fewer ticks of the clock is not known to a part in a thousand. */
  private static final double FEWEST_TICKS = 1000;

  private final Scheme scheme;
  private final CompiledEvents compiledEvents;
  private final long[] state;
  private final NetworkRun run;
  private final EventTriggers triggers;
  private double deadline;

  private long events;

  /** Runs with the same seed and different indexes are independent. */
  public Reactor(Scheme scheme, long seed, long index) {
    this.scheme = scheme;
    compiledEvents = scheme.compiledEvents;
    UniformRandomProvider random = Seeds.stream(seed, index);
    state = compiledEvents.resolved.startState(compiledEvents.evaluator);
    run = new NetworkRun(scheme.wiring, state, random);
    triggers = new EventTriggers(compiledEvents, state, random);
    deadline = compiledEvents.nextDeadline(state, 0);
  }

  /** The time of the last thing that happened. */
  public double time() {
    return run.time();
  }

  /** The reactions and events so far. */
  public long events() {
    return events;
  }

  @Override
  public double nextTime() {
    return triggers.hasDue() ? time() : Math.min(deadline, run.nextTime());
  }

  @Override
  public int fire() {
    int happening = DEADLINE;
    double now = nextTime();
    compiledEvents.evaluator.write(state, compiledEvents.evaluator.clock(), now);
    if (triggers.hasDue()) {
      happening = compiledEvents.resolved.rates.size() + triggers.executeNext(now);
      run.resumeAt(now);
    } else if (deadline <= run.nextTime()) {
      double tick = Math.ulp(now);
      if (now - run.resumed() < FEWEST_TICKS * tick && run.totalRate() * tick * FEWEST_TICKS > 1) {
        throw HaltMessages.coarseClock(Place.NOWHERE, now);
      }
      run.resumeAt(now);
    } else {
      try {
        happening = run.fire();
      } catch (HaltException halt) {
        throw HaltMessages.explain(compiledEvents.resolved, halt, now);
      }
    }
    triggers.check();
    deadline = compiledEvents.nextDeadline(state, now);
    events += happening == DEADLINE ? 0 : 1;
    return happening;
  }

  /** Fires all that comes at or before a time, up to a number. Returns whether that was all. */
  public boolean advanceTo(double end, long most) {
    if (compiledEvents.isEmpty()) {
      try {
        events += run.runUntil(end, most);
      } catch (HaltException halt) {
        throw HaltMessages.explain(compiledEvents.resolved, halt, run.nextTime());
      }
    } else {
      for (long fired = 0; fired < most && nextTime() <= end; fired++) {
        fire();
      }
    }
    return nextTime() > end;
  }

  @Override
  public double read(int reading, double time) {
    // The slot is written again before anything else reads it.
    compiledEvents.evaluator.write(state, compiledEvents.evaluator.clock(), time);
    return scheme.readingValues.get(reading).applyAsDouble(state);
  }

  @Override
  public Optional<Draw> draw() {
    return run.draw(triggers.hasDue() || deadline <= run.nextTime());
  }
}
