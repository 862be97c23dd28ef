package org.ribosomemuseum.view.app;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.InUseException;
import org.ribosomemuseum.game.contest.RefusedException;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.jobs.JobRunner;
import org.ribosomemuseum.simulation.jobs.Task;
import org.ribosomemuseum.text.BadInputException;

/** Does one slow thing at a time in the background, while the player is told to wait. */
final class BackgroundTasks {
  private final JobRunner jobs;
  private final NoticeBanner notices;
  private @Nullable Task<Runnable> running;

  BackgroundTasks(JobRunner jobs, NoticeBanner notices) {
    this.jobs = jobs;
    this.notices = notices;
  }

  /** The work returns what to do with its result, between two frames. */
  void start(String busy, Supplier<Runnable> work) {
    if (running == null) {
      notices.setBusy(busy);
      running = jobs.start(Job.whole(work));
    }
  }

  boolean isBusy() {
    return running != null;
  }

  /** Finishes a task that is done, or says why it was refused. */
  void afterFrame() {
    if (running != null && running.isDone()) {
      Task<Runnable> done = running;
      running = null;
      notices.setBusy("");
      try {
        done.await().run();
      } catch (BadInputException | RefusedException | InUseException refusal) {
        notices.add(String.valueOf(refusal.getMessage()));
      }
    }
  }
}
