package org.ribosomemuseum.view.screens.fit;

import java.util.List;
import java.util.stream.LongStream;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.simulation.statistics.CountFit;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.QuantityChart;
import org.ribosomemuseum.view.kit.plot.Series;

/** The histogram of real counts, with both fits over it. */
public final class FitChart {
  private static final int MOST_POINTS = 2000;

  private FitChart() {}

  public static Chart of(CountFit fit) {
    long top = fit.histogram().lastKey();
    long stride = top / MOST_POINTS + 1;
    double[] counts =
        LongStream.iterate(0, count -> count <= 2 * top + 10, count -> count + stride)
            .asDoubleStream()
            .toArray();
    List<Series> series =
        List.of(
            new Series(
                Texts.get("series.cells"),
                Series.Stroke.BARS,
                ThemeColour.CORRECT,
                Curve.shares(fit.histogram())),
            new Series(
                Texts.get("series.poisson-fit"),
                Series.Stroke.DASHED,
                ThemeColour.WRONG,
                Curve.of(counts, count -> fit.poisson((long) count))),
            new Series(
                Texts.get("series.bursty-fit"),
                Series.Stroke.LINE,
                ThemeColour.EXACT,
                Curve.of(counts, count -> fit.bursty((long) count))));
    return QuantityChart.histogram(
        "fit",
        Texts.get("plot.counts.title"),
        Texts.get("plot.counts.x"),
        Texts.get("plot.counts.y"),
        series);
  }

  /** Which fit the data favour, and by how much. */
  public static String verdict(CountFit fit) {
    return fit.favoursBursts()
        ? Texts.get(
            "fit.why.bursty",
            Numbers.significant(fit.fano(), 3),
            Numbers.significant(fit.burstSize(), 2),
            Numbers.significant(fit.burstsPerLifetime(), 2))
        : Texts.get(
            fit.fano() < 1 - 3 * Math.sqrt(2 / (double) fit.cells())
                ? "fit.why.narrow"
                : "fit.why.poisson",
            Numbers.significant(fit.fano(), 3));
  }
}
