package org.ribosomemuseum.simulation.ribosome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.simulation.engine.DirectMethod;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.engine.StateGraph;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.simulation.statistics.Moments;

class SsaTest {
  /**
   * Means of 100 independent batches lie within 5 standard errors of the solver. With 99 degrees of
   * freedom each of the 32 comparisons misses by chance 2.5 times in a million: under 1e-4 in all.
   */
  @ParameterizedTest
  @CsvSource({
    "classic, 100",
    "realistic, 20000",
    "equilibrium, 50",
    "classic mhc=25 kaddC=4.14 msc=13.04 lc_on=13.04, 2000",
    "classic stages=0, 500",
    "classic stages=2 drive=6 mhc=0.3 kaddC=0.1, 1000",
    "classic stages=3 drive=3 mhc=1 kaddC=1 crowd=4, 1000",
    "classic stages=4 drive=20 mhc=1 kaddC=1, 1000"
  })
  void agreesWithTheSolver(String setting, int length) {
    RibosomeModel model = Models.of(setting);
    Moments error = new Moments();
    Moments seconds = new Moments();
    Moments gtp = new Moments();
    Moments events = new Moments();
    for (int batch = 0; batch < 100; batch++) {
      RibosomeRun run = new RibosomeRun(model, 1, batch);
      run.runToLength(length, Double.MAX_VALUE);
      error.add((double) run.wrong() / length);
      seconds.add(run.time() / length);
      gtp.add((double) run.gtp() / length);
      events.add((double) run.events() / length);
    }
    SteadyState exact = new SteadyState(model);
    assertAgrees(error, exact.errorFraction());
    assertAgrees(seconds, 1 / exact.residuesPerSecond());
    assertAgrees(gtp, exact.gtpPerResidue());
    assertAgrees(events, exact.eventsPerResidue());
  }

  /** Kolmogorov's statistic against the exponential law; false alarms are 1 in 10,000. */
  @Test
  void waitsAreExponential() {
    StateGraph clock = new StateGraph(1, List.of(new StateGraph.Jump(0, 0, 4)));
    DirectMethod ssa = new DirectMethod(clock, 0, Seeds.stream(1, 0));
    double[] waits = new double[100_000];
    for (int i = 0; i < waits.length; i++) {
      waits[i] = ssa.nextWait();
      ssa.fire();
    }
    Arrays.sort(waits);
    double distance = 0;
    for (int i = 0; i < waits.length; i++) {
      distance =
          Math.max(distance, Math.abs(-Math.expm1(-4 * waits[i]) - (i + 0.5) / waits.length));
    }
    assertThat(distance * Math.sqrt(waits.length)).isLessThan(2.226);
  }

  @Test
  void stoppingAndResumingLeavesTheRunUnchanged() {
    RibosomeModel model = Models.of("realistic");
    RibosomeRun whole = new RibosomeRun(model, 7, 0);
    whole.runToLength(2000, Double.MAX_VALUE);
    RibosomeRun pieces = new RibosomeRun(model, 7, 0);
    for (double time = 0; time < 300; time += 0.013) {
      pieces.runUntil(time);
    }
    pieces.runToLength(1500, Double.MAX_VALUE);
    pieces.runToLength(2000, Double.MAX_VALUE);
    assertThat(pieces.time()).isEqualTo(whole.time());
    assertThat(pieces.events()).isEqualTo(whole.events());
  }

  @Test
  void aStateWithNoWayOutHoldsToTheEnd() {
    StateGraph graph = new StateGraph(2, List.of(new StateGraph.Jump(0, 1, 1)));
    DirectMethod ssa = new DirectMethod(graph, 0, Seeds.stream(1, 0));
    long[] counts = new long[1];
    ssa.runUntil(Double.MAX_VALUE, counts);
    assertThat(counts).containsExactly(1);
    assertThat(ssa.nextWait()).isInfinite();
  }

  @Test
  void allocatesNothingPerEvent() {
    RibosomeRun run = new RibosomeRun(Models.of("classic"), 1, 0);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    run.runUntil(10);
    long before = threads.getCurrentThreadAllocatedBytes();
    run.runUntil(1e6);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(run.events()).isGreaterThan(1_000_000);
    assertThat(allocated).isLessThan(10_000);
  }

  /**
   * Of 1,000 tallies of 300 residues, 91% to 98.5% cover the exact value. For a true coverage of
   * 94% to 96.2%, false alarms are under 1 in 2,000 in all.
   */
  @ParameterizedTest
  @ValueSource(strings = {"classic mhc=0.5 kaddC=0.1", "classic mhc=2 kaddC=1 kc_on=2 lc_off=1"})
  void intervalsCoverTheExactValue(String setting) {
    RibosomeModel model = Models.of(setting);
    SteadyState exact = new SteadyState(model);
    int[] covered = new int[3];
    for (int trial = 0; trial < 1000; trial++) {
      DirectMethod ssa = new DirectMethod(model.graph(), Site.EMPTY, Seeds.stream(2, trial));
      Tally tally = new Tally(model, Site.EMPTY);
      while (tally.residues() < 300) {
        tally.pass(ssa.nextWait());
        tally.record(model.transitions().get(ssa.fire()));
      }
      covered[0] += covers(tally.errorFraction().orElseThrow(), exact.errorFraction());
      covered[1] += covers(tally.residuesPerSecond().orElseThrow(), exact.residuesPerSecond());
      covered[2] += covers(tally.gtpPerResidue().orElseThrow(), exact.gtpPerResidue());
    }
    assertThat(IntStream.of(covered)).allSatisfy(count -> assertThat(count).isBetween(910, 985));
  }

  private static int covers(Estimate estimate, double value) {
    return estimate.low() <= value && value <= estimate.high() ? 1 : 0;
  }

  private static void assertAgrees(Moments batches, double exact) {
    double standardError = Math.sqrt(batches.variance() / (double) batches.count());
    assertThat(batches.mean()).isCloseTo(exact, within(5 * standardError));
  }
}
