package org.ribosomemuseum.game.scoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.level.Scale;

/** A try that misses a limit by a little, and the nearest setting that keeps them all. */
@Internal
public record NearMiss(Limit limit, Try inside) {
  /** About a tenth, as a logarithm. */
  private static final double MOST_BREACH = 0.1;

  private static final int MOST_NOTCHES = 6;

  /** One or two sliders move, by as few notches as will do. Of equals, the best goal is taken. */
  public static Optional<NearMiss> of(Try missed) {
    if (missed.meetsLimits() || missed.breach() > MOST_BREACH) {
      return Optional.empty();
    }
    Measure goal = missed.level().goal();
    for (int notches = 1; notches <= MOST_NOTCHES; notches++) {
      Optional<Try> inside =
          around(missed, notches).stream()
              .filter(Try::meetsLimits)
              .min(Comparator.comparingDouble(each -> each.badness(goal)));
      if (inside.isPresent()) {
        return Optional.of(new NearMiss(missed.worstMiss().orElseThrow(), inside.get()));
      }
    }
    return Optional.empty();
  }

  /** Another door is no small step, so the stages stay. */
  private static List<Try> around(Try centre, int notches) {
    List<Knob> knobs = centre.level().knobs();
    int[] fine =
        IntStream.range(0, knobs.size())
            .filter(knob -> knobs.get(knob).control() != Control.STAGES)
            .toArray();
    List<Try> found = new ArrayList<>();
    for (int i = 0; i < fine.length; i++) {
      for (int first = -notches; first <= notches; first++) {
        if (first == 0) {
          continue;
        }
        Try moved = nudged(centre, fine[i], first);
        int rest = notches - Math.abs(first);
        if (rest == 0) {
          found.add(moved);
        }
        for (int j = i + 1; j < fine.length && rest > 0; j++) {
          found.add(nudged(moved, fine[j], rest));
          found.add(nudged(moved, fine[j], -rest));
        }
      }
    }
    return found;
  }

  private static Try nudged(Try from, int knob, int notches) {
    Scale scale = from.level().knobs().get(knob).scale();
    return from.with(knob, scale.notch(scale.nearestNotch(from.values()[knob]) + notches));
  }
}
