package org.ribosomemuseum.simulation.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixSquareTest {
  /** Whole numbers, so that the order of the sums cannot matter. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 31})
  void agreesWithHipparchus(int size) {
    Random random = new Random(size);
    double[][] rows =
        Stream.generate(() -> random.ints(size, -9, 10).asDoubleStream().toArray())
            .limit(size)
            .toArray(double[][]::new);
    assertThat(MatrixUtils.createRealMatrix(MatrixSquare.of(rows)))
        .isEqualTo(MatrixUtils.createRealMatrix(rows).power(2));
  }
}
