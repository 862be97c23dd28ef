package org.ribosomemuseum.simulation.engine;

/**
 * The exact steady state, by the elimination of Grassmann, Taksar and Heyman (Operations Research
 * 33:1107, 1985). It never subtracts, so even the tiniest probability keeps nearly all its digits.
 */
public final class MasterEquation {
  private MasterEquation() {}

  /** The long-run share of time in each state, for a run from state 0 that can always return. */
  public static double[] steadyState(StateGraph graph) {
    int size = graph.states();
    boolean[] reached = graph.reachableFrom(0);
    double[][] rate = new double[size][size];
    for (StateGraph.Jump jump : graph.jumps()) {
      if (reached[jump.from()]) {
        rate[jump.from()][jump.to()] += jump.rate();
      }
    }
    for (int last = size - 1; last > 0; last--) {
      if (reached[last]) {
        eliminate(rate, last);
      }
    }
    double[] share = new double[size];
    share[0] = 1;
    double total = 1;
    for (int state = 1; state < size; state++) {
      for (int earlier = 0; earlier < state; earlier++) {
        share[state] += share[earlier] * rate[earlier][state];
      }
      total += share[state];
    }
    for (int state = 0; state < size; state++) {
      share[state] /= total;
    }
    return share;
  }

  /** Removes a state, sending whatever entered it straight on to where it would have gone. */
  private static void eliminate(double[][] rate, int last) {
    double leaving = 0;
    for (int to = 0; to < last; to++) {
      leaving += rate[last][to];
    }
    if (leaving == 0) {
      throw new IllegalArgumentException("State " + last + " never leads back to state 0");
    }
    for (int from = 0; from < last; from++) {
      rate[from][last] /= leaving;
      for (int to = 0; to < last; to++) {
        rate[from][to] += rate[from][last] * rate[last][to];
      }
    }
  }
}
