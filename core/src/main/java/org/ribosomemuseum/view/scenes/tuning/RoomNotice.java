package org.ribosomemuseum.view.scenes.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.game.museum.RowTraffic;
import org.ribosomemuseum.game.museum.VisitorKind;
import org.ribosomemuseum.game.scoring.Try;

/** What stands out about one room, from its exact traffic and from what the level asks. */
enum RoomNotice {
  /** The level is too slow, and no room loses many more of the wanted. */
  LOSES_THE_WANTED,
  /** The unwanted are the likelier to go on from it. */
  UNSORTS,
  SORTS_NOBODY,
  HARDLY_SORTS,
  /** Cost counts, and most of the wanted who have paid to get here leave again. */
  WASTES_COINS,
  /** Speed is the goal, and this room is taken for over half of the time. */
  HOLDS_THE_QUEUE;

  private static final double NO_SORTING = 1.02;
  private static final double POOR_SORTING = 1.7;
  private static final double MANY_KEPT = 0.65;
  private static final double FEW_KEPT = 0.42;

  /** The most pressing come first. */
  static List<RoomNotice> of(Room room, RowTraffic traffic, Try shown) {
    VisitorKind wanted = traffic.graph().kinds().get(0);
    double kept = traffic.chanceOfGoingOn(wanted, room);
    Measure goal = shown.level().goal();
    List<RoomNotice> notices = new ArrayList<>();
    if (misses(shown, Measure::largerIsBetter)
        && kept < 0.5
        && traffic.graph().rooms().stream()
            .allMatch(other -> traffic.chanceOfGoingOn(wanted, other) > 0.8 * kept)) {
      notices.add(LOSES_THE_WANTED);
    }
    sorting(room, traffic).ifPresent(notices::add);
    if (room.index() > 0
        && (misses(shown, RoomNotice::isCost)
            ? kept < MANY_KEPT
            : isCost(goal) && kept < FEW_KEPT)) {
      notices.add(WASTES_COINS);
    }
    if (goal.largerIsBetter() && traffic.takenShare(room) > 0.5) {
      notices.add(HOLDS_THE_QUEUE);
    }
    return notices;
  }

  private static boolean isCost(Measure measure) {
    return measure == Measure.GTP || measure == Measure.ENERGY;
  }

  private static boolean misses(Try shown, Predicate<Measure> sort) {
    return shown.level().limits().stream()
        .anyMatch(limit -> sort.test(limit.measure()) && !limit.isMetBy(shown.exact()));
  }

  private static Optional<RoomNotice> sorting(Room room, RowTraffic traffic) {
    double sorting = traffic.sorting(room);
    double factor = traffic.leavingFactor(room);
    if (factor < 1) {
      // The best that such a room can do is to keep the mix that came in.
      return sorting < 1 / Math.sqrt(POOR_SORTING) ? Optional.of(UNSORTS) : Optional.empty();
    }
    if (sorting < NO_SORTING) {
      return Optional.of(SORTS_NOBODY);
    }
    // Where tastes barely differ, no room can do much, so less is asked.
    double poor = factor > 1 ? Math.min(POOR_SORTING, Math.cbrt(factor)) : POOR_SORTING;
    return sorting < poor ? Optional.of(HARDLY_SORTS) : Optional.empty();
  }
}
