package org.ribosomemuseum.view.scenes.translation;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** Puts knobs and measures into the words and units of a view. */
public final class ViewWording {
  private static final int DIGITS = 3;
  private static final int MOST_DIGITS = 7;

  private ViewWording() {}

  public static String name(ViewMode view, Control control) {
    return view.text("knob." + Texts.keyOf(control));
  }

  /** In the museum a rate is told as the mean wait, which is easier to picture. */
  public static String value(ViewMode view, Control control, double value) {
    String key = "knob." + Texts.keyOf(control) + ".value";
    if (!control.isRate()) {
      return view.text(key, Numbers.brief(value, DIGITS));
    }
    return view == ViewMode.MUSEUM ? view.text(key, Numbers.brief(1 / value, DIGITS)) : rate(value);
  }

  /** A knob's name with its value. */
  public static String setting(ViewMode view, Control control, double value) {
    return Texts.get("knob.setting", name(view, control), value(view, control, value));
  }

  /** Every knob of a try, in one line. */
  public static String settings(ViewMode view, Try attempt) {
    return settings(view, attempt, Texts.get("result.between-knobs"));
  }

  public static String settings(ViewMode view, Try attempt, String between) {
    double[] values = attempt.values();
    return IntStream.range(0, values.length)
        .mapToObj(i -> setting(view, attempt.level().knobs().get(i).control(), values[i]))
        .collect(Collectors.joining(between));
  }

  /** The limit that a try misses, or else praise to suit its stars. */
  public static String headline(Try scored, int stars) {
    return scored
        .worstMiss()
        .map(limit -> Texts.get("result.missed." + Texts.keyOf(limit.measure().family())))
        .orElse(Texts.get("result.stars." + stars));
  }

  public static String rate(double perSecond) {
    return Texts.get("unit.per-second", Numbers.brief(perSecond, DIGITS));
  }

  public static String name(ViewMode view, Measure measure) {
    return view.text("measure." + Texts.keyOf(measure));
  }

  /** A measure's number, with a percent sign where it has one. */
  public static String number(Measure measure, double value, int digits) {
    return measure == Measure.ERROR
        ? Numbers.percent(value, digits)
        : Numbers.significant(value, digits);
  }

  public static String withUnit(ViewMode view, Measure measure, double value, int digits) {
    return view.text("measure." + Texts.keyOf(measure) + ".value", number(measure, value, digits));
  }

  /** With the short unit, for beside the measure's name. */
  public static String withShortUnit(ViewMode view, Measure measure, double value, int digits) {
    return view.text("measure." + Texts.keyOf(measure) + ".short", number(measure, value, digits));
  }

  /** Enough digits to show on which side of a target a value lies. */
  public static int digitsToTell(double value, double target) {
    int digits = DIGITS;
    while (digits < MOST_DIGITS
        && value != target
        && Numbers.round(value, digits) == Numbers.round(target, digits)) {
      digits++;
    }
    return digits;
  }

  public static String interval(Measure measure, Estimate estimate) {
    // A narrow interval earns more digits.
    int digits =
        estimate.high() < 1.2 * estimate.low()
            ? digitsToTell(estimate.low(), estimate.high())
            : DIGITS - 1;
    String key = estimate.low() < 0 ? "interval.signed" : "interval";
    return Texts.get(
        key, number(measure, estimate.low(), digits), number(measure, estimate.high(), digits));
  }

  public static String text(ViewMode view, Level level, String part) {
    return level.text(part, view == ViewMode.RIBOSOME);
  }

  public static String limit(Limit limit) {
    return Texts.get(
        limit.measure().largerIsBetter() ? "limit.at-least" : "limit.at-most",
        limit.measure().round(limit.bound()));
  }

  /** The name of the least error that so many stages allow. */
  public static String floor(ViewMode view, int stages) {
    return view.text("floor", stages, stages + 1);
  }
}
