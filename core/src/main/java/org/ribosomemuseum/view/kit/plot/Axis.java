package org.ribosomemuseum.view.kit.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

  private static final List<Double> ROUND = List.of(1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0);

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

  /** At most about so many round values. */
  List<Double> ticks(int most) {
    if (spacing == Spacing.LOG) {
      int first = (int) Math.ceil(Math.log10(min) - 1e-9);
      int last = (int) Math.floor(Math.log10(max) + 1e-9);
      int stride = (last - first) / (most + 1) + 1;
      return IntStream.iterate(last, power -> power >= first, power -> power - stride)
          .mapToObj(power -> Math.pow(10, power))
          .toList();
    }
    double unit = Math.pow(10, Math.floor(Math.log10((max - min) / most)));
    double round =
        DoubleStream.of(1, 2, 5)
            .map(each -> each * unit)
            .filter(each -> (max - min) / each <= most)
            .findFirst()
            .orElse(10 * unit);
    double step = spacing == Spacing.WHOLE ? Math.max(1, round) : round;
    double first = Math.ceil(min / step - 1e-9);
    return IntStream.rangeClosed(0, most)
        .mapToObj(i -> (first + i) * step)
        .filter(tick -> tick <= max + 1e-9 * step)
        .toList();
  }

  String text(double tick) {
    String number =
        Numbers.local(Numbers.round(spacing == Spacing.PERCENT ? 100 * tick : tick, 9) + 0.0)
            .replace('-', '−');
    return spacing == Spacing.PERCENT ? Texts.get("number.percent", number) : number;
  }

  private static double roundedUp(double value) {
    if (!(value > 0)) {
      return 0;
    }
    double unit = Math.pow(10, Math.floor(Math.log10(value)));
    return unit * ROUND.stream().filter(each -> each * unit >= value).findFirst().orElse(10.0);
  }
}
