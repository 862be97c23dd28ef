package org.ribosomemuseum.simulation.jobs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/** Runs jobs with no thread of their own: they take turns in the time that a frame leaves over. */
public final class FrameJobRunner implements JobRunner {
  private final Deque<Task<?>> waiting = new ArrayDeque<>();

  @Override
  public <T> Task<T> start(Job<T> job) {
    Task<T> task = new Task<>(job);
    waiting.add(task);
    return task;
  }

  public boolean hasWork() {
    return !waiting.isEmpty();
  }

  /** Does slices while there is time left, and at least one. */
  public void work(BooleanSupplier timeLeft) {
    for (boolean more = true; more && !waiting.isEmpty(); more = timeLeft.getAsBoolean()) {
      Task<?> task = waiting.remove();
      task.runSlice();
      if (!task.isDone()) {
        waiting.add(task);
      }
    }
  }
}
