package org.ribosomemuseum.game.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.text.BadInputException;

/** A player's time with one level: where the knobs stand, and the tries scored so far. */
public final class Attempt {
  private final Level level;
  private final CompletableFuture<Frontier> frontier;
  private final List<Try> tries;
  private Try current;

  /** Picks up at the last of any earlier tries. Par and the curve are found on another thread. */
  public Attempt(Level level, List<Try> earlier) {
    this.level = level;
    tries = new ArrayList<>(earlier);
    current = tries.isEmpty() ? new Try(level, level.startValues()) : tries.get(tries.size() - 1);
    frontier = CompletableFuture.supplyAsync(() -> Frontier.of(level));
  }

  /**
   * Solves a level on another thread and drops the result. Done while the window opens, it gets the
   * optimiser compiled, so that the first real level's par comes sooner.
   */
  public static void warmUp() {
    Thread thread =
        new Thread(
            () ->
                Frontier.of(
                    Collections.max(
                        Campaign.levels(),
                        Comparator.comparingInt(level -> level.knobs().size()))));
    thread.setDaemon(true);
    thread.start();
  }

  public Level level() {
    return level;
  }

  public Try current() {
    return current;
  }

  public void turn(int knob, double value) {
    current = current.with(knob, value);
  }

  /** Puts every knob where it is in another try. */
  public void goTo(Try other) {
    current = other;
  }

  /** Par and the curve, once they are ready. An impossible level is refused here. */
  public Optional<Frontier> frontier() {
    return frontier.isDone() ? Optional.of(awaitFrontier()) : Optional.empty();
  }

  public Frontier awaitFrontier() {
    try {
      return frontier.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof BadInputException cause ? cause : e;
    }
  }

  /** Makes the present setting a try. Returns whether it is new, and not one scored before. */
  public boolean score() {
    for (Try earlier : tries) {
      if (Arrays.equals(earlier.values(), current.values())) {
        current = earlier;
        return false;
      }
    }
    tries.add(current);
    return true;
  }

  public List<Try> tries() {
    return Collections.unmodifiableList(tries);
  }
}
