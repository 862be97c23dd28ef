package org.ribosomemuseum.game.scoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ribosomemuseum.game.challenge.TradeOff;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.simulation.jobs.Job;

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
  private double tightest;
  private final List<Try> known = new ArrayList<>();

  FrontierTracer(Try par, List<List<Try>> surveys) {
    this.surveys = surveys;
    Level level = par.level();
    goal = level.goal();
    traded = level.tradedLimit();
    others = level.otherLimits();
    known.add(par);
  }

  Job<List<TradeOff>> trace() {
    return findTightest()
        .then(unused -> Job.each(strides(POINTS_EACH_SIDE), point -> refine(point, stages -> true)))
        .then(unused -> Job.each(strides(POINTS_EACH_SIDE - STRIDE), this::fillIn))
        .map(unused -> curve());
  }

  private Job<?> findTightest() {
    Measure measure = traded.measure();
    return Job.each(
            surveys,
            survey ->
                SimplexRefinement.fromInside(survey, measure, others).run(FINE).map(this::keep))
        .map(
            unused ->
                tightest = Collections.min(known, Try.byMerit(measure, others)).measure(measure));
  }

  private static List<Integer> strides(int last) {
    return IntStream.iterate(-POINTS_EACH_SIDE, point -> point <= last, point -> point + STRIDE)
        .boxed()
        .toList();
  }

  private Job<List<List<Boolean>>> fillIn(int from) {
    int one = bestAt(from).stages();
    int other = bestAt(from + STRIDE).stages();
    return Job.each(
        IntStream.range(from + 1, from + STRIDE).boxed().toList(),
        point ->
            refine(
                point, stages -> stages >= Math.min(one, other) && stages <= Math.max(one, other)));
  }

  private List<TradeOff> curve() {
    return IntStream.rangeClosed(-POINTS_EACH_SIDE, POINTS_EACH_SIDE)
        // A fraction ends at 1.
        .filter(point -> traded.measure() != Measure.ERROR || bound(point) < 1)
        .mapToObj(point -> new TradeOff(bound(point), bestAt(point).goalValue()))
        .toList();
  }

  private Job<List<Boolean>> refine(int point, Predicate<Integer> worthTrying) {
    double tolerance =
        point > POINTS_EACH_SIDE / 2 && traded.measure() == Measure.ERROR ? FINE : COARSE;
    return Job.each(
        surveys.stream().filter(survey -> worthTrying.test(survey.get(0).stages())).toList(),
        survey ->
            SimplexRefinement.fromInside(survey, goal, limitsAt(point))
                .run(tolerance)
                .map(this::keep));
  }

  private boolean keep(Optional<Try> found) {
    return found.isPresent() && known.add(found.get());
  }

  private Try bestAt(int point) {
    List<Limit> limits = limitsAt(point);
    return known.stream()
        .filter(each -> each.meets(limits))
        .min(Try.byMerit(goal, limits))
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
