package org.ribosomemuseum.game.scoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;

/** Works out the points of a level's best-possible curve. */
final class FrontierTracer {
  private static final int POINTS_EACH_SIDE = 12;

  /** Every number of stages is tried this often. In between, only those that won on either side. */
  private static final int STRIDE = 4;

  private static final double LOOSEST = 10;
  private static final double TIGHTEST = 100;
  private static final double COARSE = 1e-6;

  /** For the tight end of a limit on error, where a hair's breadth moves the goal a long way. */
  private static final double FINE = 1e-10;

  private final Measure goal;
  private final Limit traded;
  private final List<Limit> others;
  private final List<List<Try>> surveys;
  private final double tightest;
  private final List<Try> known = new ArrayList<>();

  FrontierTracer(Par par, List<List<Try>> surveys) {
    this.surveys = surveys;
    Level level = par.best().level();
    goal = level.goal();
    traded = level.tradedLimit();
    others = level.otherLimits();
    known.add(par.best());
    Measure measure = traded.measure();
    surveys.forEach(
        survey ->
            SimplexRefinement.fromInside(survey, measure, others).run(FINE).ifPresent(known::add));
    tightest = Collections.min(known, Optimiser.byMerit(measure, others)).measure(measure);
  }

  List<Frontier.Point> trace() {
    for (int point = -POINTS_EACH_SIDE; point <= POINTS_EACH_SIDE; point += STRIDE) {
      refine(point, stages -> true);
    }
    for (int from = -POINTS_EACH_SIDE; from < POINTS_EACH_SIDE; from += STRIDE) {
      int one = bestAt(from).stages();
      int other = bestAt(from + STRIDE).stages();
      for (int point = from + 1; point < from + STRIDE; point++) {
        refine(point, stages -> stages >= Math.min(one, other) && stages <= Math.max(one, other));
      }
    }
    return IntStream.rangeClosed(-POINTS_EACH_SIDE, POINTS_EACH_SIDE)
        // A fraction ends at 1.
        .filter(point -> traded.measure() != Measure.ERROR || bound(point) < 1)
        .mapToObj(point -> new Frontier.Point(bound(point), bestAt(point).goalValue()))
        .toList();
  }

  private void refine(int point, Predicate<Integer> worthTrying) {
    double tolerance =
        point > POINTS_EACH_SIDE / 2 && traded.measure() == Measure.ERROR ? FINE : COARSE;
    for (List<Try> survey : surveys) {
      if (worthTrying.test(survey.get(0).stages())) {
        SimplexRefinement.fromInside(survey, goal, limitsAt(point))
            .run(tolerance)
            .ifPresent(known::add);
      }
    }
  }

  private Try bestAt(int point) {
    List<Limit> limits = limitsAt(point);
    return known.stream()
        .filter(each -> each.meets(limits))
        .min(Optimiser.byMerit(goal, limits))
        .orElseThrow();
  }

  private List<Limit> limitsAt(int point) {
    return Stream.concat(others.stream(), Stream.of(new Limit(traded.measure(), bound(point))))
        .toList();
  }

  /**
   * Point 0 is the level's own limit. The curve turns sharply at its tight end, so points crowd
   * there.
   */
  private double bound(int point) {
    double sign = traded.measure().largerIsBetter() ? 1 : -1;
    double gain = sign * Math.log(Math.max(0, tightest) / traded.bound());
    double share = (double) point / POINTS_EACH_SIDE;
    double shift =
        point < 0
            ? share * Math.log(LOOSEST)
            : Math.min(gain, Math.log(TIGHTEST)) * Math.sin(share * Math.PI / 2);
    double bound = traded.bound() * Math.exp(sign * shift);
    // Rounding must not carry the last point past what can be met.
    return traded.measure().isAtLeastAsGood(tightest, bound) ? bound : tightest;
  }
}
