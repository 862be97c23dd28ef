package org.ribosomemuseum.simulation.ribosome;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.batch.BatchRun;
import org.ribosomemuseum.simulation.batch.RunBatch;
import org.ribosomemuseum.simulation.batch.Sampling;
import org.ribosomemuseum.simulation.engine.Budget;
import org.ribosomemuseum.simulation.engine.Crew;
import org.ribosomemuseum.simulation.statistics.Grid;
import org.ribosomemuseum.simulation.statistics.Moments;
import org.ribosomemuseum.simulation.statistics.RowSink;

/** Independent runs of one model, each to a time or a chain length, perhaps sampled on a grid. */
public final class Ensemble {
  /** Sums over the runs. */
  public record Totals(long residues, long wrong, long gtp, double time, long events) {
    private Totals plus(Totals other) {
      return new Totals(
          residues + other.residues,
          wrong + other.wrong,
          gtp + other.gtp,
          time + other.time,
          events + other.events);
    }
  }

  /** The chain's length and its wrong residues at one time, over the runs. */
  public record Sample(double time, Moments residues, Moments wrong) {}

  /** Work that is expected to take more events than this is refused. */
  public static final double MOST_EVENTS = Budget.MOST_EVENTS;

  public static final int MOST_SAMPLES = Grid.MOST_ROWS;

  private static final List<String> COLUMNS = List.of("residues", "wrong");

  private final RibosomeModel model;
  private final double end;
  private final long length;
  private final int runs;
  private final double expectedTime;
  private final double expectedEvents;
  private Crew crew = Crew.alone();
  private double spacing;
  private @Nullable Grid grid;

  /** Give the largest double for no end time, or the largest long for no length. */
  public Ensemble(RibosomeModel model, double end, long length, int runs) {
    this.model = model;
    this.end = end;
    this.length = length;
    this.runs = runs;
    double eventsPerSecond;
    // A ribosome that will jam can still be run to a time. SteadyState refuses the other cases.
    if (length == Long.MAX_VALUE && model.obstacle().isPresent() && model.barrenness().isEmpty()) {
      expectedTime = end;
      eventsPerSecond =
          IntStream.range(0, model.graph().states())
              .mapToDouble(model.graph()::totalRate)
              .max()
              .orElse(0);
    } else {
      SteadyState exact = new SteadyState(model);
      expectedTime =
          length == Long.MAX_VALUE
              ? end
              : Math.min(end, (double) length / exact.residuesPerSecond());
      eventsPerSecond = exact.eventsPerSecond();
    }
    expectedEvents = runs * expectedTime * eventsPerSecond;
    Budget.requireAffordable(expectedEvents);
  }

  public double expectedEvents() {
    return expectedEvents;
  }

  /** Samples each run at 0 and every so many seconds after. */
  public void sampleEvery(double seconds) {
    grid = emptyGrid(seconds);
    Budget.requireAffordable(runs * expectedTime / seconds);
    spacing = seconds;
  }

  /** Shares the runs among a crew, which changes none of them. */
  public Ensemble by(Crew chosen) {
    crew = chosen;
    return this;
  }

  public Totals run(long seed) {
    Totals[] sum = {new Totals(0, 0, 0, 0, 0)};
    batch(seed, own -> sum[0] = sum[0].plus(own)).runOn(crew);
    return sum[0];
  }

  RunBatch<Totals> batch(long seed, Consumer<Totals> collector) {
    Sampling sampling = Sampling.none(COLUMNS.size());
    if (grid != null) {
      grid = emptyGrid(spacing);
      // Never filled, so that other threads may ask it for times.
      Grid clock = emptyGrid(spacing);
      sampling =
          new Sampling(
              COLUMNS.size(), (int) (1.5 * expectedTime / spacing), clock::time, grid::add);
    }
    return new RunBatch<>(runs, end, sampling, index -> new ChainRun(seed, index), collector);
  }

  public List<Sample> grid() {
    return samples().stream()
        .flatMap(each -> each.rows().stream())
        .map(row -> new Sample(row.time(), row.columns().get(0), row.columns().get(1)))
        .toList();
  }

  /** The same samples as {@link #grid}, with their columns' names. */
  public Optional<Grid> samples() {
    return Optional.ofNullable(grid);
  }

  private Grid emptyGrid(double step) {
    return new Grid(COLUMNS, step, expectedTime);
  }

  /** A run that ends early if its chain reaches the length. */
  private final class ChainRun implements BatchRun<Totals> {
    private final RibosomeRun run;

    ChainRun(long seed, int index) {
      run = new RibosomeRun(model, seed, index);
    }

    @Override
    public boolean advanceTowards(double time) {
      return run.runTowardsLength(length, time, EVENTS_A_SLICE);
    }

    @Override
    public double progress() {
      return Math.max(run.time() / end, (double) run.residues() / (double) length);
    }

    @Override
    public boolean sample(int row, double time, RowSink sink) {
      if (run.time() < time) {
        return false;
      }
      sink.add(row, column -> (double) (column == 0 ? run.residues() : run.wrong()));
      return true;
    }

    @Override
    public Totals finish() {
      return new Totals(run.residues(), run.wrong(), run.gtp(), run.time(), run.events());
    }
  }
}
