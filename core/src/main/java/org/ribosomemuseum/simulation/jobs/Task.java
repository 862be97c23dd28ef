package org.ribosomemuseum.simulation.jobs;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A job that has been started. Any thread may ask how it stands, or help it on. */
public final class Task<T> {
  private final Job<T> job;
  private volatile @Nullable T result;
  private volatile @Nullable Throwable failure;
  private volatile boolean cancelled;

  Task(Job<T> job) {
    this.job = job;
  }

  public boolean isDone() {
    return result != null || failure != null || cancelled;
  }

  /** The result, once there is one. Whatever the job threw is thrown here. */
  public Optional<T> poll() {
    Throwable thrown = failure;
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    return Optional.ofNullable(result);
  }

  /** Does what is left of the job on the calling thread, so it needs no other to be running. */
  public T await() {
    runToEnd();
    return poll().orElseThrow(CancellationException::new);
  }

  /** No further slice is begun. */
  public void cancel() {
    cancelled = true;
  }

  void runToEnd() {
    while (!isDone()) {
      runSlice();
    }
  }

  synchronized void runSlice() {
    if (!isDone()) {
      try {
        result = job.step().orElse(null);
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      }
    }
  }
}
