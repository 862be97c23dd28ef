package org.ribosomemuseum.game.scoring;

import java.util.ArrayList;
import java.util.Collections;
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

  public static Frontier of(Level level) {
    Optimiser optimiser = new Optimiser(level);
    Par par = Par.of(level);
    Limit traded = level.limits().get(0);
    Measure measure = traded.measure();
    List<Limit> others = level.limits().subList(1, level.limits().size());
    Try extreme = optimiser.best(measure, others).orElse(par.best());
    double gain = measure.badness(traded.bound()) - measure.badness(extreme.measure(measure));
    double reach = Math.min(gain, Math.log(TIGHTEST));
    List<Point> points = new ArrayList<>();
    List<Try> known = new ArrayList<>(List.of(par.best(), extreme));
    for (int i = -POINTS_EACH_SIDE; i <= POINTS_EACH_SIDE; i++) {
      double share = (double) i / POINTS_EACH_SIDE;
      // The curve turns sharply near its tight end, so the points crowd there.
      double shift = i < 0 ? share * Math.log(LOOSEST) : reach * Math.sin(share * Math.PI / 2);
      double bound = traded.bound() * Math.exp(measure.largerIsBetter() ? shift : -shift);
      if (i == POINTS_EACH_SIDE && reach == gain) {
        bound = extreme.measure(measure);
      }
      List<Limit> limits = new ArrayList<>(others);
      limits.add(new Limit(measure, bound));
      Comparator<Try> merit = Optimiser.byMerit(level.goal(), limits);
      for (List<Try> survey : optimiser.surveys()) {
        Try start = Collections.min(survey, merit);
        new Descent(start, level.goal(), limits).run(COARSE).ifPresent(known::add);
      }
      Try best = known.stream().filter(each -> each.meets(limits)).min(merit).orElseThrow();
      points.add(new Point(bound, best.goalValue()));
    }
    return new Frontier(par, List.copyOf(points));
  }
}
