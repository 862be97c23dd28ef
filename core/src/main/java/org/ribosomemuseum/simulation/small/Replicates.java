package org.ribosomemuseum.simulation.small;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.batch.BatchRun;
import org.ribosomemuseum.simulation.batch.EndingTotals;
import org.ribosomemuseum.simulation.batch.RunBatch;
import org.ribosomemuseum.simulation.batch.RunEnding;
import org.ribosomemuseum.simulation.batch.Sampling;
import org.ribosomemuseum.simulation.engine.Budget;
import org.ribosomemuseum.simulation.engine.Crew;
import org.ribosomemuseum.simulation.network.Network;
import org.ribosomemuseum.simulation.network.Population;
import org.ribosomemuseum.simulation.network.Specimens;
import org.ribosomemuseum.simulation.network.Upheaval;
import org.ribosomemuseum.simulation.network.Wiring;
import org.ribosomemuseum.simulation.statistics.Grid;
import org.ribosomemuseum.simulation.statistics.Moments;
import org.ribosomemuseum.simulation.statistics.RowSink;

/** Runs of one small model to a time. They are independent, unless shocks join them as a colony. */
public final class Replicates {
  /** Hears of each run's start, events and end. The population holds its counts at that moment. */
  public interface Log {
    /** Not an event: the run is about to begin. */
    int START = -1;

    /** Not an event: the run has reached its end. */
    int END = -2;

    void write(int run, double time, int event, Population population, int specimen);
  }

  /** The events of all the runs, and each species at their end. */
  public record Ending(long events, List<Moments> species) {}

  /**
   * For each cell of a colony. With fewer, going from cell to cell would cost more than they do.
   */
  private static final int FEWEST_EVENTS_A_SLICE = 1024;

  private final SmallModel model;
  private final double end;
  private final int runs;
  private final double eventsEach;
  private Crew crew = Crew.alone();

  public Replicates(SmallModel model, double end, int runs) {
    this.model = model;
    this.end = end;
    this.runs = runs;
    eventsEach = model.eventsUntil(end);
    Budget.requireAffordable(expectedEvents());
  }

  public double expectedEvents() {
    return runs * eventsEach;
  }

  /** An empty grid for {@link #run} to fill. */
  public Grid grid(double step) {
    Grid grid = new Grid(model.network().species(), step, end);
    Budget.requireAffordable(runs * end / step);
    return grid;
  }

  /** Shares the runs among a crew, unless they are joined or logged. */
  public Replicates by(Crew chosen) {
    crew = chosen;
    return this;
  }

  /** No grid, log or crew changes the runs. A grid's row holds no event after its time. */
  public Ending run(long seed, @Nullable Grid grid, @Nullable Log log) {
    EndingTotals totals = new EndingTotals(model.network().species().size());
    batch(seed, grid, log, totals).runOn(log == null ? crew : crew.singly());
    return new Ending(totals.events(), totals.columns());
  }

  RunBatch<RunEnding> batch(
      long seed, @Nullable Grid grid, @Nullable Log log, EndingTotals totals) {
    Network network = model.network();
    Wiring wiring = new Wiring(network);
    Upheaval upheaval = model.upheaval().orElse(null);
    int together = upheaval != null && upheaval.joinsCells() ? runs : 1;
    int width = network.species().size();
    return new RunBatch<>(
        runs / together,
        end,
        Sampling.into(grid, width, end),
        index ->
            new PopulationRun(
                new Population(network, wiring, upheaval, seed, index, together),
                index,
                width,
                log),
        totals::add);
  }

  /** One cell, or a whole colony. */
  private final class PopulationRun implements BatchRun<RunEnding> {
    private final Population population;
    private final int width;
    private final Specimens.Observer observer;
    private final double sliceTime;

    PopulationRun(Population population, int first, int width, @Nullable Log log) {
      this.population = population;
      this.width = width;
      observer =
          log == null
              ? Specimens.Observer.NONE
              : (specimen, time, event, before) ->
                  log.write(first + specimen, time, event, population, specimen);
      double eventsASlice =
          Math.max(FEWEST_EVENTS_A_SLICE, (double) EVENTS_A_SLICE / population.size());
      // A colony's log is in the order of its stops, so it makes none that were not asked for.
      sliceTime = log != null && population.size() > 1 ? end : end * eventsASlice / eventsEach;
      tellAll(Log.START);
    }

    @Override
    public boolean advanceTowards(double time) {
      double stop = population.time() + sliceTime;
      boolean partWay = stop > population.time() && stop < time;
      population.advanceTo(partWay ? stop : time, observer);
      return !partWay;
    }

    @Override
    public double progress() {
      return population.time() / end;
    }

    @Override
    public boolean sample(int row, double time, RowSink sink) {
      for (int specimen = 0; specimen < population.size(); specimen++) {
        int sampled = specimen;
        sink.add(row, species -> (double) population.count(sampled, species));
      }
      return true;
    }

    @Override
    public RunEnding finish() {
      tellAll(Log.END);
      return RunEnding.of(
          population.events(),
          population.size() * width,
          cell -> (double) population.count(cell / width, cell % width));
    }

    private void tellAll(int mark) {
      for (int specimen = 0; specimen < population.size(); specimen++) {
        observer.saw(specimen, population.time(), mark, population.count(specimen, 0));
      }
    }
  }
}
