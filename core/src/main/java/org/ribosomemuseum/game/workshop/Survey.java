package org.ribosomemuseum.game.workshop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.simulation.batch.RunBatch;
import org.ribosomemuseum.simulation.batch.RunEnding;
import org.ribosomemuseum.simulation.batch.Sampling;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.jobs.JobRunner;
import org.ribosomemuseum.simulation.jobs.Task;
import org.ribosomemuseum.simulation.kinetics.RateEquation;
import org.ribosomemuseum.simulation.kinetics.ReactorRun;
import org.ribosomemuseum.simulation.kinetics.Scheme;

/** Many runs of a model, and its rate equation, worked out in the background. */
public final class Survey {
  public static final int MOST_RUNS = 400;
  private static final int ROWS = 100;

  /** No further run is begun after this many events in all. */
  private static final long ENOUGH_EVENTS = 30_000_000;

  /**
   * What is known so far, each by reading.
   *
   * @param endings the value at the end of each run
   */
  public record Findings(
      int runs, List<Curve> means, List<Curve> equation, List<double[]> endings) {}

  private final Scheme scheme;
  private final double[] times;
  private final long seed;
  private final double[][] sums;
  private final List<RunEnding> endings = new ArrayList<>();
  private final Task<Integer> task;
  private long events;
  private volatile Optional<Findings> findings = Optional.empty();
  private volatile Optional<ModelException> fault = Optional.empty();

  /** The runs are a seed's from its second on, as the first is the one on show. */
  Survey(Scheme scheme, double end, long seed, JobRunner runner) {
    this.scheme = scheme;
    this.seed = seed;
    times = Curve.evenly(end, ROWS);
    sums = new double[scheme.readings().size()][];
    task = runner.start(RateEquation.inSlices(scheme, times).then(this::runs));
  }

  /** There are none if any run failed, as the rest would be a biased sample. */
  public Optional<Findings> findings() {
    return findings;
  }

  public Optional<ModelException> fault() {
    return fault;
  }

  public boolean isDone() {
    return task.isDone();
  }

  public void await() {
    try {
      task.await();
    } catch (CancellationException superseded) {
      // It keeps what it had found.
    }
  }

  void cancel() {
    task.cancel();
  }

  private Job<Integer> runs(double[][] solution) {
    List<Curve> equation = Stream.of(solution).map(values -> new Curve(times, values)).toList();
    Arrays.setAll(sums, reading -> new double[times.length]);
    Job<Integer> batch =
        new RunBatch<>(
                MOST_RUNS,
                times[ROWS],
                Sampling.at(times, sums.length, this::addRow),
                WindowRun::new,
                ending -> addEnding(ending, equation))
            .inSlices(() -> events >= ENOUGH_EVENTS);
    return () -> {
      try {
        return batch.step();
      } catch (ModelException halt) {
        fault = Optional.of(halt);
        findings = Optional.empty();
        return Optional.of(endings.size());
      }
    };
  }

  private void addRow(int row, IntToDoubleFunction valueOfReading) {
    for (int reading = 0; reading < sums.length; reading++) {
      sums[reading][row] += valueOfReading.applyAsDouble(reading);
    }
  }

  private void addEnding(RunEnding ending, List<Curve> equation) {
    endings.add(ending);
    events += ending.events();
    int runs = endings.size();
    if (Integer.bitCount(runs) == 1 || runs == MOST_RUNS || events >= ENOUGH_EVENTS) {
      findings =
          Optional.of(
              new Findings(
                  runs,
                  Stream.of(sums)
                      .map(sum -> Curve.of(times.length, row -> times[row], row -> sum[row] / runs))
                      .toList(),
                  equation,
                  IntStream.range(0, sums.length).mapToObj(this::endingsOf).toList()));
    }
  }

  private double[] endingsOf(int reading) {
    return endings.stream().mapToDouble(ending -> ending.values().get(reading)).toArray();
  }

  /** A run that fails if it grows longer than the window would follow. */
  private final class WindowRun extends ReactorRun {
    WindowRun(int index) {
      super(scheme, seed, index + 1, times[ROWS]);
    }

    @Override
    public boolean advanceTowards(double time) {
      boolean reached = reactor.advanceTo(time, scheme.eventsInAMoment());
      if (reactor.events() >= Showing.MOST_EVENTS) {
        throw Showing.tooLong(reactor.time());
      }
      return reached;
    }
  }
}
