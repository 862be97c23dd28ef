package org.ribosomemuseum.simulation.kinetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.simulation.engine.Crew;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.small.Replicates;
import org.ribosomemuseum.text.BadInputException;

/** Each check of a mean allows five standard errors: together, one false alarm in 100,000. */
class ReactorTest {
  @Test
  void aPairWaitsOneOverItsConstant() {
    Scheme scheme = new Scheme("2 A -> B; c*A*(A-1)/2\nA = 2; c = 4");
    double mean =
        IntStream.range(0, 40_000)
            .mapToDouble(run -> new Reactor(scheme, 1, run).nextTime())
            .average()
            .orElseThrow();

    assertThat(mean).isCloseTo(0.25, within(5 * 0.25 / 200));
    assertThat(Runs.ending(scheme.text(), 1000)).isEqualTo(Map.of("A", 0.0, "B", 1.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A -> B + B; A; A = 100 | B | 200",
        "A + A + B -> 3 B + B; A*(A-1); A = 10; B = 1 | B | 16",
        "$S + A -> $T + B; A*S; A = 5; S = 0.5 | S | 0.5",
        "X -> Y; X; X = 24.999999999999996 | Y | 25",
        "X -> Y; X; X = 0.1*3*100 | Y | 30",
        "compartment C = 4; species X in C = 2.5; X -> Y; X | Y | 10",
        "X -> Y; X; X = 3; T := 2*Y + time | T | 1006",
        "species N; at (time > 5): N = N + 1 | N | 1",
        "species N; at (time == 5): N = N + 1 | N | 1",
        "species N; at (time > 2 && time < 2.0000001): N = N + 1 | N | 1",
        "species N; at (time >= 0): N = N + 1 | N | 0",
        "species N; at (time >= 0), t0 = false: N = N + 1 | N | 1",
        "species N; due = 100; at (time >= due): N = N + 1, due = due + 100 | N | 10",
        "species N; last = 0; at (300 < (time - last)*2): N = N + 1, last = time | N | 6",
        "species A = 1, B = 2; at (time > 1): A = B, B = A | B | 1",
        "species A; at (time > 1): A = 1; at (A == 1): A = 2; at (A == 2): A = 7 | A | 7",
        "species A = 1; at (time > 1), priority = 1: A = 5; at (time > 1), priority = 2: A = 9 | A | 5",
        "species A = 1; at (time > 1): A = 5; at (time > 1): A = A + 1 | A | 2",
        "species A = 1; at (time > 1): A = 5; at (time > 1), fromTrigger = false: A = A + 1 | A | 6",
        "species A, B; at (time > 1): A = 5; at (time > 1 && A < 1): B = 1 | B | 1",
        "species A, B; at (time > 1): A = 5; at (time > 1 && A < 1), persistent = false: B = 1 | B | 0",
        "-> X; 3 - X; at (X > 3): X = 0; -> X; 0 | X | 3",
        "-> X; 2.5 - X - 9*done; done = 0; at (X == 3): X = 0, done = 0 | done | 0",
      })
  void endsAsItMust(String text, String reading, double value) {
    assertThat(Runs.ending(text, 1000)).containsEntry(reading, value);
  }

  @Test
  void anEventWakesASystemInWhichNothingCanHappen() {
    Runs.assertMean("X -> ; X\nX = 0\nat (time >= 5): X = 10", 6, "X", 10 / Math.E);
  }

  @Test
  void aRateMayChangeInSteps() {
    Runs.assertMean("-> X; piecewise(4, time > 2, 1)", 3, "X", 6);
    Runs.assertMean("-> X; k; k = 1; at (time >= 2): k = 4", 3, "X", 6);
  }

  @Test
  void eventsOfEqualPriorityGoFirstEquallyOften() {
    Runs.assertMean(
        "species A; at (time > 1), priority = 1: A = 1; at (time > 1), priority = 1: A = 0",
        2,
        "A",
        0.5);
  }

  @Test
  void manyReactionsArePickedByTheirRates() {
    String text =
        IntStream.rangeClosed(1, 70)
                .mapToObj(i -> "A -> B" + i + "; " + i % 7 + "*A\n")
                .collect(Collectors.joining())
            + "A = 21\n";

    Runs.assertMean(text, 100, "B69", 0.6);
    Runs.assertMean(text, 100, "B70", 0);
    Runs.assertMean(text, 1.0 / 210, "A", 21 / Math.E);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "drain: X -> ; 1; X = 3 | drain (X ->) would make X negative",
        "2 X -> Y; X; X = 3 | _J0 (2 X -> Y) would make X negative",
        "big: -> X; exp(1000*X) | the rate of reaction big (-> X) overflows",
        "-> X; 1e308; two: -> Y; 1.5e308 | At time 0, the rate of reaction two (-> Y) overflows",
        "-> Y; 1; odd: X -> ; X/X; X = 2 | the rate of reaction odd (X ->) is not a number",
        "net: A -> B; 2*A - 3*B; A = 4; -> C; 50 | the rate of reaction net (A -> B) is negative: -2",
        "X -> 1000000 X; X; X = 1 | past the limit of 100,000,000 molecules",
        "species X = 3; half: at (time >= 2): X = X/2 | At time 2, event half would set X to 1.5",
        "species X; at (time > 1): X = 1; at (X == 1): X = 2; at (X == 2): X = 1 | keep setting each other off",
      })
  void aRunThatCannotGoOnSaysWhyAndWhen(String text, String message) {
    Scheme scheme = new Scheme(text);
    Reactor reactor = new Reactor(scheme, 1, 0);

    assertThatThrownBy(() -> reactor.advanceTo(1000, Long.MAX_VALUE))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("At time", message);
    assertThat(reactor.read(0, reactor.time())).isBetween(0.0, 1e8);
  }

