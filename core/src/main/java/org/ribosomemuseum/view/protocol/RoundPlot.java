package org.ribosomemuseum.view.protocol;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Round;
import org.ribosomemuseum.game.contest.ScoredTry;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Frontier;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.plot.LogAxis;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/**
 * Tries against a round's limit, laid out so that any screen can draw them. Places are shares of
 * the plot's width and height, from its lower left.
 *
 * @param curve the best possible, which is empty until the round is revealed
 * @param par where the curve meets the limit, once it is revealed
 * @param parWords par's value, for those who cannot read it off the plot; empty until then
 */
public record RoundPlot(
    AxisLabels across,
    AxisLabels up,
    Zone missed,
    List<Point> curve,
    @Nullable Point par,
    String parWords,
    List<Dot> dots) {
  /** An axis. */
  public record AxisLabels(String title, List<Tick> ticks) {}

  public record Tick(float at, String words) {}

  /** The stretch across in which the limit is missed. */
  public record Zone(float from, float to, String words) {}

  public record Point(float x, float y) {}

  /** A try, and the number that it bears. */
  public record Dot(float x, float y, int number, boolean limitsMet) {}

  /** A wild try sits at the edge, rather than squash the rest. */
  private static final double WIDEST = 12;

  private static final double NARROWEST = 1.3;
  private static final int DIGITS = 3;

  /** The curve is drawn so far to each side of the limit, and as far as any try. */
  private static final double CURVE_REACH = 2.5;

  /** Before the reveal nothing here, the axes included, depends on par. */
  static RoundPlot of(
      Round round, List<ScoredTry> tries, ToIntFunction<ScoredTry> number, boolean revealed) {
    Measure goal = round.level().goal();
    Limit limit = round.level().tradedLimit();
    double par = round.frontier().par().value();
    List<Double> traded =
        tries.stream().map(each -> each.attempt().measure(limit.measure())).toList();
    LogAxis reach =
        axis(
            limit.bound(),
            Stream.concat(
                traded.stream(),
                Stream.of(limit.bound() / CURVE_REACH, limit.bound() * CURVE_REACH)));
    List<Frontier.Point> curve =
        round.frontier().points().stream()
            .filter(each -> revealed && isNear(each.goal(), par))
            .filter(each -> each.bound() >= reach.min() && each.bound() <= reach.max())
            .toList();
    LogAxis across =
        axis(
            limit.bound(),
            Stream.concat(traded.stream(), curve.stream().map(Frontier.Point::bound)));
    LogAxis up =
        axis(
            revealed ? par : ScoredTry.best(tries).orElseThrow().attempt().goalValue(),
            Stream.concat(
                tries.stream().map(each -> each.attempt().goalValue()),
                curve.stream().map(Frontier.Point::goal)));
    float bound = across.share(limit.bound());
    boolean floor = limit.measure().largerIsBetter();
    return new RoundPlot(
        edge(limit.measure(), across),
        edge(goal, up),
        new Zone(
            floor ? 0 : bound,
            floor ? bound : 1,
            Texts.get("plot.outside." + Texts.keyOf(limit.measure().family()))),
        curve.stream()
            .map(each -> new Point(across.share(each.bound()), up.share(each.goal())))
            .toList(),
        revealed ? new Point(bound, up.share(par)) : null,
        revealed ? ViewWording.withShortUnit(ViewMode.MUSEUM, goal, par, DIGITS) : "",
        tries.stream()
            .map(
                each ->
                    new Dot(
                        across.share(each.attempt().measure(limit.measure())),
                        up.share(each.attempt().goalValue()),
                        number.applyAsInt(each),
                        each.attempt().meetsLimits()))
            .toList());
  }

  private static boolean isNear(double value, double centre) {
    return value >= centre / WIDEST && value <= centre * WIDEST;
  }

  private static LogAxis axis(double centre, Stream<Double> values) {
    return LogAxis.around(
        Stream.concat(
                Stream.of(centre / NARROWEST, centre * NARROWEST),
                values.map(each -> Math.max(centre / WIDEST, Math.min(centre * WIDEST, each))))
            .toList(),
        0.07);
  }

  /** Every second tick if there are many, as the type is large for the plot. */
  private static AxisLabels edge(Measure measure, LogAxis axis) {
    List<Double> ticks = axis.ticks();
    return new AxisLabels(
        ViewMode.MUSEUM.text("measure." + Texts.keyOf(measure) + ".axis"),
        IntStream.range(0, ticks.size())
            .filter(index -> ticks.size() <= 6 || index % 2 == 0)
            .mapToObj(ticks::get)
            .map(tick -> new Tick(axis.share(tick), measure.round(tick)))
            .toList());
  }
}
