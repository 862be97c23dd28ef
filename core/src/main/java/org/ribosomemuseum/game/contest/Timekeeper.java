package org.ribosomemuseum.game.contest;

import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ribosomemuseum.game.contest.Status.Flag;
import org.ribosomemuseum.game.contest.Status.Phase;

/**
 * Keeps a class's clock, and moves it from phase to phase. Reading never waits, and a round ends at
 * zero whether or not anything is called then.
 */
public final class Timekeeper {
  private static final long LONGEST_ROUND = 2 * 3_600_000;

  /** A status, and the clock's reading when it held. */
  private record PhaseStart(Status status, long millis) {}

  private final ClassFile file;
  private final LongSupplier clock;
  private final Supplier<Plan> plan;
  private volatile PhaseStart phaseStart;

  /** A round that was cut off comes back paused, with the time that it had left. */
  Timekeeper(ClassFile file, Status stored, Supplier<Plan> plan, LongSupplier clock) {
    this.plan = plan;
    this.file = file;
    this.clock = clock;
    phaseStart =
        new PhaseStart(
            stored.with(Flag.PAUSED, stored.phase() == Phase.ROUND).with(Flag.CLOSED, false),
            clock.getAsLong());
  }

  public Status status() {
    PhaseStart last = phaseStart;
    return last.status.after(clock.getAsLong() - last.millis, plan.get());
  }

  public void set(Flag flag, boolean on) {
    change(now -> (flag == Flag.PAUSED ? inRound(now) : now).with(flag, on));
  }

  public void addTime(long millis) {
    change(now -> inRound(now).lasting(Math.min(LONGEST_ROUND, now.length() + millis)));
  }

  /** Goes on, if the class is still where it was seen to be: so a double click is one step. */
  void advance(Predicate<Status> seen) {
    change(now -> seen.test(now) ? next(now, plan.get()) : now);
  }

  /** Stores the time left, if it has changed. */
  void keep() {
    if (phaseStart.status.isRunning()) {
      change(now -> now);
    }
  }

  private synchronized void change(UnaryOperator<Status> how) {
    long millis = clock.getAsLong();
    Status changed = how.apply(phaseStart.status.after(millis - phaseStart.millis, plan.get()));
    file.save(changed);
    phaseStart = new PhaseStart(changed, millis);
  }

  private static Status inRound(Status now) {
    if (now.phase() != Phase.ROUND) {
      throw new RefusedException(RefusedException.Reason.NOT_NOW);
    }
    return now;
  }

  private static Status next(Status now, Plan plan) {
    return switch (now.phase()) {
      case LOBBY, STANDINGS -> now.begun(plan);
      case ROUND -> now.ended(plan);
      case COLLECTING -> now.in(Phase.REVEAL);
      case REVEAL -> now.in(now.round() < plan.tasks().size() ? Phase.STANDINGS : Phase.PODIUM);
      case PODIUM -> now;
    };
  }
}
