package org.ribosomemuseum.view.app;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.InUseException;
import org.ribosomemuseum.game.contest.RefusedException;
import org.ribosomemuseum.text.BadInputException;

/** Does one slow thing at a time on another thread, while the player is told to wait. */
final class BackgroundTasks {
  private final NoticeBanner notices;
  private @Nullable CompletableFuture<Runnable> running;

  BackgroundTasks(NoticeBanner notices) {
    this.notices = notices;
  }

  /** The work returns what to do with its result, between two frames. */
  void start(String busy, Supplier<Runnable> work) {
    if (running == null) {
      notices.setBusy(busy);
      running = CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }
  }

  boolean isBusy() {
    return running != null;
  }

  /** Finishes a task that is done, or says why it was refused. */
  void afterFrame() {
    if (running != null && running.isDone()) {
      CompletableFuture<Runnable> done = running;
      running = null;
      notices.setBusy("");
      try {
        done.join().run();
      } catch (CompletionException e) {
        Throwable cause = e.getCause();
        if (!(cause instanceof BadInputException
            || cause instanceof RefusedException
            || cause instanceof InUseException)) {
          throw e;
        }
        notices.add(String.valueOf(cause.getMessage()));
      }
    }
  }
}
