package org.ribosomemuseum.view.kit.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** One axis of a chart, with its label and unit. */
public record Axis(String label, double min, double max, Axis.Spacing spacing) {
  /** How values are laid along it and written. */
  public enum Spacing {
    LINEAR,
    WHOLE,
    PERCENT,
    LOG
  }

  private static final double[] ROUND_ENDS = {1, 1.5, 2, 3, 4, 5, 6, 8};
  private static final double[] ROUND_STEPS = {1, 2, 5};

  public Axis {
    if (!(max > min && Double.isFinite(max - min))) {
      min = Double.isFinite(min) ? min : 0;
      max = min + Math.max(1, Math.abs(min) / 1000);
    }
  }

  /** An axis with round ends that holds 0 and the finite ones among some values. */
  public static Axis holding(String label, DoubleStream values, Spacing spacing) {
    var range = values.filter(Double::isFinite).summaryStatistics();
    return new Axis(label, -roundedUp(-range.getMin()), roundedUp(range.getMax()), spacing);
  }

  /** The same for the heights of some series, and the range from a low value to a high one. */
  public static Axis holding(
      String label, List<Series> series, double low, double high, Spacing spacing) {
    double least = low;
    double most = high;
    for (Series each : series) {
      for (int i = 0; i < each.points().size(); i++) {
        double y = each.points().y(i);
        if (Double.isFinite(y)) {
          least = Math.min(least, y);
          most = Math.max(most, y);
        }
      }
    }
    return new Axis(label, -roundedUp(-least), roundedUp(most), spacing);
  }

  /** The same for the heights of some series. */
  public static Axis holding(String label, List<Series> series, Spacing spacing) {
    return holding(label, series, 0, 0, spacing);
  }

  /** A logarithmic axis over whole powers of ten. */
  public static Axis decades(String label, DoubleStream values) {
    var logs =
        values
            .filter(value -> value > 0 && Double.isFinite(value))
            .map(Math::log10)
            .summaryStatistics();
    return logs.getCount() == 0
        ? new Axis(label, 0.1, 10, Spacing.LOG)
        : new Axis(
            label,
            Math.pow(10, Math.floor(logs.getMin())),
            Math.pow(10, Math.floor(logs.getMax()) + 1),
            Spacing.LOG);
  }

  /** How far along a value lies: from 0 to 1 if it is on the axis. */
  public double share(double value) {
    return spacing == Spacing.LOG
        ? Math.log(value / min) / Math.log(max / min)
        : (value - min) / (max - min);
  }

  /** The value at a {@link #share}. */
  public double valueAt(double share) {
    return spacing == Spacing.LOG ? min * Math.pow(max / min, share) : min + share * (max - min);
  }

  /** At most about so many round values. */
  public double[] ticks(int most) {
    if (spacing == Spacing.LOG) {
      int first = (int) Math.ceil(Math.log10(min) - 1e-9);
      int last = (int) Math.floor(Math.log10(max) + 1e-9);
      int stride = (last - first) / (most + 1) + 1;
      double[] ticks = new double[last < first ? 0 : (last - first) / stride + 1];
      Arrays.setAll(ticks, i -> Math.pow(10, last - i * stride));
      return ticks;
    }
    double step = spacing == Spacing.WHOLE ? Math.max(1, roundStep(most)) : roundStep(most);
    double first = Math.ceil(min / step - 1e-9);
    int count = 0;
    while (count <= most && (first + count) * step <= max + 1e-9 * step) {
      count++;
    }
    double[] ticks = new double[count];
    Arrays.setAll(ticks, i -> (first + i) * step);
    return ticks;
  }

  public String text(double tick) {
    String number =
        Numbers.signed(Numbers.round(spacing == Spacing.PERCENT ? 100 * tick : tick, 9) + 0.0);
    return spacing == Spacing.PERCENT ? Texts.get("number.percent", number) : number;
  }

  private double roundStep(int most) {
    double unit = Math.pow(10, Math.floor(Math.log10((max - min) / most)));
    for (double step : ROUND_STEPS) {
      if ((max - min) / (step * unit) <= most) {
        return step * unit;
      }
    }
    return 10 * unit;
  }

  private static double roundedUp(double value) {
    if (!(value > 0)) {
      return 0;
    }
    double unit = Math.pow(10, Math.floor(Math.log10(value)));
    for (double end : ROUND_ENDS) {
      if (end * unit >= value) {
        return end * unit;
      }
    }
    return 10 * unit;
  }
}
