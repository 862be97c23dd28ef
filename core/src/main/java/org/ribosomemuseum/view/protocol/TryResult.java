package org.ribosomemuseum.view.protocol;

import java.util.List;
import java.util.Map;
import org.ribosomemuseum.game.contest.ScoredTry;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/** A try that has been spent, with its exact measures in words. */
public record TryResult(
    int number,
    int points,
    int stars,
    boolean limitsMet,
    String headline,
    Map<String, Double> knobs,
    List<MeasureText> readings) {

  public static TryResult of(ScoredTry scored) {
    Try attempt = scored.attempt();
    return new TryResult(
        scored.number(),
        scored.points(),
        scored.stars(),
        attempt.meetsLimits(),
        ViewWording.headline(attempt, scored.stars()),
        attempt.byName(),
        attempt.level().measures().stream().map(each -> MeasureText.exact(attempt, each)).toList());
  }
}
