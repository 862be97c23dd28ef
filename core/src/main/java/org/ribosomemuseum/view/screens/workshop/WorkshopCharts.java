package org.ribosomemuseum.view.screens.workshop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.game.workshop.Survey;
import org.ribosomemuseum.game.workshop.Workshop;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Axis;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.Series;

/**
 * The workshop's three plots: one run, the mean against the rate equation, and the spread at the
 * end.
 */
public final class WorkshopCharts {
  private static final int MOST_BARS = 30;

  /** What is made of the many runs, which is kept until one of its inputs changes. */
  private record SurveyCharts(
      List<Object> inputs, Chart mean, Chart histogram, DoubleSummaryStatistics rangeOfMeans) {}

  private final Workshop workshop;
  private final ShownReadings shownReadings;
  private Optional<Survey.Findings> findings = Optional.empty();
  private List<String> foundFor = List.of();
  private @Nullable SurveyCharts surveyed;

  WorkshopCharts(Workshop workshop, ShownReadings shownReadings) {
    this.workshop = workshop;
    this.shownReadings = shownReadings;
  }

  /** The readings on show over a stretch of time, on an axis that also holds some other values. */
  public static Chart traces(
      ShownReadings shownReadings,
      IntFunction<Curve> trace,
      double start,
      double end,
      DoubleStream held) {
    return traces(
        shownReadings, trace, start, end, held.filter(Double::isFinite).summaryStatistics());
  }

  private static Chart traces(
      ShownReadings shownReadings,
      IntFunction<Curve> trace,
      double start,
      double end,
      DoubleSummaryStatistics held) {
    List<Series> series = new ArrayList<>();
    for (int reading : shownReadings.onShow()) {
      series.add(
          new Series(
              shortName(shownReadings, reading),
              Series.Stroke.STEPS,
              ShownReadings.ink(reading),
              trace.apply(reading)));
    }
    return new Chart(
        "workshop-run",
        Texts.get("workshop.plot.run"),
        time(start, end),
        Axis.holding(
            Texts.get("workshop.plot.count"),
            series,
            held.getMin(),
            held.getMax(),
            Axis.Spacing.LINEAR),
        series);
  }

  Chart run() {
    return traces(
        shownReadings, workshop.showing()::trace, 0, workshop.until(), surveyed().rangeOfMeans());
  }

  Chart mean() {
    return surveyed().mean();
  }

  Chart histogram() {
    return surveyed().histogram();
  }

  private SurveyCharts surveyed() {
    List<Object> inputs =
        List.of(
            known(),
            shownReadings.inks(),
            shownReadings.chosen(),
            workshop.until(),
            Texts.language());
    if (surveyed == null || !surveyed.inputs().equals(inputs)) {
      DoubleSummaryStatistics range =
          known().stream()
              .flatMapToDouble(
                  found ->
                      shownReadings.onShow().stream()
                          .flatMapToDouble(reading -> found.means().get(reading).ys()))
              .filter(Double::isFinite)
              .summaryStatistics();
      surveyed = new SurveyCharts(inputs, buildMean(), buildHistogram(), range);
    }
    return surveyed;
  }

  private Chart buildMean() {
    int reading = shownReadings.chosen();
    List<Series> series = new ArrayList<>();
    known()
        .ifPresent(
            found -> {
              series.add(
                  new Series(
                      Texts.get("workshop.plot.runs", found.runs()),
                      Series.Stroke.LINE,
                      ShownReadings.ink(reading),
                      found.means().get(reading)));
              Curve equation =
                  found.equation().get(reading).filter((time, value) -> Double.isFinite(value));
              series.add(
                  new Series(
                      Texts.get(
                          equation.size() < found.equation().get(reading).size()
                              ? "workshop.plot.unsolved"
                              : "workshop.plot.equation"),
                      Series.Stroke.DASHED,
                      ThemeColour.TEXT,
                      equation));
            });
    return new Chart(
        "workshop-mean",
        Texts.get("workshop.plot.mean", shortName(shownReadings, reading)),
        time(0, workshop.until()),
        Axis.holding(Texts.get("workshop.plot.count"), series, Axis.Spacing.LINEAR),
        series);
  }

  private Chart buildHistogram() {
    int reading = shownReadings.chosen();
    double[] values =
        known().stream()
            .flatMapToDouble(found -> Arrays.stream(found.endings().get(reading)))
            .filter(value -> Math.abs(value) < 1e15)
            .sorted()
            .toArray();
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    double least = values.length == 0 ? 0 : values[0];
    double range = values.length == 0 ? 0 : values[values.length - 1] - least;
    double width = whole || range == 0 ? Math.ceil((range + 1) / MOST_BARS) : range / MOST_BARS;
    double first = whole ? least + (width - 1) / 2 : least;
    int[] tally = new int[MOST_BARS + 2];
    Arrays.stream(values)
        .forEach(value -> tally[(int) Math.max(0, Math.round((value - first) / width))]++);
    Curve bars =
        Curve.of(
            values.length == 0 ? 0 : (int) Math.round((least + range - first) / width) + 1,
            bar -> first + bar * width,
            bar -> (double) tally[bar] / values.length);
    return new Chart(
        "workshop-histogram",
        Texts.get(
            "workshop.plot.histogram",
            shortName(shownReadings, reading),
            Numbers.brief(workshop.until(), 3)),
        new Axis(
            Texts.get("workshop.plot.count"),
            first - (least >= 0 && least < 2 * width ? 0.8 : 2) * width,
            least + range + 2 * width,
            whole ? Axis.Spacing.WHOLE : Axis.Spacing.LINEAR),
        Axis.holding(Texts.get("workshop.plot.share"), bars.ys(), Axis.Spacing.PERCENT),
        values.length == 0
            ? List.of()
            : List.of(
                new Series(
                    Texts.get("workshop.plot.runs", values.length),
                    Series.Stroke.BARS,
                    ShownReadings.ink(reading),
                    bars)));
  }

  /** What stands across a plot of many runs while it has none. */
  String note() {
    return known().isPresent()
        ? ""
        : Texts.get(
            workshop.survey().fault().isPresent()
                ? "workshop.plot.stopped"
                : "workshop.plot.working");
  }

  /**
   * The findings before an edit stay until the new ones come, or a dragged slider would flicker.
   */
  private Optional<Survey.Findings> known() {
    Survey survey = workshop.survey();
    Optional<Survey.Findings> latest = survey.findings();
    if (latest.isPresent() || survey.isDone() || !foundFor.equals(workshop.scheme().readings())) {
      findings = latest;
      foundFor = workshop.scheme().readings();
    }
    return findings;
  }

  private static Axis time(double start, double end) {
    return new Axis(Texts.get("replay.time"), start, end, Axis.Spacing.LINEAR);
  }

  private static String shortName(ShownReadings shownReadings, int reading) {
    String name = shownReadings.name(reading);
    return name.length() > 14 ? Texts.get("name.elided", name.substring(0, 13)) : name;
  }
}
