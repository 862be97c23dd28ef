package org.ribosomemuseum.view.scenes.tuning;

import java.util.Optional;
import org.ribosomemuseum.game.museum.Room;
import org.ribosomemuseum.game.museum.RowTraffic;
import org.ribosomemuseum.game.museum.VisitorKind;

/** What stands out about one room, from its exact traffic. */
enum RoomNotice {
  /** The unwanted are the likelier to go on from it. */
  UNSORTS,
  SORTS_NOBODY,
  HARDLY_SORTS,

  /** The level is too slow, and no room loses more of the wanted. */
  LOSES_THE_WANTED;

  private static final double NO_SORTING = 1.02;
  private static final double POOR_SORTING = 1.7;

  static Optional<RoomNotice> of(Room room, RowTraffic traffic, boolean tooSlow) {
    VisitorKind wanted = traffic.graph().kinds().get(0);
    double kept = traffic.chanceOfGoingOn(wanted, room);
    if (tooSlow
        && kept < 0.5
        && traffic.graph().rooms().stream()
            .allMatch(other -> traffic.chanceOfGoingOn(wanted, other) > 0.8 * kept)) {
      return Optional.of(LOSES_THE_WANTED);
    }

    double sorting = traffic.sorting(room);
    if (sorting < NO_SORTING) {
      if (sorting < 1 / POOR_SORTING) {
        return Optional.of(UNSORTS);
      }
      return sorting > 1 / NO_SORTING && traffic.leavingFactor(room) >= 1
          ? Optional.of(SORTS_NOBODY)
          : Optional.empty();
    }
    // Where tastes barely differ, no room can do much, so less is asked.
    double factor = traffic.leavingFactor(room);
    double poor = factor > 1 ? Math.min(POOR_SORTING, Math.pow(factor, 1.0 / 3)) : POOR_SORTING;
    return sorting < poor ? Optional.of(HARDLY_SORTS) : Optional.empty();
  }
}
