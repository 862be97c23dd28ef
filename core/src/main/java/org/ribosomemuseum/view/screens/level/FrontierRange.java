package org.ribosomemuseum.view.screens.level;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ribosomemuseum.game.challenge.TradeOff;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.view.kit.plot.LogAxis;

/** What a level's plot takes in. Error always goes up, and the view closes in on the chosen try. */
record FrontierRange(
    Measure acrossMeasure, Measure upMeasure, LogAxis across, LogAxis up, List<Try> tries) {
  /** A try is shown if it is at most so many times as far from par as the chosen one. */
  private static final double REACH = 2.5;

  /** Or if it is within about this share of par. */
  private static final double NEAR = 0.35;

  private static final double LEAST_SPAN = 1.2;
  private static final double SPARE = 0.1;

  /** A cost that falls towards zero has no end on a log axis, so it runs off the plot. */
  private static final double FARTHEST_BELOW = 30;

  private static final int PIECES = 16;

  static Measure acrossIn(Level level) {
    return level.tradedLimit().measure() == Measure.ERROR
        ? level.goal()
        : level.tradedLimit().measure();
  }

  static Measure upIn(Level level) {
    return level.tradedLimit().measure() == Measure.ERROR ? Measure.ERROR : level.goal();
  }

  static FrontierRange around(Try chosen, List<Try> all, Par par) {
    Try best = par.best();
    Level level = best.level();
    Measure across = acrossIn(level);
    Measure up = upIn(level);
    ToDoubleFunction<Try> distance =
        each ->
            Math.hypot(
                Math.log(plotted(each, across, best) / best.measure(across)),
                Math.log(plotted(each, up, best) / best.measure(up)));
    double reach = Math.max(NEAR, REACH * distance.applyAsDouble(chosen));
    List<Try> shown = all.stream().filter(each -> !(distance.applyAsDouble(each) > reach)).toList();
    return new FrontierRange(across, up, axis(across, shown, par), axis(up, shown, par), shown);
  }

  /**
   * The curve's points as across and up, from the worse end of what goes across, in short steps.
   */
  List<double[]> curve(Level level, List<TradeOff> tradeOffs) {
    boolean goalIsAcross = acrossMeasure == level.goal();
    List<double[]> points = new ArrayList<>();
    for (TradeOff each : tradeOffs) {
      double goal = each.goal();
      points.add(
          goalIsAcross ? new double[] {goal, each.bound()} : new double[] {each.bound(), goal});
    }
    if (goalIsAcross) {
      Collections.reverse(points);
    }
    List<double[]> fine = new ArrayList<>(points.subList(0, Math.min(1, points.size())));
    for (int i = 1; i < points.size(); i++) {
      double[] from = points.get(i - 1);
      double[] to = points.get(i);
      for (int piece = 1; piece <= PIECES; piece++) {
        double share = (double) piece / PIECES;
        fine.add(new double[] {between(from[0], to[0], share), between(from[1], to[1], share)});
      }
    }
    return fine;
  }

  /** Straight on the plot, but for a cost that falls to nothing, which has no logarithm. */
  private static double between(double from, double to, double share) {
    return Math.min(from, to) > Math.max(from, to) / FARTHEST_BELOW
        ? from * Math.pow(to / from, share)
        : from + share * (to - from);
  }

  private static LogAxis axis(Measure measure, List<Try> shown, Par par) {
    Try best = par.best();
    Level level = best.level();
    List<Double> values = new ArrayList<>(List.of(best.measure(measure)));
    shown.forEach(each -> values.add(plotted(each, measure, best)));
    if (measure == level.goal()) {
      values.add(par.threshold(2));
      values.add(measure.worseBy(best.measure(measure), -0.03));
    } else {
      double bound = level.tradedLimit().bound();
      values.addAll(List.of(bound / LEAST_SPAN, bound * LEAST_SPAN));
    }
    LogAxis axis = LogAxis.around(values, SPARE);
    // No error is over 100%.
    return measure == Measure.ERROR ? new LogAxis(axis.min(), Math.min(axis.max(), 1.15)) : axis;
  }

  private static double plotted(Try each, Measure measure, Try best) {
    boolean cost = measure == Measure.GTP || measure == Measure.ENERGY;
    return Math.max(each.measure(measure), cost ? best.measure(measure) / FARTHEST_BELOW : 0);
  }
}
