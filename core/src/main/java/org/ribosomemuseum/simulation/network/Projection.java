package org.ribosomemuseum.simulation.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.ribosomemuseum.text.BadInputException;

/**
 * The master equation of a network, cut down to a range of its first species: the finite state
 * projection of Munsky and Khammash (J. Chem. Phys. 124:044104, 2006). A second species, if there
 * is one, is 0 or 1. Every reaction changes one species by one.
 */
public final class Projection {
  public static final int MOST_COUNTS = 200_000;

  /** States times steps, which is about a second's work. */
  private static final double MOST_WORK = 2e8;

  private static final double STEPS_AT_ONCE = 200;
  private static final double NEGLIGIBLE = 1e-19;
  private static final double RESCALE_AT = 1e100;

  private final long low;
  private final int width;
  private final int states;
  private final int start;
  private final int[] shift;
  private final double[][] rate;
  private final double[] leaving;
  private final double fastest;

  /** A range that holds more than {@link #MOST_COUNTS} is refused. It must hold the start. */
  public Projection(Network network, long low, long high) {
    requireNarrow(high - low);
    this.low = low;
    width = network.species().size();
    states = (int) (high - low + 1) * width;
    long[] counts = network.startCounts();
    start = (int) ((counts[0] - low) * width + (width > 1 ? counts[1] : 0));
    List<Reaction> reactions = network.reactions();
    shift =
        reactions.stream()
            .mapToInt(each -> each.change(0) * width + (width > 1 ? each.change(1) : 0))
            .toArray();
    rate = new double[reactions.size()][states];
    leaving = new double[states];
    for (int state = 0; state < states; state++) {
      counts[width - 1] = state % width;
      counts[0] = low + state / width;
      for (int index = 0; index < rate.length; index++) {
        rate[index][state] = reactions.get(index).rate(counts);
        leaving[state] += rate[index][state];
      }
    }
    fastest = Arrays.stream(leaving).max().orElseThrow();
  }

  /** Refuses a span of counts that is too wide to work on. */
  public static void requireNarrow(long span) {
    if (span >= MOST_COUNTS) {
      throw new BadInputException("error.exact.wide", MOST_COUNTS);
    }
  }

  /**
   * The first species at each of some rising times. Whatever leaves the range is lost for good, so
   * the lost probability bounds the error.
   */
  public List<Distribution> at(double... times) {
    if (states * fastest * times[times.length - 1] > MOST_WORK) {
      throw new BadInputException("error.exact.long");
    }
    List<Distribution> found = new ArrayList<>();
    double[] chances = new double[states];
    chances[start] = 1;
    double now = 0;
    for (double time : times) {
      chances = evolve(chances, time - now);
      now = time;
      found.add(marginal(chances, Math.abs(1 - Arrays.stream(chances).sum())));
    }
    return found;
  }

  /** The chance of going from a row's state to a column's in a time. For small ranges only. */
  public RealMatrix propagator(double time) {
    int squarings = Math.max(0, Math.getExponent(fastest * time) + 1);
    double[][] rows = new double[states][states];
    for (int state = 0; state < states; state++) {
      rows[state][state] = 1;
      rows[state] = evolve(rows[state], Math.scalb(time, -squarings));
    }
    for (int i = 0; i < squarings; i++) {
      rows = MatrixSquare.of(rows);
    }
    return MatrixUtils.createRealMatrix(rows);
  }

  /**
   * The long-run distribution when nothing may leave the range, by the elimination of {@link
   * MasterEquation} within a band.
   *
   * @param errorPerEdge what the probability of the top count is multiplied by to bound the error
   */
  public Distribution steady(double errorPerEdge) {
    // Entry width + d of a state's row is its rate to the state d further on.
    double[][] band = new double[states][2 * width + 1];
    boolean[] reached = reachable();
    for (int state = 0; state < states; state++) {
      for (int index = 0; index < rate.length; index++) {
        if (reached[state] && holds(state + shift[index])) {
          band[state][width + shift[index]] += rate[index][state];
        }
      }
    }
    int lowest = states - 1;
    while (!reached[lowest] || eliminate(band, lowest)) {
      lowest--;
    }
    double[] share = new double[states];
    share[lowest] = 1;
    for (int state = lowest + 1; state < states; state++) {
      for (int back = 1; back <= Math.min(width, state); back++) {
        share[state] += share[state - back] * band[state - back][width + back];
      }
      if (share[state] > RESCALE_AT) {
        double scale = 1 / share[state];
        for (int earlier = lowest; earlier <= state; earlier++) {
          share[earlier] *= scale;
        }
      }
    }
    double total = Arrays.stream(share).sum();
    Arrays.setAll(share, state -> share[state] / total);
    return marginal(share, errorPerEdge * Arrays.stream(share, states - width, states).sum());
  }

  /** Removes a state, unless it never leads to an earlier one. */
  private boolean eliminate(double[][] band, int last) {
    int reach = Math.min(width, last);
    double down = Arrays.stream(band[last], width - reach, width).sum();
    for (int from = 1; from <= reach && down > 0; from++) {
      band[last - from][width + from] /= down;
      for (int to = 1; to <= reach; to++) {
        band[last - from][width + from - to] +=
            band[last - from][width + from] * band[last][width - to];
      }
    }
    return down > 0;
  }

  private boolean[] reachable() {
    boolean[] reached = new boolean[states];
    Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
    reached[start] = true;
    while (!waiting.isEmpty()) {
      int state = waiting.pop();
      for (int index = 0; index < rate.length; index++) {
        int to = state + shift[index];
        if (rate[index][state] > 0 && holds(to) && !reached[to]) {
          reached[to] = true;
          waiting.push(to);
        }
      }
    }
    return reached;
  }

  private boolean holds(int state) {
    return state >= 0 && state < states;
  }

  /** Jensen's uniformisation: a Poisson number of steps of a chain that may stand still. */
  private double[] evolve(double[] from, double time) {
    int pieces = (int) Math.ceil(fastest * time / STEPS_AT_ONCE);
    double[] sum = from;
    for (int piece = 0; piece < pieces; piece++) {
      double mean = fastest * time / pieces;
      double[] term = sum;
      sum = new double[states];
      double weight = Math.exp(-mean);
      for (int steps = 0; steps < mean || weight > NEGLIGIBLE; weight *= mean / ++steps) {
        for (int state = 0; state < states; state++) {
          sum[state] += weight * term[state];
        }
        term = step(term);
      }
    }
    return sum;
  }

  private double[] step(double[] from) {
    double[] to = new double[states];
    double tick = 1 / fastest;
    for (int state = 0; state < states; state++) {
      to[state] = from[state] * (fastest - leaving[state]) * tick;
    }
    for (int index = 0; index < rate.length; index++) {
      int by = shift[index];
      for (int state = Math.max(0, -by); state < Math.min(states, states - by); state++) {
        to[state + by] += from[state] * rate[index][state] * tick;
      }
    }
    return to;
  }

  private Distribution marginal(double[] chances, double error) {
    double[] byCount = new double[states / width];
    for (int state = 0; state < states; state++) {
      byCount[state / width] += chances[state];
    }
    return new Distribution(low, byCount, error);
  }
}
