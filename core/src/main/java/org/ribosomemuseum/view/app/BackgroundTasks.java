package org.ribosomemuseum.view.app;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.InUseException;
import org.ribosomemuseum.game.contest.RefusedException;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.jobs.JobRunner;
import org.ribosomemuseum.simulation.jobs.Task;
import org.ribosomemuseum.text.BadInputException;

/** Waits for one slow thing at a time in the background, while the player is told to wait. */
final class BackgroundTasks {
  /** A quiet wait goes unmentioned for about half a second. */
  private static final int QUIET_FRAMES = 30;

  private record Wait(String busy, BooleanSupplier isOver, Runnable then) {}

  private final JobRunner jobs;
  private final NoticeBanner notices;
  private @Nullable Wait current;
  private int quietFramesLeft;

  BackgroundTasks(JobRunner jobs, NoticeBanner notices) {
    this.jobs = jobs;
    this.notices = notices;
  }

  /** The work returns what to do with its result, between two frames. */
  void start(String busy, Supplier<Runnable> work) {
    if (!isBusy()) {
      Task<Runnable> task = jobs.start(Job.whole(work));
      current = new Wait(busy, task::isDone, () -> task.await().run());
      quietFramesLeft = 0;
      notices.setBusy(busy);
    }
  }

  /**
   * For work that is under way, and is usually short. While it is quiet, another may replace it.
   */
  void awaitQuietly(String busy, BooleanSupplier isOver, Runnable then) {
    if (!isBusy()) {
      current = new Wait(busy, isOver, then);
      quietFramesLeft = QUIET_FRAMES;
    }
  }

  /** Whether the player has been told to wait. */
  boolean isBusy() {
    return current != null && quietFramesLeft == 0;
  }

  /** Finishes a wait that is over, or says why its work was refused. */
  void afterFrame() {
    Wait wait = current;
    if (wait == null) {
      return;
    }
    if (wait.isOver().getAsBoolean()) {
      current = null;
      notices.setBusy("");
      try {
        wait.then().run();
      } catch (BadInputException | RefusedException | InUseException refusal) {
        notices.add(String.valueOf(refusal.getMessage()));
      }
    } else if (quietFramesLeft > 0 && --quietFramesLeft == 0) {
      notices.setBusy(wait.busy());
    }
  }
}
