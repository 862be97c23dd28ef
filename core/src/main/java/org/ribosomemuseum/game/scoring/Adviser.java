package org.ribosomemuseum.game.scoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.level.Scale;

/**
 * Says which sliders to move, and how far. Every move is towards one three-star setting, so advice
 * never takes itself back. It is solved before it is given, so following it never costs a star.
 */
@Internal
public final class Adviser {
  /** One knob, and where it should go. */
  public record Turn(int knob, Control control, double value, boolean down) {
    /** The text key, less its view, of what to look at in the scene. */
    public String reasonKey() {
      return FluxShares.key(control, down);
    }

    /** The figure that the reason quotes, for the try that needs this turn. */
    public double shareIn(Try from) {
      return FluxShares.of(from.exact(), control, down);
    }
  }

  /** Turns to make together, the longest first, and the try that they lead to. */
  public record Advice(Try from, List<Turn> turns, Try result) {
    /** The text key, less its view, of what to look at in the scene. */
    public String reasonKey() {
      return turns.get(0).reasonKey();
    }

    /** The figure that the reason quotes. */
    public double share() {
      return turns.get(0).shareIn(from);
    }
  }

  /** The part of the way to the best goal that a piece of advice must cover. */
  private static final double LEAST_GAIN = 0.3;

  private static final double[] FINE_STRIDES = {0.25, 0.5, 0.75, 1};
  private static final double[] COARSE_STRIDES = {0.5, 1};

  private final Par par;
  private final List<Knob> knobs;
  private final Try best;

  public Adviser(Par par) {
    this.par = par;
    knobs = par.best().level().knobs();
    LevelAuditSteps steps = new LevelAuditSteps(new LevelChallenge(par.best().level()), par.best());
    Try found = steps.bestOnNotches(1).finish();
    for (int reach = 2;
        reach <= LevelAuditSteps.NEIGHBOURS && par.stars(found) < Par.MAX_STARS;
        reach++) {
      found = steps.bestOnNotches(reach).finish();
    }
    best = found;
  }

  /** It moves as few knobs as will do. There is none for a try that cannot win more stars. */
  public Optional<Advice> adviceOn(Try from) {
    if (par.stars(from) >= par.stars(best)) {
      return Optional.empty();
    }
    List<Integer> off =
        IntStream.range(0, knobs.size())
            .filter(knob -> from.values()[knob] != best.values()[knob])
            .boxed()
            .toList();
    Comparator<Try> order =
        Comparator.comparingDouble(Try::breach)
            .thenComparingDouble(each -> each.badness(each.level().goal()));
    for (int count = 1; count <= off.size(); count++) {
      List<Try> reached = new ArrayList<>();
      collect(from, from.values(), off, count, count > 2 ? COARSE_STRIDES : FINE_STRIDES, reached);
      Optional<Try> chosen = reached.stream().filter(to -> helps(from, to)).min(order);
      if (chosen.isPresent()) {
        return Optional.of(adviceBetween(from, chosen.get()));
      }
    }
    return Optional.of(adviceBetween(from, best));
  }

  /** What following one piece of advice after another comes to, until a try has so many stars. */
  public Advice adviceUpTo(int stars, Try from) {
    Try reached = from;
    while (par.stars(reached) < Math.min(stars, par.stars(best))) {
      reached = adviceOn(reached).orElseThrow().result();
    }
    return adviceBetween(from, reached);
  }

  /** Solves every way of moving so many of the free knobs some of the way to the best setting. */
  private void collect(
      Try from,
      double[] values,
      List<Integer> free,
      int count,
      double[] strides,
      List<Try> reached) {
    if (count == 0) {
      reached.add(new Try(from.level(), values));
      return;
    }
    for (int i = 0; i + count <= free.size(); i++) {
      int knob = free.get(i);
      Scale scale = knobs.get(knob).scale();
      int start = scale.nearestNotch(values[knob]);
      int gap = scale.nearestNotch(best.values()[knob]) - start;
      for (double stride : strides) {
        double[] turned = values.clone();
        turned[knob] =
            scale.notch(start + Integer.signum(gap) * (int) Math.ceil(stride * Math.abs(gap)));
        collect(from, turned, free.subList(i + 1, free.size()), count - 1, strides, reached);
      }
    }
  }

  /**
   * A missed limit must be met, or halved if it is far off. Otherwise the goal must gain, by a star
   * if there is one already.
   */
  private boolean helps(Try from, Try to) {
    if (!from.meetsLimits()) {
      return to.meetsLimits()
          || (from.breach() > 1
              && to.breach() < from.breach() / 2
              && from.level().limits().stream()
                  .allMatch(limit -> to.excess(limit) <= Math.max(0, from.excess(limit))));
    }
    if (par.stars(from) > 0) {
      return par.stars(to) > par.stars(from);
    }
    Measure goal = from.level().goal();
    return to.meetsLimits()
        && from.badness(goal) - to.badness(goal)
            >= LEAST_GAIN * (from.badness(goal) - best.badness(goal));
  }

  private Advice adviceBetween(Try from, Try to) {
    double[] before = from.values();
    double[] after = to.values();
    ToDoubleFunction<Turn> length =
        turn -> {
          Scale scale = knobs.get(turn.knob()).scale();
          return Math.abs(scale.positionOf(turn.value()) - scale.positionOf(before[turn.knob()]));
        };
    return new Advice(
        from,
        IntStream.range(0, knobs.size())
            .filter(knob -> before[knob] != after[knob])
            .mapToObj(
                knob ->
                    new Turn(
                        knob, knobs.get(knob).control(), after[knob], after[knob] < before[knob]))
            .sorted(Comparator.comparingDouble(length).reversed())
            .toList(),
        to);
  }
}
