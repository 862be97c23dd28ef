package org.ribosomemuseum.game.contest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.SavedAnswer;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.game.level.Travel;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;

/** Puts answers on their sliders' notches, which are all that a student's page can reach. */
final class Notches {
  /** How far two sliders are moved together, in notches, to slide along a limit. */
  private static final int REACH = 6;

  private Notches() {}

  /** The named sliders go to their nearest notches, and the rest to those nearest their starts. */
  static <A> A nearest(Challenge<A> level, Map<String, Double> knobs) {
    Map<String, Travel> sliders = level.sliders();
    if (sliders.isEmpty()) {
      throw new BadInputException("error.build.sliders");
    }
    Map<String, Double> turned = new HashMap<>();
    knobs.forEach(
        (name, value) -> turned.put(Names.match(name, sliders.keySet(), "noun.knob"), value));
    Map<String, Double> notched = new HashMap<>();
    level
        .save(level.restore(SavedAnswer.ofSliders(turned)))
        .sliders()
        .forEach(
            (name, value) -> {
              Scale scale = Objects.requireNonNull(sliders.get(name)).scale();
              notched.put(name, scale.notch(scale.nearestNotch(value)));
            });
    return level.restore(SavedAnswer.ofSliders(notched));
  }

  /**
   * The best setting on notches that is found by stepping from par, or par if none meets the
   * limits.
   */
  static Try bestNear(LevelChallenge level, Try par) {
    Measure goal = level.level().goal();
    Comparator<Try> order =
        Comparator.comparingDouble(Try::breach)
            .thenComparingDouble(each -> goal.badness(each.goalValue()));
    Try best = nearest(level, par.byName());
    while (true) {
      Try next = Collections.min(neighbours(level, best), order);
      if (order.compare(next, best) >= 0) {
        return best.meetsLimits() ? best : par;
      }
      best = next;
    }
  }

  private static List<Try> neighbours(LevelChallenge level, Try centre) {
    int count = level.sliderCount();
    int reach = count > 2 ? REACH / 2 : REACH;
    List<Try> near = new ArrayList<>();
    for (int one = 0; one < count; one++) {
      for (int by = -reach; by <= reach; by++) {
        Try moved = moved(level, centre, one, by);
        near.add(moved);
        for (int other = one + 1; other < count; other++) {
          for (int andBy = -reach; andBy <= reach; andBy++) {
            near.add(moved(level, moved, other, andBy));
          }
        }
      }
    }
    return near;
  }

  private static Try moved(LevelChallenge level, Try from, int slider, int by) {
    Scale scale = level.scale(slider);
    return from.with(slider, scale.notch(scale.nearestNotch(from.values()[slider]) + by));
  }
}
