package org.ribosomemuseum.view.kit.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.game.lab.Quantity;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/** Builds the chart of a quantity out of what was measured, what is exact and what is sought. */
public final class QuantityChart {
  private static final int MOST_BARS = 50;

  /** The share at each end of a histogram that is left off its axis. */
  private static final double TAIL = 0.002;

  private final Quantity quantity;
  private final SmallSystem system;
  private final double span;
  private final List<Series> series = new ArrayList<>();

  public QuantityChart(Quantity quantity, SmallSystem system, double span) {
    this.quantity = quantity;
    this.system = system;
    this.span = span;
  }

  public static String unit(SmallSystem system) {
    return Texts.get(system.countsMolecules() ? "unit.minute" : "unit.second");
  }

  public QuantityChart measured(String nameKey, Curve points) {
    return add(
        nameKey,
        switch (quantity.form()) {
          case HISTOGRAM -> Series.Stroke.BARS;
          case SCATTER -> Series.Stroke.DOTS;
          default -> Series.Stroke.LINE;
        },
        ThemeColour.CORRECT,
        points);
  }

  public QuantityChart exact(String nameKey, Curve points) {
    return add(nameKey, Series.Stroke.LINE, ThemeColour.EXACT, points);
  }

  /** A target, or a published finding. */
  public QuantityChart sought(String nameKey, Curve points) {
    return add(nameKey, Series.Stroke.DASHED, ThemeColour.WRONG, points);
  }

  /** Something to compare with, in the background. */
  public QuantityChart beside(String nameKey, Curve points) {
    return add(nameKey, Series.Stroke.FAINT, ThemeColour.TEXT, points);
  }

  public Chart chart() {
    String key = "plot." + Texts.keyOf(quantity);
    String title = Texts.get(key + ".title", Numbers.brief(span, 3), unit(system));
    String across = Texts.get(key + ".x", unit(system));
    String up = Texts.get(key + ".y");
    String id = Texts.keyOf(system) + "-" + Texts.keyOf(quantity);
    if (quantity.form() == Quantity.Form.SCATTER) {
      return new Chart(
          id,
          title,
          Axis.decades(across, all(Curve::xs)),
          Axis.decades(up, all(Curve::ys)),
          series);
    }
    if (quantity.form() == Quantity.Form.HISTOGRAM && !quantity.isBinned()) {
      return histogram(id, title, across, up, series);
    }
    boolean shares = quantity.isBinned() || quantity == Quantity.LIT_COURSE;
    return new Chart(
        id,
        title,
        new Axis(across, 0, span, Axis.Spacing.LINEAR),
        Axis.holding(up, series, shares ? Axis.Spacing.PERCENT : Axis.Spacing.LINEAR),
        series);
  }

  /** The same histogram of waits on a log axis, where an exponential is a straight line. */
  public Chart logChart() {
    Chart linear = chart();
    List<Series> dotted = new ArrayList<>();
    for (Series each : series) {
      dotted.add(
          new Series(
              each.name(),
              each.stroke() == Series.Stroke.BARS ? Series.Stroke.DOTS : each.stroke(),
              each.ink(),
              each.points().filter((x, y) -> y > 0)));
    }
    return new Chart(
        linear.id() + "-log",
        Texts.get("plot.log.title"),
        linear.across(),
        new Axis(Texts.get("plot.log.y"), 1e-3, 1, Axis.Spacing.LOG),
        dotted);
  }

  /** Shares of whole numbers, on an axis that holds all but their tails. */
  public static Chart histogram(
      String id, String title, String across, String up, List<Series> series) {
    DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
    for (Series each : series) {
      if (each.points().size() > 0) {
        ends.accept(quantile(each.points(), TAIL));
        ends.accept(quantile(each.points(), 1 - TAIL));
      }
    }
    double width = ends.getCount() == 0 ? 10 : Math.max(10, ends.getMax() - ends.getMin());
    // Round ends keep the axis from twitching as the data come in.
    double unit = Math.pow(10, Math.floor(Math.log10(width / 3)));
    double step = unit * (width / unit > 15 ? 5 : 2);
    double min = ends.getCount() == 0 ? 0 : step * Math.floor(ends.getMin() / step);
    double max =
        Math.max(min + step, ends.getCount() == 0 ? width : step * Math.ceil(ends.getMax() / step));
    double bar = Math.ceil((max - min) / MOST_BARS);
    List<Series> shown = new ArrayList<>();
    for (Series each : series) {
      Curve points =
          each.stroke() == Series.Stroke.BARS ? pooled(each.points(), bar) : each.points();
      shown.add(
          new Series(
              each.name(),
              each.stroke(),
              each.ink(),
              points.filter((x, y) -> x >= min - bar && x <= max + bar)));
    }
    return new Chart(
        id,
        title,
        new Axis(across, min - 0.6, max + 0.6, Axis.Spacing.WHOLE),
        Axis.holding(up, shown, Axis.Spacing.PERCENT),
        shown);
  }

  /** Bars that each hold several counts, at the mean height of those counts. */
  private static Curve pooled(Curve shares, double bar) {
    double spanned = shares.size() == 0 ? 0 : (shares.x(shares.size() - 1) - shares.x(0)) / bar;
    double[] middles = new double[(int) Math.min(2.0 * shares.size(), spanned + 4)];
    double[] heights = new double[middles.length];
    int at = -2;
    for (int i = 0; i < shares.size(); i++) {
      double middle = Math.floor(shares.x(i) / bar) * bar + (bar - 1) / 2;
      if (at < 0 || middle != middles[at]) {
        at += at >= 0 && middle == middles[at + 1] ? 1 : 2;
        middles[at] = middle;
        // An empty neighbour shows how wide a lone bar is.
        middles[at + 1] = middle + bar;
      }
      heights[at] += shares.y(i) / bar;
    }
    return Curve.sharing(middles, heights).first(at + 2);
  }

  private static double quantile(Curve shares, double share) {
    double sum = 0;
    int index = 0;
    while (index < shares.size() - 1 && sum + shares.y(index) < share) {
      sum += shares.y(index++);
    }
    return shares.x(index);
  }

  private QuantityChart add(String nameKey, Series.Stroke stroke, ThemeColour ink, Curve points) {
    series.add(new Series(Texts.get(nameKey), stroke, ink, points));
    return this;
  }

  private DoubleStream all(Function<Curve, DoubleStream> values) {
    return series.stream().map(Series::points).flatMapToDouble(values);
  }
}
