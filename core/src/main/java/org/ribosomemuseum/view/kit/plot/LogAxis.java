package org.ribosomemuseum.view.kit.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A logarithmic axis between two positive values. */
public record LogAxis(double min, double max) {
  private static final List<List<Double>> TICK_PATTERNS =
      List.of(
          List.of(1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0),
          List.of(1.0, 1.5, 2.0, 3.0, 5.0, 7.0),
          List.of(1.0, 2.0, 5.0),
          List.of(1.0, 3.0),
          List.of(1.0));
  private static final int MOST_TICKS = 9;
  private static final double NARROWEST = 0.12;
  private static final int FEWEST_TICKS = 4;

  /** An axis that holds the positive, finite ones among the values, with a share to spare. */
  public static LogAxis around(Collection<Double> values, double spare) {
    DoubleSummaryStatistics logs = new DoubleSummaryStatistics();
    for (double value : values) {
      if (value > 0 && Double.isFinite(value)) {
        logs.accept(Math.log(value));
      }
    }
    double middle = logs.getCount() == 0 ? 0 : (logs.getMin() + logs.getMax()) / 2;
    double half = Math.max(NARROWEST, logs.getMax() - logs.getMin()) * (0.5 + spare);
    return new LogAxis(Math.exp(middle - half), Math.exp(middle + half));
  }

  /** How far along a value lies, from 0 to 1. One off the axis sits at the nearer end. */
  public float share(double value) {
    return value > min ? (float) Math.min(1, Math.log(value / min) / Math.log(max / min)) : 0;
  }

  /** Round values, as many as there is room for. */
  public List<Double> ticks() {
    List<Double> ticks = new ArrayList<>();
    for (List<Double> pattern : TICK_PATTERNS) {
      ticks.clear();
      for (int power = (int) Math.floor(Math.log10(min)); power <= Math.log10(max); power++) {
        for (double mantissa : pattern) {
          double tick = mantissa * Math.pow(10, power);
          if (tick >= min && tick <= max) {
            ticks.add(tick);
          }
        }
      }
      if (ticks.size() <= MOST_TICKS) {
        return ticks.size() < FEWEST_TICKS && max < 3 * min ? evenTicks() : ticks;
      }
    }
    int stride = ticks.size() / MOST_TICKS + 1;
    return IntStream.range(0, ticks.size())
        .filter(i -> i % stride == 0)
        .mapToObj(ticks::get)
        .toList();
  }

  /** Over a narrow range the axis is nearly linear, and so are its ticks. */
  private List<Double> evenTicks() {
    double unit = Math.pow(10, Math.floor(Math.log10((max - min) / MOST_TICKS)));
    double step =
        unit
            * Stream.of(1, 2, 5, 10)
                .filter(each -> (max - min) / (each * unit) <= MOST_TICKS)
                .findFirst()
                .orElse(10);
    return Stream.iterate(Math.ceil(min / step) * step, tick -> tick <= max, tick -> tick + step)
        .toList();
  }
}
