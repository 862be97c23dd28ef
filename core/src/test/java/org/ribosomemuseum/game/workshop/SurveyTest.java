package org.ribosomemuseum.game.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.simulation.jobs.FrameJobRunner;
import org.ribosomemuseum.simulation.jobs.ThreadJobRunner;
import org.ribosomemuseum.simulation.kinetics.RateEquation;
import org.ribosomemuseum.simulation.kinetics.Reactor;
import org.ribosomemuseum.simulation.kinetics.Scheme;

class SurveyTest {
  private static final Scheme SCHEME = new Scheme("-> X; 9; X -> ; X/3; at (X > 20): X = 5");

  private final FrameJobRunner frames = new FrameJobRunner();

  @Test
  void findsTheSameBetweenFramesAsOnAThread() {
    Survey sliced = new Survey(SCHEME, 10, 3, frames);
    Survey threaded = new Survey(SCHEME, 10, 3, new ThreadJobRunner());

    frames.work(() -> true);
    threaded.await();

    assertThat(sliced.isDone()).isTrue();
    assertThat(sliced.findings().orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(threaded.findings().orElseThrow());
  }

  @Test
  void itsRunsAreTheSeedsFromTheSecondOn() {
    Survey survey = new Survey(SCHEME, 10, 3, frames);
    double[] endings =
        IntStream.rangeClosed(1, Survey.MOST_RUNS)
            .mapToDouble(
                index -> {
                  Reactor reactor = new Reactor(SCHEME, 3, index);
                  reactor.advanceTo(10, Long.MAX_VALUE);
                  return reactor.read(0, 10);
                })
            .toArray();

    survey.await();

    Survey.Findings found = survey.findings().orElseThrow();
    assertThat(found.endings().get(0)).containsExactly(endings);
    assertThat(found.means().get(0).y(100)).isEqualTo(Arrays.stream(endings).sum() / 400);
    assertThat(found.equation().get(0).ys().toArray())
        .containsExactly(RateEquation.solve(SCHEME, Curve.evenly(10, 100), () -> false)[0]);
  }

  @Test
  void aCancelledSurveyKeepsWhatItHadFound() {
    Survey survey = new Survey(SCHEME, 10, 3, frames);
    frames.work(() -> survey.findings().isEmpty());

    survey.cancel();
    survey.await();

    assertThat(survey.isDone()).isTrue();
    assertThat(survey.findings().orElseThrow().runs()).isEqualTo(1);
  }
}
