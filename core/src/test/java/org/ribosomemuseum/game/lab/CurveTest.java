package org.ribosomemuseum.game.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CurveTest {
  @Test
  void aFilteredCurveKnowsNothingOfThePointsLeftOut() {
    Curve squares = Curve.of(6, i -> i, i -> i * i);
    Curve middle = squares.filter((x, y) -> x >= 2 && x <= 4);
    assertThat(middle.ys()).containsExactly(4.0, 9.0, 16.0);
    assertThat(middle.at(1)).isZero();
    assertThat(middle.nearest(0)).isEqualTo(4);
    assertThat(middle.nearest(9)).isEqualTo(16);
    assertThatThrownBy(() -> middle.y(3)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(middle.filter((x, y) -> x != 3).ys()).containsExactly(4.0, 16.0);
    assertThat(middle.filter((x, y) -> false).size()).isZero();
  }

  @Test
  void aTraceStaysAsItWasWhileMoreSamplesCome() {
    RecentSamples samples = new RecentSamples(2, 3);
    List<Curve> traces = new ArrayList<>();
    for (int time = 0; time < 50; time++) {
      if (time == 30) {
        samples.clear();
      }
      samples.add(time);
      samples.set(1, -time);
      traces.add(samples.curve(1));
    }
    for (int time = 0; time < 50; time++) {
      double[] times =
          IntStream.rangeClosed(Math.max(time < 30 ? 0 : 30, time - 2), time)
              .asDoubleStream()
              .toArray();
      assertThat(traces.get(time).xs().toArray()).containsExactly(times);
      assertThat(traces.get(time).ys().map(Math::abs).toArray()).containsExactly(times);
    }
  }

  @Test
  void aTallyGivesEachCountItsShareInOrder() {
    CountHistogram tally = new CountHistogram();
    NavigableMap<Long, Long> plain = new TreeMap<>();
    for (long count : new SplittableRandom(1).longs(500, -60, 60).toArray()) {
      tally.add(count, 1);
      plain.merge(count, 1L, Long::sum);
    }
    assertThat(tally.shares().xs().toArray()).containsExactly(Curve.shares(plain).xs().toArray());
    assertThat(tally.shares().ys().toArray()).containsExactly(Curve.shares(plain).ys().toArray());
  }
}
