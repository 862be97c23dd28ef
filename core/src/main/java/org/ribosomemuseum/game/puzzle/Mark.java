package org.ribosomemuseum.game.puzzle;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.scoring.Par;

/** A puzzle's par: the best that its sliders' notches allow, and the stars that follow from it. */
public record Mark(Answer best) {
  /** Which dial to move next, and which way. */
  public record Advice(Dial dial, boolean raise) {}

  private static final double CLOSEST = 0.05;

  private static final List<Integer> TRIED_MOVES = List.of(-24, -8, -2, 2, 8, 24);

  /** Finds par, or recalls it. */
  public static Mark of(Puzzle puzzle) {
    return new Mark(new PuzzleChallenge(puzzle).findPar().finish());
  }

  /** The greatest loss that earns so many stars, from 1 to 3. */
  public double threshold(int stars) {
    return switch (best.puzzle().goal()) {
      case MATCH -> floor() + List.of(0.3, 0.15, CLOSEST).get(stars - 1);
      case PREDICT -> List.of(0.15, 0.06, 0.02).get(stars - 1);
      case TUNE -> best.loss() - Math.log(List.of(0.5, 0.85, 0.95).get(stars - 1));
    };
  }

  public int stars(Answer answer) {
    double loss = answer.loss();
    // A guess at the very edge of a band is inside it, however the division rounds.
    return (int)
        IntStream.rangeClosed(1, Par.MAX_STARS)
            .filter(stars -> loss <= threshold(stars) + 1e-12)
            .count();
  }

  /** The dial that is farthest from par, among those that help when moved towards it alone. */
  public Advice advice(Answer answer) {
    List<Dial> dials = answer.puzzle().dials();
    IntToDoubleFunction gap =
        dial ->
            dials.get(dial).scale().positionOf(best.values()[dial])
                - dials.get(dial).scale().positionOf(answer.values()[dial]);
    Predicate<Integer> helps =
        dial ->
            TRIED_MOVES.stream()
                .filter(move -> move * gap.applyAsDouble(dial) > 0)
                .anyMatch(move -> answer.nudged(dial, move).loss() < answer.loss() - 1e-3);
    List<Integer> byGap =
        IntStream.range(0, dials.size())
            .boxed()
            .sorted(Comparator.comparingDouble(dial -> -Math.abs(gap.applyAsDouble(dial))))
            .toList();
    int chosen = byGap.stream().filter(helps).findFirst().orElse(byGap.get(0));
    return new Advice(dials.get(chosen), gap.applyAsDouble(chosen) > 0);
  }

  /** No model fits several published findings exactly, so meeting them all is full marks. */
  private double floor() {
    return best.puzzle().isPublished() && best.puzzle().scored() > 1
        ? Answer.NEAR_ENOUGH - CLOSEST
        : best.loss();
  }
}
