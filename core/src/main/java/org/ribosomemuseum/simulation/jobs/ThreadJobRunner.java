package org.ribosomemuseum.simulation.jobs;

/** Gives each job a thread, which does not keep the program alive. */
public final class ThreadJobRunner implements JobRunner {
  @Override
  public <T> Task<T> start(Job<T> job) {
    Task<T> task = new Task<>(job);
    Thread thread = new Thread(task::runToEnd, "job");
    thread.setDaemon(true);
    thread.start();
    return task;
  }
}
