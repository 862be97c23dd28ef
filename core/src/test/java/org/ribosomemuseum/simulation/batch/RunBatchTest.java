package org.ribosomemuseum.simulation.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.simulation.engine.Crew;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.simulation.statistics.RowSink;

class RunBatchTest {
  private final List<String> heard = new ArrayList<>();
  private int slices;

  /** Goes one unit of time in a slice, and ends at 3 if it is the second run. */
  private final class Walker implements BatchRun<Integer> {
    private final int index;
    private double now;

    Walker(int index) {
      this.index = index;
    }

    @Override
    public boolean advanceTowards(double time) {
      slices++;
      double stop = index == 1 ? Math.min(time, 3) : time;
      now = Math.min(stop, now + 1);
      return now == stop;
    }

    @Override
    public double progress() {
      return now / 5;
    }

    @Override
    public boolean sample(int row, double time, RowSink sink) {
      if (now == time) {
        sink.add(row, column -> now);
      }
      return now == time;
    }

    @Override
    public Integer finish() {
      return index;
    }
  }

  private RunBatch<Integer> batch(int runs) {
    return new RunBatch<>(
        runs,
        5,
        Sampling.at(
            new double[] {0, 2, 4, 6},
            1,
            (row, values) -> heard.add(row + " at " + values.applyAsDouble(0))),
        Walker::new,
        index -> heard.add("end of " + index));
  }

  @Test
  void aRunIsSampledUntilItEndsAndIsThenCollected() {
    batch(2).runOn(new Crew(2, share -> {}));

    assertThat(heard)
        .containsExactly(
            "0 at 0.0", "1 at 2.0", "2 at 4.0", "end of 0", "0 at 0.0", "1 at 2.0", "end of 1");
  }

  @Test
  void aStepOfTheJobIsAtMostOneSliceOfARun() {
    Job<Integer> job = batch(3).inSlices(() -> false);
    Optional<Integer> done = Optional.empty();

    for (int steps = 1; done.isEmpty(); steps++) {
      done = job.step();
      assertThat(slices).isLessThanOrEqualTo(steps);
    }
    assertThat(done).contains(3);
  }

  @Test
  void noRunIsBegunOnceThereAreEnough() {
    assertThat(batch(9).inSlices(() -> heard.contains("end of 1")).finish()).isEqualTo(2);
    assertThat(heard).endsWith("end of 1");
  }

  @Test
  void progressRisesWithinARunAndEndsAtOne() {
    List<Double> shares = new ArrayList<>();

    batch(2).runOn(new Crew(1, shares::add));

    assertThat(shares).isSorted().startsWith(0.1).endsWith(1.0);
  }
}
