package org.ribosomemuseum.simulation.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.engine.DirectMethod;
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

  /** Entering the cache costs about as much as so many events. */
  private static final int WORTH_THE_CACHE = 64;

  /** Fewer events than this do not repay asking how many are safe. */
  private static final int WORTH_SKIPPING_CHECKS = 16;

  /** Where few are safe, so many are fired with checks before it asks again. */
  private static final int CHECKED_STRETCH = 256;

  /**
   * Past this product of time and total rate, a mean wait is under 64 of the clock's last digit.
   */
  private static final double COARSE = 0x1p46;

  private final Wiring wiring;
  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential exponential;
  private final long[] counts;
  private final Rates rates;
  private final NextEvent next = new NextEvent();
  private double resumed;

  /**
   * Where the clock is coarse, how far the event in hand falls before the time that it is given.
   */
  private double early;

  // A cache repays its making only in a long run. One that fills up is dropped for a while.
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
    rates = Rates.of(wiring, counts);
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
    return next.since;
  }

  /** When it started, or last went on after a change from outside. */
  @Internal
  public double resumed() {
    return resumed;
  }

  /** How often anything happens, in the present state. */
  @Internal
  public double totalRate() {
    return rates.total();
  }

  /** When the next event falls due: never, if nothing can happen. */
  public double nextTime() {
    return next.time();
  }

  /**
   * Makes the next event happen, and returns the index of its reaction. Throws {@link
   * HaltException}, and changes nothing, if the run cannot go on.
   */
  public int fire() {
    if (next.delay == Double.POSITIVE_INFINITY) {
      throw new IllegalStateException("Nothing can happen at " + Arrays.toString(counts));
    }
    int fired = next.reaction;
    if (fired == BROKEN) {
      throw unusableRate();
    }
    rates.apply(fired);
    next.since += next.delay;
    drawNext();
    return fired;
  }

  /** Fires the events at or before a finite time, up to a number of them. Returns how many. */
  public long runUntil(double end, long most) {
    long fired =
        cache != null && expectsMoreThan(WORTH_THE_CACHE, end) ? follow(cache, end, most) : 0;
    while (fired < most && next.time() <= end) {
      if (rates instanceof RateRow row && expectsMoreThan(WORTH_SKIPPING_CHECKS, end)) {
        long safe = row.safeEvents();
        if (safe > WORTH_SKIPPING_CHECKS) {
          fired += fireUnchecked(row, end, Math.min(most - fired, safe));
          continue;
        }
      }
      fired += fireChecked(end, Math.min(most - fired, CHECKED_STRETCH));
    }
    untilCache -= fired;
    if (untilCache <= 0 && cache == null && wiring.table != null) {
      cache = new StateCache(wiring, random, exponential);
    }
    return fired;
  }

  /**
   * Goes on after a change from outside. The event in hand is drawn again, as waits have no memory.
   */
  public void resumeAt(double now) {
    next.since = now;
    resumed = now;
    early = 0;
    dropCache();
    rates.refresh();
    drawNext();
  }

  /** The numbers behind the next event, unless there is none. */
  public Optional<Draw> draw(boolean overtaken) {
    if (next.reaction == BROKEN || next.delay == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    List<Draw.Choice> options =
        Arrays.stream(wiring.everyRate)
            .filter(index -> rates.rate(index) > 0)
            .mapToObj(index -> new Draw.Choice(index, rates.rate(index)))
            .toList();
    return Optional.of(new Draw(options, next.delay, next.dart, next.reaction, overtaken));
  }

  void set(double now, int species, long count) {
    counts[species] = count;
    resumeAt(now);
  }

  UniformRandomProvider random() {
    return random;
  }

  /** The quick ways know nothing of a coarse clock, so they wait until that cannot matter. */
  private boolean expectsMoreThan(int events, double end) {
    return !wasResumedLately() && (end - next.since) * rates.total() > events;
  }

  private int fireChecked(double end, long most) {
    int fired = 0;
    for (; fired < most && next.time() <= end; fired++) {
      fire();
    }
    return fired;
  }

  /** The steps of {@link #fire}, for events that are known to be safe. */
  private int fireUnchecked(RateRow row, double end, long most) {
    // On local copies, which the JVM can keep in registers.
    double since = next.since;
    double delay = next.delay;
    double dart = next.dart;
    int reaction = next.reaction;
    int stride = (int) Math.min(most, DirectMethod.STRIDE);
    int fired = 0;
    for (; fired < stride && since + delay <= end; fired++) {
      // Another event is certain, so its numbers can be drawn while the last search is under way.
      double unitDelay = exponential.sample();
      dart = random.nextDouble();
      row.applyUnchecked(reaction);
      since += delay;
      delay = unitDelay / row.total();
      reaction = row.find(dart * row.total());
    }
    next.set(since, delay, dart, reaction);
    row.storeCounts();
    return fired;
  }

  /** Follows the cache as far as it goes, fires one event itself, and tells it where that led. */
  private long follow(StateCache known, double end, long most) {
    long fired = 0;
    while (fired < most && next.time() <= end && next.reaction != BROKEN) {
      if (known.isFull()) {
        dropCache();
        break;
      }
      int followed = known.follow(next, counts, rates, fired > 0, end, most - fired);
      if (followed > 0) {
        rates.refresh();
      }
      fired += followed;
      fired += fireChecked(end, Math.min(most - fired, 1));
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

  private void drawNext() {
    double total = rates.total();
    if (total >= Double.MIN_NORMAL && total <= Double.MAX_VALUE) {
      next.delay = exponential.sample() / total;
      if (wasResumedLately() && (early != 0 || next.since * total > COARSE)) {
        fitWaitToClock();
      }
      next.dart = random.nextDouble();
      // A dart below 1 stays below the total when it is scaled.
      next.reaction = rates.find(next.dart * total);
    } else if (total < Double.MIN_NORMAL) {
      next.delay = Double.POSITIVE_INFINITY;
    } else {
      next.delay = 0;
      next.reaction = BROKEN;
    }
  }

  /**
   * Only then can rounded waits matter. Later they are at most a part in 10^4 of the time since,
   * even over 1e11 events.
   */
  private boolean wasResumedLately() {
    return next.since < 2 * resumed;
  }

  /** Rounds the wait up, and takes the excess off the next, so that no time is lost or gained. */
  private void fitWaitToClock() {
    double wait = next.delay - early;
    double due = Math.max(next.since, next.since + wait);
    next.delay = (due - next.since < wait ? Math.nextUp(due) : due) - next.since;
    early = Double.isFinite(next.delay) ? next.delay - wait : 0;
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
