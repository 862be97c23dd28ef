package org.ribosomemuseum.simulation.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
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
  private static final int LONGEST_WALK = 1 << 17;
  private static final int ROOM = 30_000;
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  /** The counts that any rate reads. */
  private static final class Key {
    private final long[] counts;

    Key(long[] counts) {
      this.counts = counts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(counts, key.counts);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long count : counts) {
        hash = (hash + count) * MIXER;
      }
      return Long.hashCode(hash);
    }
  }

  private final Wiring wiring;
  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential exponential;
  private final Map<Key, Integer> states = new HashMap<>();

  /** Filled in for each look-up, and never stored. */
  private final Key probe;

  private double[] totalOf = {};
  private long[] rateUpTo = {};
  private int[] reactionOf = {};
  private int[] targetOf = {};
  private final long[] firings;
  private int used;
  private int lastExit = UNKNOWN;

  StateCache(Wiring wiring, UniformRandomProvider random, ZigguratSampler.Exponential exponential) {
    this.wiring = wiring;
    this.random = random;
    this.exponential = exponential;
    probe = new Key(new long[wiring.read.length]);
    firings = new long[wiring.reactions.length];
  }

  boolean isFull() {
    return used > ROOM;
  }

  /**
   * Fires events for as long as it knows where they lead, and changes the counts. Returns how many.
   *
   * @param continuing whether exactly one event has been fired since it last returned
   */
  int follow(
      NextEvent next, long[] counts, Rates rates, boolean continuing, double end, long most) {
    int exit = stateOf(counts, rates);
    if (continuing) {
      targetOf[lastExit] = exit;
    }
    while (reactionOf[exit] != next.reaction) {
      exit++;
    }
    if (targetOf[exit] == UNKNOWN) {
      lastExit = exit;
      return 0;
    }
    int fired =
        walk(next, exit, end, (int) Math.min(Math.min(most, LONGEST_WALK), headroom(counts)));
    wiring.applyAll(firings, counts);
    return fired;
  }

  private int stateOf(long[] counts, Rates rates) {
    for (int i = 0; i < wiring.read.length; i++) {
      probe.counts[i] = counts[wiring.read[i]];
    }
    Integer known = states.get(probe);
    if (known != null) {
      return known;
    }
    int state = add(rates);
    states.put(new Key(probe.counts.clone()), state);
    return state;
  }

  private int walk(NextEvent next, int first, double end, int most) {
    double time = next.since;
    double wait = next.delay;
    double dart = next.dart;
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
    lastExit = exit;
    next.set(time, wait, dart, reactionOf[exit]);
    return fired;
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

  private int add(Rates rates) {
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
