package org.ribosomemuseum.game.lab;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.network.Distribution;

/** Points in order of x. A single number is a curve of one point. */
public final class Curve {
  public static final Curve EMPTY = new Curve(new double[0], new double[0]);

  /** A condition on a point. */
  @Internal
  public interface PointTest {
    boolean passes(double x, double y);
  }

  /** Curves may share their arrays, of which each shows one stretch. */
  private final double[] xs;

  private final double[] ys;
  private final int from;
  private final int to;

  public Curve(double[] xs, double[] ys) {
    this(xs.clone(), ys.clone(), 0, xs.length);
  }

  /** A stretch of two arrays, which must never change. */
  Curve(double[] xs, double[] ys, int from, int to) {
    this.xs = xs;
    this.ys = ys;
    this.from = from;
    this.to = to;
  }

  /** Takes the arrays themselves, which must never change again. */
  @Internal
  public static Curve sharing(double[] xs, double[] ys) {
    return new Curve(xs, ys, 0, xs.length);
  }

  public static Curve of(double[] xs, DoubleUnaryOperator function) {
    return of(xs.length, i -> xs[i], i -> function.applyAsDouble(xs[i]));
  }

  public static Curve of(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
    double[] xs = new double[Math.max(0, size)];
    double[] ys = new double[xs.length];
    Arrays.setAll(xs, x);
    Arrays.setAll(ys, y);
    return sharing(xs, ys);
  }

  public static Curve of(Distribution exact) {
    return of(
        (int) (exact.last() - exact.first() + 1),
        i -> (double) (exact.first() + i),
        i -> exact.at(exact.first() + i));
  }

  /** Each count's share of a tally. */
  public static Curve shares(NavigableMap<Long, Long> tally) {
    double total = (double) tally.values().stream().mapToLong(Long::longValue).sum();
    return new Curve(
        tally.keySet().stream().mapToDouble(Long::doubleValue).toArray(),
        tally.values().stream().mapToDouble(each -> (double) each / total).toArray());
  }

  static Curve number(double value) {
    return new Curve(new double[1], new double[] {value});
  }

  /** From 0 to an end, both included. */
  public static double[] evenly(double end, int steps) {
    return IntStream.rangeClosed(0, steps).mapToDouble(step -> end * step / steps).toArray();
  }

  public int size() {
    return to - from;
  }

  public double x(int index) {
    return xs[from + checked(index)];
  }

  public double y(int index) {
    return ys[from + checked(index)];
  }

  /** The value at exactly an x, or 0 if there is no such point. */
  public double at(double x) {
    int index = Arrays.binarySearch(xs, from, to, x);
    return index < 0 ? 0 : ys[index];
  }

  /** The value at the point nearest to an x. There must be a point. */
  public double nearest(double x) {
    int index = Arrays.binarySearch(xs, from, to, x);
    int after = Math.min(to - 1, index < 0 ? -index - 1 : index);
    return ys[after > from && x - xs[after - 1] < xs[after] - x ? after - 1 : after];
  }

  public DoubleStream xs() {
    return Arrays.stream(xs, from, to);
  }

  public DoubleStream ys() {
    return Arrays.stream(ys, from, to);
  }

  /** The points whose x and y pass a test. */
  public Curve where(BiPredicate<Double, Double> test) {
    int[] kept = IntStream.range(from, to).filter(i -> test.test(xs[i], ys[i])).toArray();
    return of(kept.length, i -> xs[kept[i]], i -> ys[kept[i]]);
  }

  /** The same without boxing, or copying if those that pass are together. It may ask twice. */
  @Internal
  public Curve filter(PointTest test) {
    int first = to;
    int last = from;
    int kept = 0;
    for (int i = from; i < to; i++) {
      if (test.passes(xs[i], ys[i])) {
        first = Math.min(first, i);
        last = i;
        kept++;
      }
    }
    if (kept == 0 || kept == last + 1 - first) {
      return new Curve(xs, ys, first, first + kept);
    }
    Curve copy = sharing(new double[kept], new double[kept]);
    for (int i = first, next = 0; i <= last; i++) {
      if (test.passes(xs[i], ys[i])) {
        copy.xs[next] = xs[i];
        copy.ys[next++] = ys[i];
      }
    }
    return copy;
  }

  /** So many of its points, from the start. */
  @Internal
  public Curve first(int count) {
    return new Curve(xs, ys, from, from + Math.min(count, size()));
  }

  private int checked(int index) {
    if (index < 0 || index >= size()) {
      throw new ArrayIndexOutOfBoundsException(index);
    }
    return index;
  }
}
