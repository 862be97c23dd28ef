package org.ribosomemuseum.simulation.kinetics;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.batch.BatchRun;
import org.ribosomemuseum.simulation.batch.EndingTotals;
import org.ribosomemuseum.simulation.batch.RunBatch;
import org.ribosomemuseum.simulation.batch.RunEnding;
import org.ribosomemuseum.simulation.batch.Sampling;
import org.ribosomemuseum.simulation.engine.Budget;
import org.ribosomemuseum.simulation.engine.Crew;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.simulation.small.Replicates;
import org.ribosomemuseum.simulation.statistics.Grid;
import org.ribosomemuseum.text.Numbers;

/** Independent runs of a scheme to a time, perhaps sampled on a grid. */
public final class Repeats {
  private static final long STRIDE = BatchRun.EVENTS_A_SLICE;

  /** A run's pace is judged over so many strides, which is about a second. */
  private static final int STRIDES_JUDGED = 256;

  private final Scheme scheme;
  private final double end;
  private final int runs;
  private final Crew crew;

  public Repeats(Scheme scheme, double end, int runs, Crew crew) {
    this.scheme = scheme;
    this.end = end;
    this.runs = runs;
    this.crew = crew;
  }

  /** An empty grid for {@link #run} to fill. */
  public Grid grid(double step) {
    Grid grid = new Grid(scheme.readings(), step, end);
    Budget.requireAffordable(runs * end / step * scheme.readings().size());
    return grid;
  }

  /**
   * Neither a grid nor the size of the crew changes the runs, or which of them is first to fail.
   */
  public Replicates.Ending run(long seed, @Nullable Grid grid) {
    EndingTotals totals = new EndingTotals(scheme.readings().size());
    batch(seed, grid, totals).runOn(crew);
    return new Replicates.Ending(totals.events(), totals.columns());
  }

  RunBatch<RunEnding> batch(long seed, @Nullable Grid grid, EndingTotals totals) {
    return new RunBatch<>(
        runs,
        end,
        Sampling.into(grid, scheme.readings().size(), end),
        index -> new BudgetedRun(seed, index),
        ending -> {
          if (totals.events() == 0) {
            Budget.requireAffordable((double) ending.events() * runs);
          }
          totals.add(ending);
        });
  }

  /** A run that is given up once its pace shows that the batch would go over the budget. */
  private final class BudgetedRun extends ReactorRun {
    private long judgedEvents;
    private double judgedTime;

    BudgetedRun(long seed, int index) {
      super(scheme, seed, index, end);
    }

    @Override
    public boolean advanceTowards(double time) {
      // Strides end at whole multiples, so that the grid has no say in when a run is given up.
      boolean reached = reactor.advanceTo(time, STRIDE - reactor.events() % STRIDE);
      if (!reached && reactor.events() - judgedEvents >= STRIDE * STRIDES_JUDGED) {
        double pace = (double) (reactor.events() - judgedEvents) / (reactor.time() - judgedTime);
        requireEnd(reactor, pace);
        judgedEvents = reactor.events();
        judgedTime = reactor.time();
      }
      return reached;
    }
  }

  /** Until it has had the events that would use up every molecule, a run may yet die down. */
  private void requireEnd(Reactor reactor, double pace) {
    double molecules =
        IntStream.range(0, scheme.species().size())
            .mapToDouble(each -> scheme.compiledEvents.resolved.start[each])
            .sum();
    double expected = runs * ((double) reactor.events() + pace * (end - reactor.time()));
    if (!(expected <= Budget.MOST_EVENTS) && (double) reactor.events() > molecules) {
      throw new ModelException(
          Place.NOWHERE,
          "halt.long",
          HaltMessages.time(reactor.time()),
          Numbers.local(Budget.MOST_EVENTS));
    }
  }
}
