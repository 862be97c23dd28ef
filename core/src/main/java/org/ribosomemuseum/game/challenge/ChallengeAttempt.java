package org.ribosomemuseum.game.challenge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ribosomemuseum.simulation.jobs.JobRunner;
import org.ribosomemuseum.simulation.jobs.Task;

/** A player's time with one level: the answer in hand, the tries scored so far, and par. */
public final class ChallengeAttempt<A> {
  /** Par, and the best-possible curve through it. */
  public record Target<A>(A par, List<TradeOff> curve) {}

  private final Challenge<A> challenge;
  private final Task<Target<A>> target;
  private final List<A> tries;
  private A current;

  /** Picks up at the last of any earlier tries, and starts the search for par. */
  public ChallengeAttempt(Challenge<A> challenge, List<A> earlier, JobRunner jobs) {
    this.challenge = challenge;
    tries = new ArrayList<>(earlier);
    current = lastScored();
    target =
        jobs.start(
            challenge
                .findPar()
                .then(par -> challenge.tradeOffs(par).map(curve -> new Target<>(par, curve))));
  }

  /** An attempt whose only try is one that was handed in. */
  public static <A> ChallengeAttempt<A> of(Submission<A> handedIn, JobRunner jobs) {
    return new ChallengeAttempt<>(handedIn.challenge(), List.of(handedIn.answer()), jobs);
  }

  public Challenge<A> challenge() {
    return challenge;
  }

  public A current() {
    return current;
  }

  /** The latest try, or else what the player starts from. */
  public A lastScored() {
    return tries.isEmpty() ? challenge.start() : tries.get(tries.size() - 1);
  }

  public void goTo(A answer) {
    current = answer;
  }

  /** Whether the search for par has ended, one way or the other. */
  public boolean isSettled() {
    return target.isDone();
  }

  /** The target, once it has been found. An impossible level is refused here. */
  public Optional<Target<A>> target() {
    return target.poll();
  }

  public Target<A> awaitTarget() {
    return target.await();
  }

  /** It waits for par, if need be. */
  public int stars(A answer) {
    return challenge.stars(answer, awaitTarget().par());
  }

  /** Makes the present answer a try. Returns whether it is new, and not one scored before. */
  public boolean score() {
    SavedAnswer saved = challenge.save(current);
    for (A earlier : tries) {
      if (challenge.save(earlier).equals(saved)) {
        current = earlier;
        return false;
      }
    }
    tries.add(current);
    return true;
  }

  public List<A> tries() {
    return Collections.unmodifiableList(tries);
  }
}
