package org.ribosomemuseum.game.diagnosis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.PlanEvent;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.simulation.plan.Plot;
import org.ribosomemuseum.simulation.plan.VisitorCrowd;

/** Where a plan's visitors really go. A part that nobody reaches counts for nothing. */
final class PlanTraffic {
  private static final double ROUNDING = 1e-9;

  private final PlanSolution solved;
  private final Set<Plot> beforeAnyDoor;

  PlanTraffic(PlanSolution solved) {
    this.solved = solved;
    beforeAnyDoor = plan().roomsBeforeAnyDoor();
  }

  MuseumPlan plan() {
    return solved.model().plan();
  }

  List<Plot> visitedRooms() {
    return plan().rooms().keySet().stream().filter(solved::isReached).toList();
  }

  boolean spendsCoins() {
    return flux(PlanEvent::takesCoin) > 0;
  }

  /** Whether the wanted get more than their share of the tickets. */
  boolean beatsChance() {
    VisitorCrowd crowd = solved.model().crowd();
    double chance = 1 - (double) crowd.wanted().size() / crowd.kinds().size();
    return solved.errorFraction() < chance - ROUNDING;
  }

  /** Whether some get behind a door, and all of those then get a ticket. */
  boolean hasNoWayOutBehindItsDoors() {
    return unwantedServedBehindDoors() > 1 - ROUNDING;
  }

  /** Of the unwanted who get behind a door, the share who get a ticket there. */
  double unwantedServedBehindDoors() {
    return share(
        event -> isUnwanted(event) && isTicket(event) && !beforeAnyDoor.contains(event.room()),
        event ->
            isUnwanted(event)
                && beforeAnyDoor.contains(event.room())
                && event.to() != null
                && !beforeAnyDoor.contains(event.to()));
  }

  /** Whether some room behind a door has a dial, and nothing by which the bored can leave. */
  boolean holdsTheBored() {
    return visitedRooms().stream().anyMatch(room -> solved.chanceOfDial(0, room) > 1 - ROUNDING);
  }

  /** The share of tickets that are given in rooms which need no door to reach. */
  double ticketsBeforeAnyDoor() {
    return share(
        event -> isTicket(event) && beforeAnyDoor.contains(event.room()), PlanTraffic::isTicket);
  }

  /** The visited rooms that have a dial, and a painting that holds every kind alike. */
  List<Plot> waitsWithNothingToSee() {
    return visitedRooms().stream()
        .filter(room -> solved.chanceOfDial(0, room) > 0)
        .filter(room -> !solved.model().crowd().likes(requireNonNull(plan().rooms().get(room))))
        .toList();
  }

  /** Of the stays of the unwanted in a room, the share that end in a certain way. */
  double unwantedLeaving(Plot room, Predicate<PlanEvent> way) {
    Predicate<PlanEvent> leaving = event -> isUnwanted(event) && room.equals(event.from());
    return share(leaving.and(way), leaving);
  }

  /** The share of arrivals who end up where they cannot leave. */
  double trapped() {
    return share(event -> event.to() != null && solved.isTrap(event.to()), PlanEvent::arrives);
  }

  private boolean isUnwanted(PlanEvent event) {
    return !solved.model().crowd().kinds().get(event.kind()).wanted();
  }

  private static boolean isTicket(PlanEvent event) {
    return event.way() == PlanEvent.Way.DESK;
  }

  private double share(Predicate<PlanEvent> part, Predicate<PlanEvent> whole) {
    double all = flux(whole);
    return all > 0 ? flux(part) / all : 0;
  }

  private double flux(Predicate<PlanEvent> chosen) {
    double sum = 0;
    for (PlanEvent event : solved.model().events()) {
      sum += chosen.test(event) ? solved.flux(event) : 0;
    }
    return sum;
  }
}
