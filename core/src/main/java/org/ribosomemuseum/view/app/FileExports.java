package org.ribosomemuseum.view.app;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.jobs.Task;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.view.kit.widget.SaveEvent;

/** Saves what a player asks for without stalling a frame, and then tells them where it is. */
final class FileExports {
  private final AppContext context;
  private final Deque<SaveEvent> waiting = new ArrayDeque<>();
  private @Nullable Task<String> running;

  FileExports(AppContext context) {
    this.context = context;
  }

  void save(SaveEvent asked) {
    waiting.add(asked);
    afterFrame();
  }

  /** One after another, so that two never take the same name. */
  void afterFrame() {
    if (running != null && running.isDone()) {
      Task<String> done = running;
      running = null;
      context.complaining(() -> context.notices.add(done.await()));
    }
    if (running == null && !waiting.isEmpty()) {
      SaveEvent next = waiting.remove();
      running = context.platform.jobs().start(Job.whole(() -> context.platform.save(next)));
    }
  }

  /** Ends every save that was asked for, as the game is closing. */
  void finish() {
    while (running != null) {
      try {
        running.await();
      } catch (BadInputException unwritable) {
        // There is nobody left to tell.
      }
      afterFrame();
    }
  }
}
