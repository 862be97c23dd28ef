package org.ribosomemuseum.game.museum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ribosomemuseum.simulation.engine.DirectMethod;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.plan.PlanModel;
import org.ribosomemuseum.simulation.plan.PlanSolution;

/** A day's visits to a museum that does not jam, drawn one after another by the SSA. */
public final class DayOfVisits {
  /** Past this many events in a mean visit, a day would take long enough to stall the game. */
  static final double MOST_EVENTS_A_VISIT = 300;

  private DayOfVisits() {}

  /** Whether a plan's visits end soon enough for a day of them to be drawn at once. */
  public static boolean canBeDrawn(PlanSolution plan) {
    return plan.givesTickets()
        && plan.model().events().stream().mapToDouble(plan::perArrival).sum()
            <= MOST_EVENTS_A_VISIT;
  }

  /**
   * Each visit as its moves, from the way in to the way out. Where a visitor came back to a room,
   * the loop is left out, so that a long ramble takes no longer to show than a short one.
   */
  public static List<List<Move>> of(PlanMuseum museum, int visitors, long seed) {
    PlanModel model = museum.model();
    return of(
        new DirectMethod(model.graph(), PlanModel.EMPTY, Seeds.stream(seed, 0)),
        event -> museum.move(model.events().get(event)),
        visitors);
  }

  static List<List<Move>> of(DirectMethod ssa, IntFunction<Move> moveOfEvent, int visitors) {
    List<List<Move>> visits = new ArrayList<>();
    List<Move> visit = new ArrayList<>();
    while (visits.size() < visitors) {
      Move move = moveOfEvent.apply(ssa.fire());
      int earlier = 0;
      while (earlier < visit.size() && !visit.get(earlier).to().equals(move.to())) {
        earlier++;
      }
      if (earlier < visit.size()) {
        visit.subList(earlier + 1, visit.size()).clear();
      } else {
        visit.add(move);
      }
      if (move.departs()) {
        visits.add(List.copyOf(visit));
        visit.clear();
      }
    }
    return visits;
  }
}
