package org.ribosomemuseum.view.app;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.InUseException;
import org.ribosomemuseum.game.contest.RefusedException;
import org.ribosomemuseum.simulation.jobs.FrameJobRunner;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.jobs.JobRunner;
import org.ribosomemuseum.simulation.jobs.Task;
import org.ribosomemuseum.text.BadInputException;

/** Waits for one slow thing at a time in the background, while the player is told to wait. */
final class BackgroundTasks {
  /** A quiet wait goes unmentioned for about half a second. */
  private static final int QUIET_FRAMES = 30;

  private static final long NANOS_A_FRAME = 6_000_000;

  private record Wait(String busy, BooleanSupplier isOver, Runnable then) {}

  private final JobRunner jobs;
  private final NoticeBanner notices;
  private @Nullable Wait current;
  private int quietFramesLeft;
  private @Nullable String destination;

  BackgroundTasks(JobRunner jobs, NoticeBanner notices) {
    this.jobs = jobs;
    this.notices = notices;
  }

  /** The work returns what to do with its result, between two frames. */
  void start(String busy, Supplier<Runnable> work) {
    start(busy, Job.whole(work));
  }

  /** The same for work that comes in slices. */
  void start(String busy, Job<Runnable> work) {
    if (!isBusy()) {
      Task<Runnable> task = jobs.start(work);
      awaitAloud(new Wait(busy, task::isDone, () -> task.await().run()));
    }
  }

  /** The same for work on what the screens use too, which no other thread may touch. */
  void startBetweenFrames(String busy, Job<Runnable> work) {
    if (!isBusy()) {
      FrameJobRunner runner = new FrameJobRunner();
      Task<Runnable> task = runner.start(work);
      BooleanSupplier isOver =
          () -> {
            long began = System.nanoTime();
            runner.work(() -> System.nanoTime() - began < NANOS_A_FRAME);
            return task.isDone();
          };
      awaitAloud(new Wait(busy, isOver, () -> task.await().run()));
    }
  }

  /** Names the screen that the wait in hand will open, if there is a wait. */
  void leadTo(String fragment) {
    destination = current == null ? null : fragment;
  }

  @Nullable String destination() {
    return destination;
  }

  /** For when the player has gone somewhere else. */
  void dropQuietWait() {
    if (!isBusy()) {
      setWait(null);
    }
  }

  /**
   * For work that is under way, and is usually short. While it is quiet, another may replace it.
   */
  void awaitQuietly(String busy, BooleanSupplier isOver, Runnable then) {
    if (!isBusy()) {
      setWait(new Wait(busy, isOver, then));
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
      setWait(null);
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

  private void awaitAloud(Wait wait) {
    setWait(wait);
    quietFramesLeft = 0;
    notices.setBusy(wait.busy());
  }

  private void setWait(@Nullable Wait wait) {
    current = wait;
    destination = null;
  }
}
