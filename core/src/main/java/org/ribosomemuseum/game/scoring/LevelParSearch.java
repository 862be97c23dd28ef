package org.ribosomemuseum.game.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.text.BadInputException;

/**
 * Finds the best setting of a level's knobs. It surveys the whole range, then refines the most
 * promising points for each number of stages. No chance is involved.
 */
final class LevelParSearch {
  private static final int SURVEY_POINTS = 256;
  private static final int STARTS = 3;
  private static final double FINE = 1e-10;
  private static final double LEAST_COST = 1e-6;

  private LevelParSearch() {}

  /** A level whose limits nothing meets is refused. */
  static Job<Try> of(LevelChallenge challenge) {
    Level level = challenge.level();
    return survey(challenge)
        .then(
            surveys ->
                Job.each(starts(surveys, level.goal(), level.limits()), start -> start.run(FINE)))
        .map(
            found ->
                requirePlayable(
                    found.stream()
                        .flatMap(Optional::stream)
                        .min(Try.byMerit(level.goal(), level.limits()))));
  }

  /** Settings from the whole range, in a list for each number of stages. */
  static Job<List<List<Try>>> survey(LevelChallenge challenge) {
    return Job.whole(() -> challenge.spread(SURVEY_POINTS * challenge.sliderCount()))
        .then(points -> Job.mapping(points, challenge::answerOnNotches))
        .map(
            tries ->
                List.copyOf(
                    tries.stream()
                        .collect(
                            Collectors.groupingBy(Try::stages, TreeMap::new, Collectors.toList()))
                        .values()));
  }

  private static List<SimplexRefinement> starts(
      List<List<Try>> surveys, Measure goal, List<Limit> limits) {
    List<SimplexRefinement> starts = new ArrayList<>();
    for (List<Try> survey : surveys) {
      survey.stream()
          .sorted(Try.byMerit(goal, limits))
          .limit(STARTS)
          .forEach(start -> starts.add(new SimplexRefinement(start, goal, limits)));
      starts.add(SimplexRefinement.fromInside(survey, goal, limits));
    }
    return starts;
  }

  private static Try requirePlayable(Optional<Try> found) {
    Try best = found.orElseThrow(() -> new BadInputException("error.level.impossible"));
    Measure goal = best.level().goal();
    // Stars are shares of par, so they mean nothing at zero.
    if (!(best.goalValue() > (goal == Measure.GTP || goal == Measure.ENERGY ? LEAST_COST : 0))) {
      throw new BadInputException("error.level.trivial");
    }
    return best;
  }
}
