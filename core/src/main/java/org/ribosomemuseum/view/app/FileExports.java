package org.ribosomemuseum.view.app;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.jobs.Task;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.view.kit.widget.SaveEvent;

/** Saves what a player asks for without stalling a frame, and then tells them where it is. */
final class FileExports {
  private final Platform platform;
  private final NoticeBanner notices;
  private final Deque<SaveEvent> waiting = new ArrayDeque<>();
  private @Nullable Task<String> running;

  FileExports(Platform platform, NoticeBanner notices) {
    this.platform = platform;
    this.notices = notices;
  }

  void save(String name, String extension, byte[] bytes, String remark) {
    save(new SaveEvent(name, Map.of(extension, out -> out.write(bytes)), remark));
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
      try {
        notices.add(done.await());
      } catch (BadInputException refusal) {
        notices.add(refusal.getMessage());
      }
    }
    if (running == null && !waiting.isEmpty()) {
      SaveEvent next = waiting.remove();
      running = platform.jobs().start(Job.whole(() -> platform.save(next)));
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
