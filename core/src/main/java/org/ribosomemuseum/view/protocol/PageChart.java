package org.ribosomemuseum.view.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Axis;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.Series;
import org.ribosomemuseum.view.protocol.RoundPlot.AxisLabels;
import org.ribosomemuseum.view.protocol.RoundPlot.Point;
import org.ribosomemuseum.view.protocol.RoundPlot.Tick;

/** A {@link Chart}, laid out for a page in the same way as a {@link RoundPlot}. */
public record PageChart(
    String title,
    AxisLabels across,
    AxisLabels up,
    List<Points> series,
    Axis acrossScale,
    Axis upScale) {
  /** One series, without the points that are off the axes. */
  public record Points(String name, Series.Stroke stroke, List<Point> points) {}

  private static final int MOST_ON_A_LINE = 70;
  private static final int TICKS_ACROSS = 5;
  private static final int TICKS_UP = 3;

  static PageChart of(Chart chart) {
    return new PageChart(
        chart.title(),
        labels(chart.across(), TICKS_ACROSS),
        labels(chart.up(), TICKS_UP),
        chart.series().stream().map(each -> placed(chart, each)).toList(),
        chart.across(),
        chart.up());
  }

  /** For the desktop game, which lays a chart out itself. */
  public Chart toChart() {
    return new Chart(
        "sample", title, acrossScale, upScale, series.stream().map(this::unplaced).toList());
  }

  private Series unplaced(Points placed) {
    List<Point> points = placed.points;
    return new Series(
        placed.name,
        placed.stroke,
        placed.stroke == Series.Stroke.DASHED ? ThemeColour.WRONG : ThemeColour.CORRECT,
        Curve.of(
            points.size(),
            i -> acrossScale.valueAt(points.get(i).x()),
            i -> upScale.valueAt(points.get(i).y())));
  }

  /** No screen shows more digits than these. */
  static float share(Axis axis, double value) {
    return Math.round(1000 * axis.share(value)) / 1000f;
  }

  private static AxisLabels labels(Axis axis, int most) {
    return new AxisLabels(
        axis.label(),
        Arrays.stream(axis.ticks(most))
            .mapToObj(tick -> new Tick(share(axis, tick), axis.text(tick)))
            .toList());
  }

  private static Points placed(Chart chart, Series series) {
    Curve curve = series.points().filter((x, y) -> Double.isFinite(y));
    int stride = series.stroke() == Series.Stroke.BARS ? 1 : 1 + curve.size() / MOST_ON_A_LINE;
    return new Points(
        series.name(),
        series.stroke(),
        IntStream.range(0, curve.size())
            .filter(index -> index % stride == 0 || index == curve.size() - 1)
            .mapToObj(
                index ->
                    new Point(
                        share(chart.across(), curve.x(index)), share(chart.up(), curve.y(index))))
            .filter(at -> at.x() >= 0 && at.x() <= 1 && at.y() >= 0 && at.y() <= 1)
            .toList());
  }
}
