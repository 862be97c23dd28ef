package org.ribosomemuseum.game.puzzle;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.optim.SimpleValueChecker;
import org.ribosomemuseum.game.sliders.SimplexSearch;
import org.ribosomemuseum.simulation.jobs.Job;

/**
 * Finds a puzzle's par by a survey, then the simplex, then single notches. No chance is involved.
 */
final class PuzzleParSearch {
  private static final int SURVEY_POINTS = 24;
  private static final double FIRST_STEP = 0.08;
  private static final SimpleValueChecker SETTLED = new SimpleValueChecker(1e-9, 1e-4);

  /** Kept by the puzzle's id, as one may take seconds. */
  private static final Map<String, Answer> FOUND = new ConcurrentHashMap<>();

  private final PuzzleChallenge puzzle;

  private PuzzleParSearch(PuzzleChallenge puzzle) {
    this.puzzle = puzzle;
  }

  static Job<Answer> of(PuzzleChallenge puzzle) {
    Answer known = FOUND.get(puzzle.id());
    return known != null
        ? Job.whole(() -> known)
        : new PuzzleParSearch(puzzle)
            .run()
            .map(found -> FOUND.computeIfAbsent(puzzle.id(), unused -> found));
  }

  private Job<Answer> run() {
    return Job.whole(() -> puzzle.spread(SURVEY_POINTS * puzzle.sliderCount()))
        .then(points -> least(points, this::loss))
        .then(
            start ->
                new SimplexSearch(
                    this::loss,
                    start,
                    FIRST_STEP,
                    (before, after) -> SETTLED.converged(0, before, after)))
        .then(found -> descend(onNearestNotches(at(found))));
  }

  private static Job<Answer> descend(Answer from) {
    List<Answer> neighbours =
        IntStream.range(0, 2 * from.values().length)
            .mapToObj(move -> from.nudged(move / 2, move % 2 * 2 - 1))
            .toList();
    return least(neighbours, Answer::loss)
        .then(better -> better.loss() < from.loss() ? descend(better) : Job.whole(() -> from));
  }

  private static <T> Job<T> least(List<T> candidates, Function<T, Double> loss) {
    return Job.mapping(candidates, loss)
        .map(losses -> candidates.get(losses.indexOf(Collections.min(losses))));
  }

  private Answer onNearestNotches(Answer between) {
    double[] values = between.values();
    return puzzle.answerBy(
        dial -> puzzle.scale(dial).notch(puzzle.scale(dial).nearestNotch(values[dial])));
  }

  /** With a charge for leaving the unit cube, beyond which the sliders stop. */
  private double loss(double[] point) {
    return at(point).loss()
        + Arrays.stream(point).map(each -> Math.max(0, Math.abs(each - 0.5) - 0.5)).sum();
  }

  private Answer at(double[] point) {
    return puzzle.answerBy(dial -> puzzle.scale(dial).valueAt(point[dial]));
  }
}
