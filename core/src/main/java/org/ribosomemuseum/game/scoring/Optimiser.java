package org.ribosomemuseum.game.scoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.random.SobolSequenceGenerator;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.level.Scale;

/**
 * Finds the best setting of a level's knobs. It surveys the whole range, then refines the most
 * promising points for each number of stages. No chance is involved.
 */
final class Optimiser {
  private static final int SURVEY_POINTS = 256;
  private static final int STARTS = 3;
  private static final double SURVEY_PENALTY = 3;
  private static final double FINE = 1e-10;

  private final List<List<Try>> surveyByStages = new ArrayList<>();

  Optimiser(Level level) {
    List<Knob> knobs = level.knobs();
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(knobs.size());
    Map<Integer, List<Try>> byStages = new TreeMap<>();
    for (int point = 0; point < SURVEY_POINTS * knobs.size(); point++) {
      Try attempt = onNotches(level, sobol.nextVector());
      byStages.computeIfAbsent(attempt.stages(), unused -> new ArrayList<>()).add(attempt);
    }
    surveyByStages.addAll(byStages.values());
  }

  /** The best value of a measure within limits, unless nothing meets them. */
  Optional<Try> best(Measure goal, List<Limit> limits) {
    List<Try> found = new ArrayList<>();
    for (List<Try> survey : surveyByStages) {
      for (Try start : survey.stream().sorted(byMerit(goal, limits)).limit(STARTS).toList()) {
        new SimplexRefinement(start, goal, limits).run(FINE).ifPresent(found::add);
      }
      SimplexRefinement.fromInside(survey, goal, limits).run(FINE).ifPresent(found::add);
    }
    return found.stream().min(byMerit(goal, limits));
  }

  /** The surveyed settings, in a list for each number of stages. */
  List<List<Try>> surveys() {
    return surveyByStages;
  }

  /** The setting at a point of the unit cube, in which every notch has an equal share. */
  static Try onNotches(Level level, double[] point) {
    double[] values = new double[point.length];
    for (int i = 0; i < values.length; i++) {
      Scale scale = level.knobs().get(i).scale();
      values[i] = scale.notch((int) (point[i] * (scale.steps() + 1)));
    }
    return new Try(level, values);
  }

  static Comparator<Try> byMerit(Measure goal, List<Limit> limits) {
    return Comparator.comparingDouble(attempt -> merit(attempt, goal, limits));
  }

  /** The goal, with a charge for every limit that is missed. Smaller is better. */
  static double merit(Try attempt, Measure goal, List<Limit> limits) {
    double merit = attempt.badness(goal);
    for (Limit limit : limits) {
      merit += SURVEY_PENALTY * Math.max(0, attempt.excess(limit));
    }
    return merit;
  }
}
