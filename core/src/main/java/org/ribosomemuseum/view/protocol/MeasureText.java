package org.ribosomemuseum.view.protocol;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.building.BuildRules;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.experiment.LabWording;
import org.ribosomemuseum.view.scenes.plan.SiteWording;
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

  /** The wrong tickets, and then the speed. */
  static List<MeasureText> ofPlan(BuildRules rules, PlanSolution solved) {
    String none = Texts.get("number.none");
    boolean runs = solved.givesTickets();
    double served = solved.servedPerMinute();
    int digits = ViewWording.digitsToTell(served, rules.minServed());
    return List.of(
        new MeasureText(
            Texts.get("build.error"),
            runs ? Numbers.percent(solved.errorFraction(), 3) : none,
            "",
            "",
            false),
        new MeasureText(
            Texts.get(
                rules.crowd().wanted().size() > 1 ? "build.served-fewest" : "build.served",
                SiteWording.many(rules.crowd().kinds().get(solved.worstServed()))),
            runs
                ? Texts.get("build.a-minute", ViewWording.number(Measure.SPEED, served, digits))
                : none,
            "",
            Texts.get("built.at-least", Numbers.local(rules.minServed())),
            runs && !rules.isMetBy(solved)));
  }

  /** How far each finding that bears on the stars is from its target. */
  static List<MeasureText> ofMatch(Answer answer) {
    return IntStream.range(0, answer.puzzle().scored())
        .mapToObj(
            finding ->
                new MeasureText(
                    LabWording.name(answer.puzzle().findings().get(finding).quantity()),
                    Texts.get("puzzle.off", Numbers.share(answer.misfit(finding))),
                    "",
                    "",
                    false))
        .toList();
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
