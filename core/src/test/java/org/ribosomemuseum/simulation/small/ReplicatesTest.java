package org.ribosomemuseum.simulation.small;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.simulation.batch.Batches;
import org.ribosomemuseum.simulation.batch.EndingTotals;
import org.ribosomemuseum.simulation.network.Distribution;
import org.ribosomemuseum.simulation.network.Population;
import org.ribosomemuseum.simulation.network.Specimens;
import org.ribosomemuseum.simulation.statistics.Grid;
import org.ribosomemuseum.simulation.statistics.Moments;

/**
 * Simulated runs against exact results. Each comparison has a false-alarm rate of 1 in 100,000 or
 * less, and the whole class under 1 in 5,000.
 */
@Tag("slow")
class ReplicatesTest {
  private static final double ALARM = 1e-5;
  private static final double ERRORS = 4.5;

  @ParameterizedTest
  @CsvSource({
    "double-well real, 0.5",
    "random-walk tilted, 20",
    "birth-death small, 60",
    "bursting golding, 100",
    "bursting rare, 300",
    "switch bistable, 200"
  })
  void theCountsFollowTheMasterEquation(String setting, double time) {
    SmallModel model = Systems.of(setting);
    Population cells = model.populate(1, 0, 20_000);
    cells.advanceTo(time, Specimens.Observer.NONE);

    assertThat(
            fit(
                IntStream.range(0, cells.size()).mapToLong(cell -> cells.count(cell, 0)).toArray(),
                model.distributionsAt(time).get(0)))
        .isGreaterThan(ALARM);
  }

