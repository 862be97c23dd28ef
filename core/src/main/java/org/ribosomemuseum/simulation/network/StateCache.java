package org.ribosomemuseum.simulation.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ribosomemuseum.simulation.engine.Dartboard;

/**
 * Speeds up a long {@link NetworkRun} that keeps coming back to the same few thousand states. It
 * remembers each state's rates and where its reactions led, and so works out no rate twice. Every
 * event is still drawn, from the same numbers, and the run is the same to the last bit.
 *
 * <p>A state's exits, one for each reaction that can happen in it, lie side by side. The place of
 * the first stands for the state.
 */
final class StateCache {
  private static final int UNKNOWN = -1;
  private static final int LONGEST_GLIDE = 1 << 17;
  private static final int ROOM = 30_000;

  /** Where a run stands: the time of its last event, and the draw of its next. */
  record Position(double time, double delay, double dart, int reaction) {}

  private final Wiring wiring;
  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential exponential;
  private final Map<List<Long>, Integer> states = new HashMap<>();
  private double[] totalOf = {};
  private long[] rateUpTo = {};
  private int[] reactionOf = {};
  private int[] targetOf = {};
  private final long[] firings;
  private int used;
  private int lastExit = UNKNOWN;
  private int followed;

  StateCache(Wiring wiring, UniformRandomProvider random, ZigguratSampler.Exponential exponential) {
    this.wiring = wiring;
    this.random = random;
    this.exponential = exponential;
    firings = new long[wiring.reactions.length];
  }

  boolean isFull() {
    return used > ROOM;
  }

  /** How many events the last {@link #follow} fired. */
  int followed() {
    return followed;
  }

  /**
   * Fires events for as long as it knows where they lead, and changes the counts.
   *
   * @param continuing whether exactly one event has been fired since it last returned
   */
  Position follow(
      Position from, long[] counts, RateSums rates, boolean continuing, double end, long most) {
    List<Long> key = Arrays.stream(wiring.read).mapToObj(species -> counts[species]).toList();
    int exit = states.computeIfAbsent(key, unseen -> add(rates));
    if (continuing) {
      targetOf[lastExit] = exit;
    }
    while (reactionOf[exit] != from.reaction()) {
      exit++;
    }
    Position to =
        glide(from, exit, end, (int) Math.min(Math.min(most, LONGEST_GLIDE), headroom(counts)));
    for (int reaction = 0; reaction < firings.length; reaction++) {
      Reaction fired = wiring.reactions[reaction];
      for (int i = 0; i < fired.changed.length; i++) {
        counts[fired.changed[i]] += firings[reaction] * fired.steps[i];
      }
      firings[reaction] = 0;
    }
    return to;
  }

  private Position glide(Position from, int first, double end, int most) {
    double time = from.time();
    double wait = from.delay();
    double dart = from.dart();
    int exit = first;
    int fired = 0;
    for (; fired < most && time + wait <= end && targetOf[exit] != UNKNOWN; fired++) {
      firings[reactionOf[exit]]++;
      time += wait;
      int state = targetOf[exit];
      wait = exponential.sample() / totalOf[state];
      dart = random.nextDouble();
      exit = Dartboard.find(rateUpTo, state, dart * totalOf[state]);
    }
    followed = fired;
    lastExit = exit;
    return new Position(time, wait, dart, reactionOf[exit]);
  }

  /** How many events surely keep in bounds the counts that are no part of a state. */
  private long headroom(long[] counts) {
    double events = Long.MAX_VALUE;
    for (Reaction reaction : wiring.reactions) {
      for (int i = 0; i < reaction.changed.length; i++) {
        int species = reaction.changed[i];
        if (Arrays.binarySearch(wiring.read, species) < 0) {
          double bound = (double) (reaction.steps[i] > 0 ? wiring.most : wiring.least);
          events = Math.min(events, (bound - (double) counts[species]) / reaction.steps[i]);
        }
      }
    }
    return (long) events;
  }

  private int add(RateSums rates) {
    makeRoom();
    int state = used;
    int exit = state;
    double sum = 0;
    for (int reaction = 0; reaction < firings.length; reaction++) {
      if (rates.rate(reaction) > 0) {
        sum += rates.rate(reaction);
        reactionOf[exit] = reaction;
        rateUpTo[exit++] = Dartboard.bound(sum);
      }
    }
    totalOf[state] = sum;
    used += Dartboard.width(exit - state);
    return state;
  }

  private void makeRoom() {
    int before = totalOf.length;
    if (used + Dartboard.width(firings.length) > before) {
      int size = Math.max(256, 2 * before);
      totalOf = Arrays.copyOf(totalOf, size);
      reactionOf = Arrays.copyOf(reactionOf, size);
      rateUpTo = Arrays.copyOf(rateUpTo, size);
      targetOf = Arrays.copyOf(targetOf, size);
      Arrays.fill(rateUpTo, before, size, Dartboard.NEVER);
      Arrays.fill(targetOf, before, size, UNKNOWN);
    }
  }
}
