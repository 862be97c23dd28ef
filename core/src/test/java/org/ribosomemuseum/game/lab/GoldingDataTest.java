package org.ribosomemuseum.game.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.game.OutsideData;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.Systems;

/** The preset and the three findings against the measured points. Nothing here is simulated. */
class GoldingDataTest {
  private static final SmallModel BURSTS = Systems.of("bursting golding");
  private static final SmallModel STEADY = Golding.fittedBirthDeath();

  @Test
  void bothModelsFollowTheMean() throws IOException {
    List<double[]> means = points("A1", "A2", "A3");

    for (SmallModel model : List.of(BURSTS, STEADY)) {
      assertThat(misfit(means, time -> model.rateEquation(time)[0])).isLessThan(0.25);
    }
  }

  @Test
  void onlyBurstsLeaveEnoughCellsEmpty() throws IOException {
    List<double[]> empties = points("D1", "D2", "D3");

    assertThat(misfit(empties, time -> logEmpty(BURSTS, time))).isLessThan(0.35);
    assertThat(misfit(empties, time -> logEmpty(STEADY, time))).isGreaterThan(2);
  }

  @Test
  void onlyBurstsComeWithinHalfOfTheVarianceOverMean() throws IOException {
    double fano =
        Math.pow(
            10,
            points("C").stream().mapToDouble(logs -> logs[1] - logs[0]).average().orElseThrow());

    assertThat(Quantity.ratio(Theory.of(Quantity.INDUCTION, BURSTS, 0)))
        .isCloseTo(fano, withinPercentage(50));
    assertThat(Quantity.ratio(Theory.of(Quantity.INDUCTION, STEADY, 0))).isLessThan(fano / 3);
  }

  @Test
  void theSlackOnTheEmptyCellsIsWithinTheScatterOfTheData() throws IOException {
    List<double[]> early =
        points("D1", "D2", "D3").stream().filter(point -> point[0] <= Golding.EMPTY_SPAN).toList();

    assertThat(misfit(early, time -> -Golding.EMPTY_SLOPE * time))
        .isBetween(Golding.EMPTY_SLACK, 0.3);
  }

  private static double logEmpty(SmallModel model, double time) {
    return Math.log(model.distributionsAt(Math.max(0, time)).get(0).at(0));
  }

  /** The root mean square of the gaps, over that of the data. */
  private static double misfit(List<double[]> points, DoubleUnaryOperator model) {
    return Math.sqrt(
        points.stream().mapToDouble(p -> Math.pow(model.applyAsDouble(p[0]) - p[1], 2)).sum()
            / points.stream().mapToDouble(p -> p[1] * p[1]).sum());
  }

  private static List<double[]> points(String... panels) throws IOException {
    List<double[]> points = new ArrayList<>();
    for (String panel : panels) {
      for (String line :
          Files.readAllLines(OutsideData.file("golding2005/panel" + panel + ".txt"))) {
        if (!line.isBlank()) {
          points.add(Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray());
        }
      }
    }
    return points;
  }
}