  /** The next event is more often a birth than a death, so the state after it would read high. */
  @Test
  void aGridTimeHoldsTheStateBeforeTheNextEvent() {
    Replicates runs = new Replicates(Systems.of("bursting golding"), 185, 200_000);
    Grid grid = runs.grid(37);
    runs.run(1, grid, null);
    Moments copies = grid.rows().get(4).columns().get(0);

    assertThat(grid.rows().get(4).time()).isEqualTo(148);
    assertThat(copies.mean()).isCloseTo(10.538, within(ERRORS * standardError(copies)));
    assertThat(grid.rows().get(0).columns().get(1).mean()).as("every gene starts off").isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bursting golding", "birth-death dividing", "switch changing"})
  void noGridChangesTheRuns(String setting) {
    Replicates runs = new Replicates(Systems.of(setting), 1100, 5);
    Replicates.Ending plain = runs.run(7, null, null);

    for (double step : new double[] {0.7, 50, 2000}) {
      Replicates.Ending sampled = runs.run(7, runs.grid(step), null);
      assertThat(sampled.events()).isEqualTo(plain.events());
      assertThat(sampled.species().get(0).mean()).isEqualTo(plain.species().get(0).mean());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"birth-death large", "birth-death dividing", "switch changing"})
  void slicesAndThreadsGiveTheSameSums(String setting) {
    Replicates runs = new Replicates(Systems.of(setting), 12_000, 12);

    Batches.assertSameInEveryWay(
        way -> {
          Grid grid = runs.grid(5000);
          EndingTotals totals = new EndingTotals(1);
          way.accept(runs.batch(4, grid, null, totals));
          return List.of(Batches.figures(grid), Batches.figures(totals));
        });
  }

  @Test
  void staysAreExponentialOnEachSide() {
    List<List<Double>> stays = List.of(new ArrayList<>(), new ArrayList<>());
    double[] last = {0};
    Systems.of("double-well real")
        .populate(1, 0, 1)
        .advanceTo(
            20_000,
            (bead, time, event, before) -> {
              stays.get((int) before).add(time - last[0]);
              last[0] = time;
            });

    for (int side = 0; side < 2; side++) {
      double quarter = (side == 0 ? 3.03 : 0.67) / 4;
      Distribution quarters =
          new Distribution(
              0,
              IntStream.range(0, 200)
                  .mapToDouble(n -> Math.exp(-n / 4.0) * -Math.expm1(-0.25))
                  .toArray(),
              0);
      assertThat(
              fit(
                  stays.get(side).stream().mapToLong(each -> (long) (each / quarter)).toArray(),
                  quarters))
          .isGreaterThan(ALARM);
    }
  }

  @Test
  void regularStepsSpreadAsFastAsRandomOnes() {
    SmallModel walk = Systems.of("random-walk unbiased tau=2");
    for (SmallModel model : List.of(walk, walk.twin().orElseThrow())) {
      Population beads = model.populate(1, 0, 20_000);
      beads.advanceTo(60, Specimens.Observer.NONE);
      Moments squares = new Moments();
      IntStream.range(0, beads.size())
          .forEach(bead -> squares.add(Math.pow((double) beads.count(bead, 0), 2)));

      assertThat(squares.mean()).isCloseTo(30, within(ERRORS * standardError(squares)));
    }
  }

  @Test
  void aDivisionTossesACoinForEachCopy() {
    Moments kept =
        new Replicates(
                Systems.of("birth-death small ks=0 kd=0 n0=101 division_time=10"), 10, 40_000)
            .run(1, null, null)
            .species()
            .get(0);

    assertThat(kept.mean()).isCloseTo(50.5, within(ERRORS * standardError(kept)));
    assertThat(kept.variance()).isCloseTo(25.25, within(ERRORS * 25.25 * Math.sqrt(2 / 40_000.0)));
  }

  @Test
  void dividingCellsOfRandomAgeHaveTheExactHistogram() {
    SmallModel model = Systems.of("birth-death dividing");
    SplittableRandom ages = new SplittableRandom(1);
    long[] counts =
        LongStream.range(0, 5000)
            .map(
                stream -> {
                  Population cell = model.populate(1, stream, 1);
                  cell.advanceTo(800 + ages.nextDouble(50), Specimens.Observer.NONE);
                  return cell.count(0, 0);
                })
            .toArray();

    assertThat(fit(counts, model.steadyDistribution())).isGreaterThan(ALARM);
  }

  @Test
  void aColonySurvivesItsShocksAsTheMasterEquationSays() {
    GeneSwitch gene = (GeneSwitch) Systems.of("switch changing season=200");
    Population colony = gene.populate(1, 0, 600);
    Moments rounds = new Moments();
    for (int round = 0; round < 34; round++) {
      double line = 1;
      for (int shock = 1; shock <= 4; shock++) {
        int[] killed = {0};
        colony.advanceTo(
            200.0 * (4 * round + shock),
            (cell, time, event, before) -> killed[0] += event == 2 ? 1 : 0);
        line *= 1 - killed[0] / 600.0;
      }
      if (round >= 2) {
        rounds.add(line);
      }
    }

    // Student's t, for 32 rounds.
    assertThat(rounds.mean()).isCloseTo(gene.survival(), within(5.3 * standardError(rounds)));
  }

  @Test
  void whenNothingCanHappenTheStateHolds() {
    Replicates.Ending ending =
        new Replicates(Systems.of("birth-death small ks=0 n0=7"), 1e12, 3).run(1, null, null);

    assertThat(ending.events()).isEqualTo(21);
    assertThat(ending.species().get(0).mean()).isZero();
  }

  private static double standardError(Moments values) {
    return Math.sqrt(values.variance() / (double) values.count());
  }

  /** The p-value of Pearson's test, with the rare counts pooled into one bin. */
  private static double fit(long[] counts, Distribution exact) {
    LongUnaryOperator bin = count -> exact.at(count) * counts.length >= 20 ? count : Long.MIN_VALUE;
    Map<Long, Double> expected = new TreeMap<>();
    LongStream.rangeClosed(exact.first(), exact.last())
        .forEach(count -> expected.merge(bin.applyAsLong(count), exact.at(count), Double::sum));
    Map<Long, Long> seen =
        Arrays.stream(counts)
            .map(bin)
            .boxed()
            .collect(Collectors.groupingBy(each -> each, Collectors.counting()));
    assertThat(expected).containsKeys(seen.keySet().toArray(Long[]::new));
    double statistic =
        expected.entrySet().stream()
            .mapToDouble(
                each ->
                    Math.pow(
                            (double) seen.getOrDefault(each.getKey(), 0L)
                                - counts.length * each.getValue(),
                            2)
                        / (counts.length * each.getValue()))
            .sum();
    return 1 - new ChiSquaredDistribution(expected.size() - 1).cumulativeProbability(statistic);
  }
}
