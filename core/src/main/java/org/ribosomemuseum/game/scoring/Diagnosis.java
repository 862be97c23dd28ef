package org.ribosomemuseum.game.scoring;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Scale;

/**
 * What held a try back: the knob most worth turning, and the figure from the try's own fluxes that
 * shows why.
 *
 * @param tooHigh whether the knob should come down
 * @param share the fraction that the sentence for this knob and direction quotes
 * @param isNudge whether a few notches are all that it takes
 * @deprecated the game no longer uses it, as turning one knob alone can lose stars
 */
@Deprecated
public record Diagnosis(Control control, boolean tooHigh, double share, boolean isNudge) {
  /** The part of a gap that one knob must close to take the blame alone. */
  private static final double DECISIVE = 0.25;

  private static final int NUDGE_NOTCHES = 4;

  /** One knob put on another notch, and the try that results. */
  private record Move(int knob, double value, Try result) {}

  public static Diagnosis of(Try attempt, Par par) {
    double[] values = attempt.values();
    double[] best = par.best().values();
    List<Knob> knobs = attempt.level().knobs();
    Optional<Limit> missed = attempt.worstMiss();
    double toBeat = merit(attempt) - DECISIVE * Math.max(0, merit(attempt) - merit(par.best()));
    Predicate<Move> helps =
        move ->
            missed.isPresent()
                ? mends(attempt, move, missed.get())
                : merit(move.result) < toBeat
                    && (move.value - values[move.knob]) * (best[move.knob] - values[move.knob]) > 0;
    Optional<Move> single =
        moves(attempt).filter(helps).min(Comparator.comparingDouble(move -> merit(move.result)));
    int culprit = single.map(Move::knob).orElseGet(() -> farthest(knobs, values, best));
    double target = single.map(Move::value).orElse(best[culprit]);
    Knob knob = knobs.get(culprit);
    boolean tooHigh = values[culprit] > target;
    boolean isNudge = distance(knob, values[culprit], target) * Scale.FINE_STEPS <= NUDGE_NOTCHES;
    return new Diagnosis(
        knob.control(), tooHigh, FluxShares.of(attempt.exact(), knob.control(), tooHigh), isNudge);
  }

  /** Where only a change of several knobs helps, the blame goes to the one farthest from par's. */
  private static int farthest(List<Knob> knobs, double[] values, double[] best) {
    return IntStream.range(0, knobs.size())
        .boxed()
        .max(Comparator.comparingDouble(i -> distance(knobs.get(i), values[i], best[i])))
        .orElseThrow();
  }

  private static Stream<Move> moves(Try attempt) {
    List<Knob> knobs = attempt.level().knobs();
    return IntStream.range(0, knobs.size())
        .boxed()
        .flatMap(
            i ->
                IntStream.rangeClosed(0, knobs.get(i).scale().steps())
                    .mapToDouble(knobs.get(i).scale()::notch)
                    .mapToObj(value -> new Move(i, value, attempt.with(i, value))));
  }

  /** The advice must answer the limit that was missed. A leak is no honest way to more speed. */
  private static boolean mends(Try attempt, Move move, Limit missed) {
    boolean leak =
        missed.measure().largerIsBetter()
            && attempt.level().knobs().get(move.knob).control() == Control.DRIVE;
    return !leak && move.result.excess(missed) < DECISIVE * attempt.excess(missed);
  }

  /** The text key of the sentence, less its view. */
  public String key() {
    return FluxShares.key(control, tooHigh);
  }

  private static double distance(Knob knob, double one, double other) {
    return Math.abs(knob.scale().positionOf(one) - knob.scale().positionOf(other));
  }

  private static double merit(Try attempt) {
    return attempt.merit(attempt.level().goal(), attempt.level().limits());
  }
}
