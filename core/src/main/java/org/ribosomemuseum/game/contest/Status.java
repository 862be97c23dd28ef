package org.ribosomemuseum.game.contest;

import java.util.HashSet;
import java.util.Set;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Where a class has got to.
 *
 * @param round from 1, or 0 in the lobby
 * @param length the round's milliseconds, with any that were added
 * @param step each step of a question has the clock to itself
 */
public record Status(
    Phase phase, int round, long length, long elapsed, Set<Flag> flags, @Internal Step step) {
  /** The steps of a class. Those from ROUND to STANDINGS come once for each round. */
  public enum Phase {
    LOBBY,
    ROUND,
    /** Time is up, and solution codes are still being handed in. */
    COLLECTING,
    REVEAL,
    STANDINGS,
    PODIUM;

    /** Whether the round's entries and its curve may be shown. */
    public boolean isRevealed() {
      return compareTo(REVEAL) >= 0;
    }
  }

  /** What the instructor has switched on. */
  public enum Flag {
    PAUSED,
    HIDDEN,
    LOCKED,
    BY_CODES,
    CLOSED
  }

  /** How far a question has got. A round that asks none stays at NONE. */
  @Internal
  public enum Step {
    NONE(1),
    VOTE(0.25),
    TALK(0.5),
    VOTE_AGAIN(0.25);

    private final double shareOfRound;

    Step(double shareOfRound) {
      this.shareOfRound = shareOfRound;
    }

    long millisIn(Plan plan) {
      return Math.round(shareOfRound * plan.roundMillis());
    }
  }

  static final Status OPENING = new Status(Phase.LOBBY, 0, 0, 0, Set.of());

  private static final long LONGEST_FREEZE = 30_000;

  @Internal
  public Status {
    flags = Set.copyOf(flags);
  }

  public Status(Phase phase, int round, long length, long elapsed, Set<Flag> flags) {
    this(phase, round, length, elapsed, flags, Step.NONE);
  }

  /** How many rounds are over and have been shown. */
  @Internal
  public int roundsRevealed() {
    return phase.isRevealed() ? round : Math.max(0, round - 1);
  }

  public boolean is(Flag flag) {
    return flags.contains(flag);
  }

  public boolean isRunning() {
    return phase == Phase.ROUND && !is(Flag.PAUSED);
  }

  public long left() {
    return length - elapsed;
  }

  /** The board stands still for the last quarter of a round, or half a minute if that is less. */
  public long freezesAt() {
    return length - Math.min(LONGEST_FREEZE, length / 4);
  }

  Status with(Flag flag, boolean on) {
    Set<Flag> changed = new HashSet<>(flags);
    if (on) {
      changed.add(flag);
    } else {
      changed.remove(flag);
    }
    return new Status(phase, round, length, elapsed, changed, step);
  }

  Status in(Phase changed) {
    return new Status(changed, round, length, elapsed, flags, step);
  }

  Status lasting(long millis) {
    return new Status(phase, round, millis, elapsed, flags, step);
  }

  /** The start of the next round. */
  Status begun(Plan plan) {
    Step first = plan.task(round + 1).kind() == RoundTask.Kind.QUESTION ? Step.VOTE : Step.NONE;
    return new Status(Phase.ROUND, round + 1, first.millisIn(plan), 0, flags, first);
  }

  /** The round ends here, at zero, or its question goes on to the next step. */
  Status ended(Plan plan) {
    Status going = with(Flag.PAUSED, false);
    if (step == Step.VOTE || step == Step.TALK) {
      Step next = step == Step.VOTE ? Step.TALK : Step.VOTE_AGAIN;
      return new Status(phase, round, next.millisIn(plan), 0, going.flags, next);
    }
    boolean collects = is(Flag.BY_CODES) && step == Step.NONE;
    return going.lasting(elapsed).in(collects ? Phase.COLLECTING : Phase.REVEAL);
  }

  Status after(long millis, Plan plan) {
    if (!isRunning()) {
      return this;
    }
    long passed = Math.min(left(), millis);
    Status later = new Status(phase, round, length, elapsed + passed, flags, step);
    return later.left() > 0 ? later : later.ended(plan).after(millis - passed, plan);
  }
}