  @Test
  void workThatWouldNeverEndIsStopped() {
    assertThatThrownBy(
            () ->
                new Repeats(new Scheme("A -> B; A; B -> A; B; A = 1"), 1e18, 1, Crew.usual())
                    .run(1, null))
        .hasMessageContaining("limit of 1e11 events");
    assertThatThrownBy(
            () -> new Repeats(new Scheme("-> A; 1e6"), 1, 1_000_000, Crew.usual()).run(1, null))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void neitherTheGridNorTheThreadsChangeTheRuns() {
    Scheme scheme = new Scheme("-> X; 9; X -> ; X/3; at (time >= 2.5): X = 0; at (X > 20): X = 5");
    Set<List<Double>> outcomes = new HashSet<>();
    for (int threads : new int[] {1, 2, 7}) {
      for (double step : new double[] {0.01, 2.5, 30}) {
        Repeats repeats = new Repeats(scheme, 10, 1000, new Crew(threads, share -> {}));
        Replicates.Ending ending = repeats.run(3, repeats.grid(step));
        outcomes.add(
            List.of(
                (double) ending.events(),
                ending.species().get(0).mean(),
                ending.species().get(0).variance()));
      }
    }

    assertThat(outcomes).hasSize(1);
  }

  @Test
  void theRateEquationFollowsStiffModelsAndEvents() {
    double[] times = {0, 1, 4.5, 6};
    Scheme stiff =
        new Scheme("A -> B; 1e7*A; B -> A; 1e7*B; B -> ; 2*B; A = 500; B = 500; T := A + B");
    Scheme dosed = new Scheme("X -> ; X; at (time >= 5): X = 10");
    Scheme reset = new Scheme("-> X; 2; at (X > 5): X = 0");

    assertThat(RateEquation.solve(stiff, times, () -> false)[2])
        .containsExactly(
            Arrays.stream(times).map(time -> 1000 * Math.exp(-time)).toArray(), within(0.1));
    assertThat(RateEquation.solve(dosed, times, () -> false)[0])
        .containsExactly(new double[] {0, 0, 0, 10 / Math.E}, within(1e-3));
    assertThat(RateEquation.solve(reset, times, () -> false)[0])
        .containsExactly(new double[] {0, 2, 4, 2}, within(1e-3));
    assertThat(RateEquation.solve(new Scheme("-> X; X^2; X = 1"), times, () -> false)[0][3])
        .isNaN();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-> X; 12; X -> ; 0.015*X; X = 3200",
        "A -> B + Made; 3*A; B -> A; B^2/7; B -> A + 2 Lost; B; A = 9",
        "-> X; 50; -> Y; 50; X -> ; X/40; Y -> ; Y/40",
        "A -> B; 90*A; B + Fuel -> A; 90*B; A = 1; Fuel = 200000",
        "-> X; 1e4; X -> 7 Y; X; Y = 97000000",
        "-> X; 500; X + Y -> Z; X*Y/100; Z -> Y; Z; 2 Z -> ; Z/5; Y = 30001",
        "-> X; 1e4/(1 + (Y/2e4)^2.5); X -> Y; X; Y -> ; Y/9",
      })
  void aLongRunInOneGoIsTheSameAsOneEventAtATime(String text) {
    Scheme scheme = new Scheme(text);
    Reactor bulk = new Reactor(scheme, 5, 0);
    Reactor single = new Reactor(scheme, 5, 0);

    Throwable inBulk =
        catchThrowable(
            () -> IntStream.range(0, 150).forEach(stride -> bulk.advanceTo(1e9, 10_000)));
    Throwable singly =
        catchThrowable(() -> IntStream.range(0, 1_500_000).forEach(event -> single.fire()));

    assertThat(String.valueOf(inBulk)).isEqualTo(String.valueOf(singly));
    assertThat(bulk.time()).isEqualTo(single.time());
    assertThat(bulk.draw()).isEqualTo(single.draw());
    for (int reading = 0; reading < scheme.readings().size(); reading++) {
      assertThat(bulk.read(reading, 0)).isEqualTo(single.read(reading, 0));
    }
  }
}
