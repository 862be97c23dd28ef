package org.ribosomemuseum.game.diagnosis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.Passage;
import org.ribosomemuseum.simulation.plan.PlanEvent;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.simulation.plan.Plot;
import org.ribosomemuseum.simulation.plan.RateDial;
import org.ribosomemuseum.text.Numbers;

/**
 * The mistakes in a plan: faults of layout or, if it has none, of its dials. Nothing that par does
 * too is a fault, since what spoils one crowd's plan may be the point of another's.
 */
final class PlanMistakes {
  /** One notch must improve the odds by this factor for its dial to be blamed. */
  private static final double GAIN = 1.03;

  /** A dial that takes this share of the unwanted is hasty, even with no speed to spare. */
  private static final double HASTY = 1.0 / 3;

  /** Fewer tickets than this share may go round the doors without being the fault. */
  private static final double FEW = 0.1;

  /** A door or a desk, and the plan with its dial on another notch. */
  private record Dial(
      Plot room, int notch, Predicate<PlanEvent> way, IntFunction<MuseumPlan> turned) {}

  private record Turn(Dial dial, PlanSolution result) {}

  private final BuildChallenge level;
  private final PlanSolution solved;
  private final PlanSolution par;
  private final PlanTraffic traffic;
  private final PlanTraffic parTraffic;
  private final List<Mistake> found = new ArrayList<>();

  PlanMistakes(BuildChallenge level, MuseumPlan plan, MuseumPlan best) {
    this.level = level;
    solved = level.solve(plan);
    par = level.solve(best);
    traffic = new PlanTraffic(solved);
    parTraffic = new PlanTraffic(par);
  }

  List<Mistake> all() {
    if (!solved.givesTickets()) {
      return List.of(
          solved.isJammed() ? ofShare("jammed", traffic.trapped()) : ofSpeed("no-tickets"));
    }
    if (level.stars(solved, par.errorFraction()) >= Mistake.GOOD_STARS) {
      return List.of();
    }
    findInLayout();
    boolean isSound = found.isEmpty();
    if (!level.rules().isMetBy(solved)) {
      found.add(ofSpeed("too-slow"));
    }
    if (isSound) {
      findInDials();
    }
    if (found.isEmpty()) {
      found.add(ofGap("layout"));
    }
    return found;
  }

  private void findInLayout() {
    if (parTraffic.spendsCoins() && !traffic.spendsCoins()) {
      found.add(ofShare("no-door", solved.errorFraction()));
    }
    if (parTraffic.ticketsBeforeAnyDoor() < FEW && traffic.spendsCoins()) {
      if (traffic.ticketsBeforeAnyDoor() >= FEW) {
        found.add(ofShare("round-the-door", traffic.ticketsBeforeAnyDoor()));
      } else if (traffic.hasNoWayOutBehindItsDoors()
          || (traffic.holdsTheBored() && !parTraffic.holdsTheBored())) {
        found.add(ofShare("no-way-out", traffic.unwantedServedBehindDoors()));
      }
    }
    List<Plot> bare = traffic.waitsWithNothingToSee();
    if (!bare.isEmpty() && parTraffic.waitsWithNothingToSee().isEmpty()) {
      found.add(ofShare("bare-room", traffic.unwantedLeaving(bare.get(0), PlanEvent::isDialled)));
    } else if (!parTraffic.spendsCoins()
        && traffic.visitedRooms().size() > 1
        && isWorseThanOneRoom()) {
      found.add(ofShare("more-rooms", solved.errorFraction()));
    }
    if (found.isEmpty()
        && Approach.of(solved) == Approach.PROOFREADING
        && Approach.of(par) == Approach.CASCADE
        && traffic.plan().count(Passage.Sort.DOOR) < parTraffic.plan().count(Passage.Sort.DOOR)
        && solved.errorFraction() > par.errorFraction()) {
      found.add(ofGap("few-checks"));
    }
  }

  /** Whether the room with its quickest desk would do better alone, beside the hallway. */
  private boolean isWorseThanOneRoom() {
    MuseumPlan plan = traffic.plan();
    Map.Entry<Plot, Integer> desk =
        Collections.max(plan.desks().entrySet(), Map.Entry.comparingByValue());
    return isGain(
        level.solve(
            MuseumPlan.EMPTY
                .withRoom(Plot.FIRST, requireNonNull(plan.rooms().get(desk.getKey())))
                .withDesk(Plot.FIRST, desk.getValue())));
  }

  private void findInDials() {
    MuseumPlan plan = traffic.plan();
    List<Dial> doors = new ArrayList<>();
    for (Passage door : plan.passages()) {
      if (door.sort() == Passage.Sort.DOOR) {
        doors.add(
            new Dial(
                door.from(),
                door.notch(),
                event -> event.way() == PlanEvent.Way.DOOR && Objects.equals(event.to(), door.to()),
                notch -> plan.with(door.withNotch(notch))));
      }
    }
    List<Dial> desks = new ArrayList<>();
    plan.desks()
        .forEach(
            (room, notch) ->
                desks.add(
                    new Dial(
                        room,
                        notch,
                        event -> event.way() == PlanEvent.Way.DESK,
                        turned -> plan.withDesk(room, turned))));
    Predicate<Turn> hasty = turn -> level.rules().isMetBy(turn.result()) || taken(turn) > HASTY;
    List<Mistake> hastes = new ArrayList<>();
    best(doors, -1, hasty).ifPresent(turn -> hastes.add(ofShare("hasty-door", taken(turn))));
    best(desks, -1, hasty).ifPresent(turn -> hastes.add(ofShare("hasty-desk", taken(turn))));
    hastes.sort(Comparator.comparingDouble(Mistake::figure).reversed());
    found.addAll(hastes);
    // Where a door shows the unwanted out, it is haste that sorts.
    best(doors, 1, turn -> level.rules().isMetBy(turn.result()))
        .ifPresent(turn -> found.add(ofShare("patient-door", taken(turn))));
  }

  /** The turn by one notch that gains most, of those that gain and are acceptable. */
  private Optional<Turn> best(List<Dial> dials, int step, Predicate<Turn> acceptable) {
    return dials.stream()
        .filter(dial -> dial.notch() + step >= 0 && dial.notch() + step < RateDial.NOTCHES)
        .map(dial -> new Turn(dial, level.solve(dial.turned().apply(dial.notch() + step))))
        .filter(turn -> isGain(turn.result()) && acceptable.test(turn))
        .min(Comparator.comparingDouble(turn -> turn.result().errorFraction()));
  }

  /** The share of the unwanted in its room that a dial takes, before it is turned. */
  private double taken(Turn turn) {
    return traffic.unwantedLeaving(turn.dial().room(), turn.dial().way());
  }

  private boolean isGain(PlanSolution changed) {
    return odds(changed) > GAIN * odds(solved);
  }

  private static double odds(PlanSolution solution) {
    return 1 / solution.errorFraction() - 1;
  }

  private Mistake ofGap(String key) {
    return Mistake.plain(
        "plan." + key,
        solved.errorFraction() / par.errorFraction(),
        times -> Numbers.brief(times, 2));
  }

  private Mistake ofSpeed(String key) {
    return Mistake.plain("plan." + key, solved.servedPerMinute(), rate -> Numbers.brief(rate, 2));
  }

  private static Mistake ofShare(String key, double share) {
    return Mistake.plain("plan." + key, share, Mistake::share);
  }
}
