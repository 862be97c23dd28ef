package org.ribosomemuseum.simulation.ribosome;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.statistics.Moments;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;

/** Independent runs of one model, each to a time or a chain length, perhaps sampled on a grid. */
public final class Ensemble {
  /** Sums over the runs. */
  public record Totals(long residues, long wrong, long gtp, double time, long events) {}

  /** The chain's length and its wrong residues at one time, over the runs. */
  public record Sample(double time, Moments residues, Moments wrong) {}

  /** Work that is expected to take more events than this is refused. */
  public static final double MOST_EVENTS = 1e11;

  public static final int MOST_SAMPLES = 1_000_000;

  private final RibosomeModel model;
  private final double end;
  private final long length;
  private final int runs;
  private final double expectedTime;
  private final List<Sample> grid = new ArrayList<>();
  private @Nullable BigDecimal spacing;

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
    requireAffordable(runs * expectedTime * eventsPerSecond);
  }

  /** Samples each run at 0 and every so many seconds after. */
  public void sampleEvery(double seconds) {
    double samples = expectedTime / seconds;
    if (samples > MOST_SAMPLES) {
      throw new BadInputException(
          "error.run.rows", Numbers.exact(Numbers.round(samples, 2)), MOST_SAMPLES);
    }
    requireAffordable(samples * runs);
    // In decimal, so that three steps of 0.1 reach 0.3.
    spacing = BigDecimal.valueOf(seconds);
  }

  public Totals run(long seed) {
    grid.clear();
    Totals sum = new Totals(0, 0, 0, 0, 0);
    for (int index = 0; index < runs; index++) {
      RibosomeRun run = new RibosomeRun(model, seed, index);
      if (spacing != null) {
        sample(run, spacing);
      }
      run.runToLength(length, end);
      sum =
          new Totals(
              sum.residues + run.residues(),
              sum.wrong + run.wrong(),
              sum.gtp + run.gtp(),
              sum.time + run.time(),
              sum.events + run.events());
    }
    return sum;
  }

  public List<Sample> grid() {
    return Collections.unmodifiableList(grid);
  }

  private void sample(RibosomeRun run, BigDecimal step) {
    for (int row = 0; ; row++) {
      double time =
          row < grid.size()
              ? grid.get(row).time()
              : step.multiply(BigDecimal.valueOf(row)).doubleValue();
      run.runToLength(length, Math.min(time, end));
      if (run.time() < time) {
        return;
      }
      if (row == grid.size()) {
        grid.add(new Sample(time, new Moments(), new Moments()));
      }
      grid.get(row).residues().add((double) run.residues());
      grid.get(row).wrong().add((double) run.wrong());
    }
  }

  private static void requireAffordable(double events) {
    if (!(events <= MOST_EVENTS)) {
      throw new BadInputException(
          "error.run.long", Numbers.exact(Numbers.round(events, 2)), Numbers.exact(MOST_EVENTS));
    }
  }
}
