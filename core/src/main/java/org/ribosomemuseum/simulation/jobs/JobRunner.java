package org.ribosomemuseum.simulation.jobs;

/** Where jobs run while the caller gets on with something else. */
public interface JobRunner {
  <T> Task<T> start(Job<T> job);
}
