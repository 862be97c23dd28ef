package org.ribosomemuseum.simulation.batch;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.statistics.RowSink;

/** One run of a {@link RunBatch}: all that differs from one kind of model to another. */
@Internal
public interface BatchRun<R> {
  /** So many events of a plain model take a few milliseconds at most. */
  int EVENTS_A_SLICE = 1 << 16;

  /** Goes one slice of the way to a time. Returns whether nothing is left to do before it. */
  boolean advanceTowards(double time);

  /** The share of the run that is done, from 0 to 1. */
  double progress();

  /** Gives a row's values at the time just reached. Returns false if the run ended before it. */
  boolean sample(int row, double time, RowSink sink);

  /** Called once, at the end. */
  R finish();
}
