package org.ribosomemuseum.game.museum;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ribosomemuseum.simulation.engine.DirectMethod;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.ribosome.SteadyState;

/** The exact traffic through the ribosome's row of rooms. Arrays are by kind. */
public final class RowTraffic {
  private final SteadyState exact;
  private final RibosomeMuseum museum;
  private final double arrivals;

  public RowTraffic(SteadyState exact) {
    this.exact = exact;
    museum = new RibosomeMuseum(exact.model());
    arrivals =
        graph().moves().stream()
            .filter(Move::arrives)
            .mapToDouble(move -> exact.flux(museum.transition(move)))
            .sum();
  }

  public MuseumGraph graph() {
    return museum.graph();
  }

  /** How often a move is made for each visitor who comes in, by any way. */
  public double perArrival(Move move) {
    return exact.flux(museum.transition(move)) / arrivals;
  }

  public double[] perArrival(Link link, boolean forward) {
    return byKind(kind -> perArrival(graph().move(kind, link, forward)));
  }

  /** The rate at which a wanted visitor takes a link. */
  public double rate(Link link, boolean forward) {
    return rate(graph().kinds().get(0), link, forward);
  }

  /** The door or the desk that leads on from a room. */
  public Link wayOn(Room room) {
    return graph().links().stream()
        .filter(link -> link.sort() != Link.Sort.ARCH && link.from().equals(room))
        .findFirst()
        .orElseThrow();
  }

  /** The arch by which the bored leave a room. */
  public Link archOf(Room room) {
    return graph().links(Link.Sort.ARCH).stream()
        .filter(link -> link.touches(room))
        .findFirst()
        .orElseThrow();
  }

  public double[] hallwayMix() {
    return shares(byKind(kind -> museum.traits().abundance().get(kind.index())));
  }

  /** Who goes on from a room. Unless its staff can tell them apart, that is who is found in it. */
  public double[] mix(Room room) {
    return shares(perArrival(wayOn(room), true));
  }

  public boolean hasChoosyStaff(Room room) {
    double[] rates = byKind(kind -> rate(kind, wayOn(room), true));
    return rates[0] != rates[1];
  }

  /** The share of the time for which someone is in a room. */
  public double takenShare(Room room) {
    return Arrays.stream(
            byKind(
                kind ->
                    exact.occupancy(
                        museum.transition(graph().move(kind, wayOn(room), true)).from())))
        .sum();
  }

  /** The share of the time for which nobody is inside. */
  public double emptyShare() {
    return exact.occupancy(emptyState());
  }

  /** The chance that a kind's stay in a room ends by the way on. */
  public double chanceOfGoingOn(VisitorKind kind, Room room) {
    double all =
        graph().moves().stream()
            .filter(move -> move.kind().equals(kind) && move.from().equals(room))
            .mapToDouble(move -> museum.transition(move).rate())
            .sum();
    return rate(kind, wayOn(room), true) / all;
  }

  /** How many times likelier a wanted visitor is to go on from a room than another. */
  public double sorting(Room room) {
    double[] chances = byKind(kind -> chanceOfGoingOn(kind, room));
    return chances[0] / chances[1];
  }

  /** How many times sooner the unwanted leave a room by its arch. */
  public double leavingFactor(Room room) {
    Link arch = archOf(room);
    double[] rates = byKind(kind -> rate(kind, arch, arch.from().equals(room)));
    return rates[1] / rates[0];
  }

  /** How many times sooner a wanted visitor in the hallway comes in than another. */
  public double entranceFactor() {
    Link entrance = archOf(graph().rooms().get(0));
    double[] rates =
        byKind(kind -> rate(kind, entrance, true) / museum.traits().abundance().get(kind.index()));
    return rates[0] / rates[1];
  }

  /** The traffic back through a link, as a share of that which goes on through it. */
  public double backflow(Link link) {
    return Arrays.stream(perArrival(link, false)).sum()
        / Arrays.stream(perArrival(link, true)).sum();
  }

  /** So many visits, drawn by the SSA. There are none if they would take too long to draw. */
  public List<List<Move>> day(int visitors, long seed) {
    return exact.eventsPerSecond() / arrivals > DayOfVisits.MOST_EVENTS_A_VISIT
        ? List.of()
        : DayOfVisits.of(
            new DirectMethod(exact.model().graph(), emptyState(), Seeds.stream(seed, 0)),
            event -> museum.move(exact.model().transitions().get(event)),
            visitors);
  }

  private int emptyState() {
    return museum
        .transition(graph().moves().stream().filter(Move::arrives).findFirst().orElseThrow())
        .from();
  }

  private double rate(VisitorKind kind, Link link, boolean forward) {
    return museum.transition(graph().move(kind, link, forward)).rate();
  }

  private double[] byKind(ToDoubleFunction<VisitorKind> value) {
    return graph().kinds().stream().mapToDouble(value).toArray();
  }

  private static double[] shares(double[] amounts) {
    double all = Arrays.stream(amounts).sum();
    return Arrays.stream(amounts).map(amount -> all > 0 ? amount / all : 0).toArray();
  }
}
