package org.ribosomemuseum.simulation.batch;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.engine.Crew;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.statistics.RowSink;
import org.ribosomemuseum.simulation.statistics.Samples;

/**
 * Many independent runs to a time. Their samples and results are handed on in the order of the
 * runs, so every sum is the same to the last bit however the work is shared out.
 */
@Internal
public final class RunBatch<R> {
  private record Finished<R>(Samples samples, R result) {}

  private final int runs;
  private final double end;
  private final Sampling sampling;
  private final IntFunction<BatchRun<R>> start;
  private final Consumer<R> collector;

  /**
   * @param start makes the run of an index, on any thread
   * @param collector takes each run's result, after its samples have gone to their sink
   */
  public RunBatch(
      int runs,
      double end,
      Sampling sampling,
      IntFunction<BatchRun<R>> start,
      Consumer<R> collector) {
    this.runs = runs;
    this.end = end;
    this.sampling = sampling;
    this.start = start;
    this.collector = collector;
  }

  /** Does all the runs on a crew's threads, and tells it how far they have come. */
  public void runOn(Crew crew) {
    crew.inOrder(
        runs,
        (sampling.expectedRows() + 1) * sampling.columns(),
        index -> runWhole(index, crew),
        finished -> {
          finished.samples().addRowsTo(sampling.sink());
          collector.accept(finished.result());
        });
  }

  /**
   * The runs one after another, with no thread. The job's result is how many were done.
   *
   * @param enough asked after each run, to leave out the rest
   */
  public Job<Integer> inSlices(BooleanSupplier enough) {
    return new Job<>() {
      private int done;
      private @Nullable RunInProgress current;

      @Override
      public Optional<Integer> step() {
        if (done == runs) {
          return Optional.of(done);
        }
        if (current == null) {
          current = new RunInProgress(done, sampling.sink());
        }
        if (!current.advance()) {
          return Optional.empty();
        }
        collector.accept(current.run.finish());
        current = null;
        done++;
        return enough.getAsBoolean() ? Optional.of(done) : Optional.empty();
      }
    };
  }

  private Finished<R> runWhole(int index, Crew crew) {
    Samples samples = new Samples(sampling.columns());
    // A lone run waits for no other. It may be a whole colony, whose rows would not fit in memory.
    RunInProgress current = new RunInProgress(index, runs == 1 ? sampling.sink() : samples::add);
    while (!current.advance()) {
      if (current.midway) {
        crew.report(index, current.run.progress());
      }
    }
    return new Finished<>(samples, current.run.finish());
  }

  /** A run, and its place among the rows. */
  private final class RunInProgress {
    private final BatchRun<R> run;
    private final RowSink sink;
    private int row;
    private double rowTime = sampling.timeOfRow().applyAsDouble(0);

    /** Whether the last slice ran out before it reached a row or the end. */
    private boolean midway;

    RunInProgress(int index, RowSink sink) {
      run = start.apply(index);
      this.sink = sink;
    }

    /** Does one slice, and returns whether the run is at its end. */
    boolean advance() {
      midway = !run.advanceTowards(Math.min(rowTime, end));
      if (midway) {
        return false;
      }
      if (rowTime > end || !run.sample(row, rowTime, sink)) {
        return true;
      }
      rowTime = sampling.timeOfRow().applyAsDouble(++row);
      return false;
    }
  }
}
