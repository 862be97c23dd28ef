package org.ribosomemuseum.simulation.engine;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/** A continuous-time Markov chain on finitely many states. The SSA and the solver both read it. */
public final class StateGraph {
  /** One thing that can happen, at a rate per unit of time. A rate of zero never happens. */
  public record Jump(int from, int to, double rate) {}

  private final int states;
  private final List<Jump> jumps;

  public StateGraph(int states, List<Jump> jumps) {
    for (Jump jump : jumps) {
      Objects.checkIndex(jump.from, states);
      Objects.checkIndex(jump.to, states);
      if (!(jump.rate >= 0) || Double.isInfinite(jump.rate)) {
        throw new IllegalArgumentException("A rate must be finite and not negative: " + jump);
      }
    }
    this.states = states;
    this.jumps = List.copyOf(jumps);
  }

  public int states() {
    return states;
  }

  public List<Jump> jumps() {
    return jumps;
  }

  /** The sum of the rates of everything that can happen in a state. */
  public double totalRate(int state) {
    double total = 0;
    for (Jump jump : jumps) {
      total += jump.from == state ? jump.rate : 0;
    }
    return total;
  }

  /** Marks the states that a run from this one can visit, itself included. */
  public boolean[] reachableFrom(int state) {
    return flood(state, true);
  }

  /** A state that a run from {@code start} can enter, and then never get back. */
  public OptionalInt trapFrom(int start) {
    boolean[] reached = flood(start, true);
    boolean[] returns = flood(start, false);
    for (int state = 0; state < states; state++) {
      if (reached[state] && !returns[state]) {
        return OptionalInt.of(state);
      }
    }
    return OptionalInt.empty();
  }

  private boolean[] flood(int start, boolean forwards) {
    boolean[] marked = new boolean[states];
    marked[start] = true;
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Jump jump : jumps) {
        int near = forwards ? jump.from : jump.to;
        int far = forwards ? jump.to : jump.from;
        if (jump.rate > 0 && marked[near] && !marked[far]) {
          marked[far] = true;
          grew = true;
        }
      }
    }
    return marked;
  }
}
