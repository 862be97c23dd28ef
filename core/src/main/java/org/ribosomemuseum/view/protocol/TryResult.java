package org.ribosomemuseum.view.protocol;

import java.util.List;
import java.util.Map;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.challenge.SavedAnswer;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.contest.ScoredTry;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/**
 * A try that has been spent, with its exact measures in words.
 *
 * @param plan in a building round, on one line; or else empty
 */
public record TryResult(
    int number,
    int points,
    int stars,
    boolean limitsMet,
    String headline,
    Map<String, Double> knobs,
    List<MeasureText> readings,
    String plan) {

  public static TryResult of(ScoredTry scored) {
    Submission<?> tried = scored.tried();
    boolean limitsMet = true;
    String headline = Texts.get("result.stars." + scored.stars());
    List<MeasureText> readings;
    if (tried.answer() instanceof Try attempt) {
      limitsMet = attempt.meetsLimits();
      headline = ViewWording.headline(attempt, scored.stars());
      readings =
          attempt.level().measures().stream()
              .map(each -> MeasureText.exact(attempt, each))
              .toList();
    } else if (tried.challenge() instanceof BuildChallenge level) {
      PlanSolution solved = level.solve((MuseumPlan) tried.answer());
      limitsMet = level.rules().isMetBy(solved);
      headline = limitsMet ? headline : Texts.get("result.missed.speed");
      readings = MeasureText.ofPlan(level.rules(), solved);
    } else {
      headline = Texts.get("puzzle.stars." + scored.stars());
      readings = MeasureText.ofMatch((Answer) tried.answer());
    }
    SavedAnswer saved = tried.saved();
    return new TryResult(
        scored.number(),
        scored.points(),
        scored.stars(),
        limitsMet,
        headline,
        saved.sliders(),
        readings,
        saved.text());
  }
}
