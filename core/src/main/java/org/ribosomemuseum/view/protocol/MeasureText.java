package org.ribosomemuseum.view.protocol;

import java.util.Optional;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/**
 * One measure in words.
 *
 * @param interval empty for an exact value
 * @param limit empty if there is none
 * @param missed whether the limit is missed beyond doubt
 */
public record MeasureText(
    String name, String value, String interval, String limit, boolean missed) {
  static MeasureText exact(Try attempt, Measure measure) {
    double value = attempt.measure(measure);
    Optional<Limit> limit = attempt.level().limitOn(measure);
    int digits = ViewWording.digitsToTell(value, limit.map(Limit::bound).orElse(value));
    return of(attempt.level(), measure, Estimate.exact(value), digits, "");
  }

  static MeasureText counted(Level level, Measure measure, Optional<Estimate> seen) {
    return seen.map(each -> of(level, measure, each, 3, ViewWording.interval(measure, each)))
        .orElseGet(
            () ->
                new MeasureText(
                    ViewWording.name(ViewMode.MUSEUM, measure),
                    Texts.get("number.none"),
                    "",
                    "",
                    false));
  }

  private static MeasureText of(
      Level level, Measure measure, Estimate seen, int digits, String interval) {
    Optional<Limit> limit = level.limitOn(measure);
    double kindest = measure.largerIsBetter() ? seen.high() : seen.low();
    return new MeasureText(
        ViewWording.name(ViewMode.MUSEUM, measure),
        ViewWording.withShortUnit(ViewMode.MUSEUM, measure, seen.value(), digits),
        interval,
        limit.map(ViewWording::limit).orElse(""),
        limit.isPresent() && !measure.isAtLeastAsGood(kindest, limit.get().bound()));
  }
}
