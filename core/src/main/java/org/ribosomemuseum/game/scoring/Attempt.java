package org.ribosomemuseum.game.scoring;

import java.util.List;
import java.util.Optional;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.simulation.jobs.ThreadJobRunner;

/**
 * A player's time with one level: where the knobs stand, and the tries scored so far.
 *
 * @deprecated the game no longer uses it. A script can score with {@link Try} and {@link Par}
 *     alone.
 */
@Deprecated
public final class Attempt {
  private final Level level;
  private final ChallengeAttempt<Try> attempt;

  /** Picks up at the last of any earlier tries. Par and the curve are found on another thread. */
  public Attempt(Level level, List<Try> earlier) {
    this.level = level;
    attempt = new ChallengeAttempt<>(new LevelChallenge(level), earlier, new ThreadJobRunner());
  }

  /** Solves a level on another thread and drops the result, which gets the search compiled. */
  public static void warmUp() {
    LevelChallenge.warmUp(new ThreadJobRunner());
  }

  public Level level() {
    return level;
  }

  public Try current() {
    return attempt.current();
  }

  public void turn(int knob, double value) {
    attempt.goTo(current().with(knob, value));
  }

  /** Puts every knob where it is in another try. */
  public void goTo(Try other) {
    attempt.goTo(other);
  }

  /** Par and the curve, once they are ready. An impossible level is refused here. */
  public Optional<Frontier> frontier() {
    return attempt.target().map(Attempt::frontierOf);
  }

  public Frontier awaitFrontier() {
    return frontierOf(attempt.awaitTarget());
  }

  /** Makes the present setting a try. Returns whether it is new, and not one scored before. */
  public boolean score() {
    return attempt.score();
  }

  public List<Try> tries() {
    return attempt.tries();
  }

  private static Frontier frontierOf(ChallengeAttempt.Target<Try> target) {
    return Frontier.of(new Par(target.par()), target.curve());
  }
}
