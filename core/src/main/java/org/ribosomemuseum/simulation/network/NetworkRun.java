package org.ribosomemuseum.simulation.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.engine.Draw;

/**
 * Gillespie's direct method (J. Phys. Chem. 81:2340, 1977) on a network.
 *
 * <p>The next event is always drawn already, and is kept across a stop. So a run is the same
 * however it is stepped.
 */
public final class NetworkRun {
  /** In place of the next reaction, when the rates are unusable. */
  private static final int BROKEN = -1;

  /** A shortcut costs about as much as so many events each time it is entered. */
  private static final int WORTH_THE_CACHE = 64;

  /**
   * Past this product of time and total rate, a mean wait is under 64 of the clock's last digit.
   */
  private static final double COARSE = 0x1p46;

  private final Wiring wiring;
  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential exponential;
  private final long[] counts;
  private final RateSums rates;
  private double time;
  private double resumed;
  private double nextWait;

  /**
   * Where the clock is coarse, how far the event in hand falls before the time that it is given.
   */
  private double early;

  private double dart;
  private int next;

  // A shortcut repays its making only in a long run. One that fills up is dropped for a while.
  private @Nullable StateCache cache;
  private long untilCache = 1 << 15;
  private long nextCacheDelay = 1 << 20;

  public NetworkRun(Network network, UniformRandomProvider random) {
    this(new Wiring(network), network.startCounts(), random);
  }

  /** It works on the very counts that it is given. Whoever changes them calls {@link #resumeAt}. */
  public NetworkRun(Wiring wiring, long[] counts, UniformRandomProvider random) {
    this.wiring = wiring;
    this.counts = counts;
    this.random = random;
    exponential = ZigguratSampler.Exponential.of(random);
    rates = new RateSums(wiring.reactions.length);
    resumeAt(0);
  }

  public long count(int species) {
    return counts[species];
  }

  public long[] counts() {
    return counts.clone();
  }

  /** The time of the last event. */
  public double time() {
    return time;
  }

  /** When it started, or last went on after a change from outside. */
  public double resumed() {
    return resumed;
  }

  /** How often anything happens, in the present state. */
  public double totalRate() {
    return rates.total();
  }

  /** When the next event falls due: never, if nothing can happen. */
  public double nextTime() {
    return time + nextWait;
  }

  /**
   * Makes the next event happen, and returns the index of its reaction. Throws {@link
   * HaltException}, and changes nothing, if the run cannot go on.
   */
  public int fire() {
    if (nextWait == Double.POSITIVE_INFINITY) {
      throw new IllegalStateException("Nothing can happen at " + Arrays.toString(counts));
    }
    int fired = next;
    if (fired == BROKEN) {
      throw unusableRate();
    }
    apply(fired);
    time += nextWait;
    drawAfter(wiring.disturbed[fired]);
    return fired;
  }

  /** Fires the events at or before a finite time, up to a number of them. Returns how many. */
  public long runUntil(double end, long most) {
    long fired = 0;
    if (cache != null
        && !wasResumedLately()
        && (end - time) * rates.total() > WORTH_THE_CACHE) {
      fired = take(cache, end, most);
    }
    for (; fired < most && time + nextWait <= end; fired++) {
      fire();
    }
    untilCache -= fired;
    if (untilCache <= 0 && cache == null && wiring.reactions.length <= RateSums.FEW) {
      cache = new StateCache(wiring, random, exponential);
    }
    return fired;
  }

  /**
   * Goes on after a change from outside. The event in hand is drawn again, as waits have no memory.
   */
  public void resumeAt(double now) {
    time = now;
    resumed = now;
    early = 0;
    dropCache();
    drawAfter(wiring.everyRate);
  }

  /** The numbers behind the next event, unless there is none. */
  public Optional<Draw> draw(boolean overtaken) {
    if (next == BROKEN || nextWait == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    List<Draw.Choice> options =
        Arrays.stream(wiring.everyRate)
            .filter(index -> rates.rate(index) > 0)
            .mapToObj(index -> new Draw.Choice(index, rates.rate(index)))
            .toList();
    return Optional.of(new Draw(options, nextWait, dart, next, overtaken));
  }

  void set(double now, int species, long count) {
    counts[species] = count;
    resumeAt(now);
  }

  UniformRandomProvider random() {
    return random;
  }

  /** Follows a shortcut as far as it goes, fires one event itself, and tells it where that led. */
  private long take(StateCache known, double end, long most) {
    long fired = 0;
    while (fired < most && time + nextWait <= end && next != BROKEN) {
      if (known.isFull()) {
        dropCache();
        break;
      }
      StateCache.Position reached =
          known.follow(
              new StateCache.Position(time, nextWait, dart, next),
              counts,
              rates,
              fired > 0,
              end,
              most - fired);
      time = reached.time();
      nextWait = reached.delay();
      dart = reached.dart();
      next = reached.reaction();
      fired += known.followed();
      update(wiring.everyRate);
      if (fired < most && time + nextWait <= end) {
        fire();
        fired++;
      }
    }
    return fired;
  }

  private void dropCache() {
    if (cache != null) {
      cache = null;
      untilCache = nextCacheDelay;
      nextCacheDelay *= 4;
    }
  }

  private void update(int[] disturbed) {
    for (int reaction : disturbed) {
      rates.set(reaction, wiring.reactions[reaction].rate(counts));
    }
  }

  private void apply(int fired) {
    int[] changed = wiring.reactions[fired].changed;
    int[] steps = wiring.reactions[fired].steps;
    for (int i = 0; i < changed.length; i++) {
      long count = counts[changed[i]] + steps[i];
      if (count < wiring.least || count > wiring.most) {
        for (int done = 0; done < i; done++) {
          counts[changed[done]] -= steps[done];
        }
        throw new HaltException(fired, changed[i], (double) count);
      }
      counts[changed[i]] = count;
    }
  }

  private void drawAfter(int[] disturbed) {
    update(disturbed);
    double total = rates.total();
    if (total >= Double.MIN_NORMAL && total <= Double.MAX_VALUE) {
      nextWait = exponential.sample() / total;
      if (wasResumedLately() && (early != 0 || time * total > COARSE)) {
        fitWaitToClock();
      }
      dart = random.nextDouble();
      // A dart below 1 stays below the total when it is scaled.
      next = rates.find(dart * total);
    } else if (total < Double.MIN_NORMAL) {
      nextWait = Double.POSITIVE_INFINITY;
    } else {
      nextWait = 0;
      next = BROKEN;
    }
  }

  /**
   * Only then can rounded waits matter. Later they are at most a part in 10^4 of the time since,
   * even over 1e11 events.
   */
  private boolean wasResumedLately() {
    return time < 2 * resumed;
  }

  /** Rounds the wait up, and takes the excess off the next, so that no time is lost or gained. */
  private void fitWaitToClock() {
    double wait = nextWait - early;
    double due = Math.max(time, time + wait);
    nextWait = (due - time < wait ? Math.nextUp(due) : due) - time;
    early = Double.isFinite(nextWait) ? nextWait - wait : 0;
  }

  private HaltException unusableRate() {
    int worst =
        Arrays.stream(wiring.everyRate)
            .boxed()
            .max(Comparator.comparingDouble(rates::rate))
            .orElseThrow();
    return new HaltException(worst, -1, wiring.reactions[worst].rate(counts));
  }
}
