package org.ribosomemuseum.game.scoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;

/**
 * The best-possible curve: the best value of the goal as the level's first limit is moved, with any
 * other limits kept. Points run from the loosest bound to the tightest that can be met.
 */
public record Frontier(Par par, List<Point> points) {
  /** The best goal that can be had with the traded measure at this bound or better. */
  public record Point(double bound, double goal) {}

  private static final int POINTS_EACH_SIDE = 16;
  private static final double LOOSEST = 10;
  private static final double TIGHTEST = 100;
  private static final double COARSE = 1e-6;

  /** For the tight end, where a hair's breadth in the bound moves the goal a long way. */
  private static final double FINE = 1e-10;

  public static Frontier of(Level level) {
    Optimiser optimiser = new Optimiser(level);
    Par par = Par.of(level, optimiser);
    Limit traded = level.limits().get(0);
    Measure measure = traded.measure();
    List<Limit> others = level.limits().subList(1, level.limits().size());
    Try extreme = optimiser.best(measure, others).orElse(par.best());
    double sign = measure.largerIsBetter() ? 1 : -1;
    double gain = sign * Math.log(Math.max(0, extreme.measure(measure)) / traded.bound());
    double reach = Math.min(gain, Math.log(TIGHTEST));
    List<Point> points = new ArrayList<>();
    List<Try> known = new ArrayList<>(List.of(par.best(), extreme));
    for (int i = -POINTS_EACH_SIDE; i <= POINTS_EACH_SIDE; i++) {
      double share = (double) i / POINTS_EACH_SIDE;
      // The curve turns sharply near its tight end, so the points crowd there.
      double shift = i < 0 ? share * Math.log(LOOSEST) : reach * Math.sin(share * Math.PI / 2);
      double bound = traded.bound() * Math.exp(sign * shift);
      if (i == POINTS_EACH_SIDE && reach == gain) {
        bound = extreme.measure(measure);
      }
      List<Limit> limits = new ArrayList<>(others);
      limits.add(new Limit(measure, bound));
      Comparator<Try> merit = Optimiser.byMerit(level.goal(), limits);
      for (List<Try> survey : optimiser.surveys()) {
        Descent.fromInside(survey, level.goal(), limits)
            .run(share > 0.5 ? FINE : COARSE)
            .ifPresent(known::add);
      }
      Try best = known.stream().filter(each -> each.meets(limits)).min(merit).orElseThrow();
      // A fraction ends at 1.
      if (measure != Measure.ERROR || bound < 1) {
        points.add(new Point(bound, best.goalValue()));
      }
    }
    return new Frontier(par, List.copyOf(points));
  }
}
