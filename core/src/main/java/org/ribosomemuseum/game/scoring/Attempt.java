package org.ribosomemuseum.game.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.ribosomemuseum.game.level.Level;

/** A player's time with one level: where the knobs stand, and the tries scored so far. */
public final class Attempt {
  private final Level level;
  private final CompletableFuture<Frontier> frontier;
  private final List<Try> tries = new ArrayList<>();
  private Try current;

  /** Starts working out par and the curve on another thread. */
  public Attempt(Level level) {
    this.level = level;
    current = new Try(level, level.startValues());
    frontier = CompletableFuture.supplyAsync(() -> Frontier.of(level));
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

  /** Par and the curve, once they are ready. */
  public Optional<Frontier> frontier() {
    return frontier.isDone() ? Optional.of(frontier.join()) : Optional.empty();
  }

  public Frontier awaitFrontier() {
    return frontier.join();
  }

  /** Records the present setting as a try, unless it was the last one already. */
  public void score() {
    if (tries.isEmpty() || !Arrays.equals(tries.get(tries.size() - 1).values(), current.values())) {
      tries.add(current);
    }
  }

  public List<Try> tries() {
    return Collections.unmodifiableList(tries);
  }
}
