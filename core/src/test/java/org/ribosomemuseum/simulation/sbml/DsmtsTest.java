package org.ribosomemuseum.simulation.sbml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ribosomemuseum.game.OutsideData;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.simulation.kinetics.Reactor;
import org.ribosomemuseum.simulation.kinetics.Scheme;
import org.ribosomemuseum.simulation.kinetics.SchemeFile;
import org.ribosomemuseum.simulation.statistics.Moments;

/**
 * The Discrete Stochastic Models Test Suite, with its 10,000 runs of each case.
 *
 * <p>The suite's own bounds are missed now and then by any right simulator. Here about 4,000 means
 * and variances must each lie within 5.5 standard errors: one false alarm in 5,000 if all are
 * normal, and somewhat more for the skewed late times of case 3. A variance's error comes from the
 * sample's fourth moment, as the suite's Y assumes normal counts.
 */
@Tag("slow")
class DsmtsTest {
  private static final int RUNS = 10_000;
  private static final double BOUND = 5.5;

  static List<Path> cases() {
    List<Path> cases =
        DataFolder.list(OutsideData.file("dsmts"), "").stream().filter(Files::isDirectory).toList();
    assertThat(cases).hasSizeGreaterThanOrEqualTo(29);
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void matchesTheExactMeansAndSpreads(Path folder) throws IOException {
    Scheme scheme = SchemeFile.read(DataFolder.list(folder, ".xml").get(0)).scheme();
    List<String> table =
        Files.readAllLines(folder.resolve(folder.getFileName() + "-results.csv")).stream()
            .filter(line -> !line.isBlank())
            .toList();
    List<String> headings = Stream.of(table.get(0).split(",", -1)).map(String::strip).toList();
    double[][] exact =
        table.stream()
            .skip(1)
            .map(line -> Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    List<double[][]> runs =
        IntStream.range(0, RUNS)
            .parallel()
            .mapToObj(run -> sample(new Reactor(scheme, 1, run), exact, scheme.readings().size()))
            .toList();

    for (String heading : headings.stream().filter(each -> each.endsWith("-mean")).toList()) {
      String name = heading.replace("-mean", "");
      for (int row = 0; row < exact.length; row++) {
        int time = row;
        check(
            name + " at " + exact[row][0],
            runs.stream().mapToDouble(run -> run[time][scheme.readings().indexOf(name)]).toArray(),
            exact[row][headings.indexOf(heading)],
            exact[row][headings.indexOf(name + "-sd")]);
      }
    }
  }

  private static double[][] sample(Reactor reactor, double[][] rows, int readings) {
    return Stream.of(rows)
        .map(
            row -> {
              reactor.advanceTo(row[0], Long.MAX_VALUE);
              return IntStream.range(0, readings)
                  .mapToDouble(each -> reactor.read(each, row[0]))
                  .toArray();
            })
        .toArray(double[][]::new);
  }

  private static void check(String what, double[] values, double mean, double sd) {
    if (sd == 0) {
      assertThat(Arrays.stream(values).distinct().toArray()).as(what).containsExactly(mean);
      return;
    }
    Moments scores = new Moments();
    Moments squares = new Moments();
    for (double value : values) {
      scores.add((value - mean) / sd);
      squares.add(Math.pow((value - mean) / sd, 2));
    }
    assertThat(scores.mean() * Math.sqrt(RUNS)).as("mean of %s", what).isBetween(-BOUND, BOUND);
    assertThat((squares.mean() - 1) / Math.sqrt(squares.variance() / RUNS))
        .as("variance of %s", what)
        .isBetween(-BOUND, BOUND);
  }
}
