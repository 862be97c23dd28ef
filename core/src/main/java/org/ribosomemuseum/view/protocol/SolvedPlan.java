package org.ribosomemuseum.view.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.BuildRules;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.game.building.Tray;
import org.ribosomemuseum.game.building.editing.PlanEdit;
import org.ribosomemuseum.game.building.editing.Spot;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.Passage;
import org.ribosomemuseum.simulation.plan.PlanEvent;
import org.ribosomemuseum.simulation.plan.PlanEvent.Way;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.simulation.plan.Plot;
import org.ribosomemuseum.simulation.plan.PlotWall;
import org.ribosomemuseum.simulation.plan.RoomMix;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.plan.SiteWording;

/**
 * A plan with its exact results, and all that a page needs to draw it and to offer changes.
 *
 * @param plan on one line, to be sent back with the next edit
 * @param hallway the traffic through the hallway's arch; forward is in
 * @param spots every plot, then a desk for each room, then each wall that can hold a part
 * @param left what remains of the tray: rooms, doors, turnstiles and desks
 * @param obstacle why it gives no tickets, or else empty
 */
public record SolvedPlan(
    String plan,
    Traffic hallway,
    List<SpotState> spots,
    Map<String, Integer> left,
    List<MeasureText> readings,
    String obstacle,
    boolean jammed,
    boolean limitsMet,
    int points,
    int stars) {

  /** How many of 1,000 arrivals pass each way, for each kind of visitor. */
  public record Traffic(List<Double> forward, List<Double> back) {}

  /**
   * An edit that a spot offers.
   *
   * @param refusal why it cannot be made now, or else empty
   */
  public record Offer(String action, String refusal) {}

  /**
   * A place for one part.
   *
   * @param sort {@code plot}, {@code desk} or {@code wall}
   * @param from its plot, or the one that a wall's part leads from
   * @param to the plot across a wall, or {@code out}; empty for a plot or a desk
   * @param part the id of what it holds, or else empty
   * @param notch where its dial stands, if it has one
   * @param mix who is found in a room, as each kind's share; empty if nobody is
   * @param notice {@code unreached}, {@code trap} or {@code sorts-nobody} for a room, or else empty
   */
  public record SpotState(
      String id,
      String sort,
      String from,
      String to,
      String part,
      @Nullable Integer notch,
      List<Double> mix,
      String notice,
      @Nullable Traffic traffic,
      List<Offer> offers) {}

  private static final int DIGITS = 3;
  private static final int ARRIVALS = 1000;

  /** In a building round that has begun. */
  public static SolvedPlan of(Contest contest, int round, MuseumPlan plan) {
    BuildChallenge level = contest.buildingLevel(round);
    BuildRules rules = level.rules();
    PlanSolution solved = level.solve(plan);
    Submission<?> tried = new Submission<>(level, plan);
    Map<String, Integer> left = rules.tray().byName();
    Tray.usedBy(plan).byName().forEach((part, used) -> left.merge(part, -used, Integer::sum));
    return new SolvedPlan(
        PlanText.write(plan),
        traffic(solved, null, Plot.FIRST, way -> way == Way.HALLWAY),
        Spot.within(rules.columns()).stream()
            .filter(spot -> exists(spot, plan))
            .map(spot -> state(rules, solved, spot))
            .toList(),
        left,
        MeasureText.ofPlan(rules, solved),
        SiteWording.obstacle(solved).map(Texts::get).orElse(""),
        solved.isJammed(),
        rules.isMetBy(solved),
        contest.levelRound(round).points(tried),
        contest.levelRound(round).stars(tried));
  }

  private static boolean exists(Spot spot, MuseumPlan plan) {
    if (spot instanceof Spot.InWall in) {
      return plan.hasWall(in.wall());
    }
    return !(spot instanceof Spot.AtDesk at) || plan.rooms().containsKey(at.plot());
  }

  private static SpotState state(BuildRules rules, PlanSolution solved, Spot spot) {
    MuseumPlan plan = solved.model().plan();
    String part = spot.partIn(plan).map(Texts::keyOf).orElse("");
    List<Offer> offers =
        PlanEdit.offeredAt(rules, plan, spot).stream()
            .map(edit -> new Offer(edit.action(), refusalWords(edit.refusal(rules, plan))))
            .toList();
    if (spot instanceof Spot.OnPlot on) {
      Plot plot = on.plot();
      boolean visited = !part.isEmpty() && solved.isReached(plot) && !solved.isTrap(plot);
      return new SpotState(
          spot.id(),
          "plot",
          plot.name(),
          "",
          part,
          null,
          visited ? rounded(RoomMix.of(solved, plot)) : List.of(),
          part.isEmpty() ? "" : notice(solved, plot),
          null,
          offers);
    }
    Plot from;
    Plot to = null;
    boolean desk = spot instanceof Spot.AtDesk;
    if (spot instanceof Spot.InWall in) {
      from = plan.passageIn(in.wall()).map(Passage::from).orElse(in.wall().first());
      to = in.wall().across(from);
    } else {
      from = ((Spot.AtDesk) spot).plot();
    }
    return new SpotState(
        spot.id(),
        desk ? "desk" : "wall",
        from.name(),
        desk ? "" : to == null ? PlotWall.OUT : to.name(),
        part,
        spot.notchIn(plan).orElse(null),
        List.of(),
        "",
        part.isEmpty()
            ? null
            : traffic(solved, from, to, way -> way != Way.HALLWAY && (way == Way.DESK) == desk),
        offers);
  }

  /** The game's own words tell of dragging, which a page does not do. */
  private static String refusalWords(String key) {
    return key.isEmpty() ? "" : Texts.get(key.equals("build.none-left") ? "site.none-left" : key);
  }

  private static String notice(PlanSolution solved, Plot room) {
    if (!solved.isReached(room)) {
      return "unreached";
    }
    if (solved.isTrap(room)) {
      return "trap";
    }
    return solved.givesTickets() && !solved.sorts(room) ? "sorts-nobody" : "";
  }

  private static Traffic traffic(
      PlanSolution solved, @Nullable Plot from, @Nullable Plot to, Predicate<Way> passes) {
    int kinds = solved.model().crowd().kinds().size();
    double[] forward = new double[kinds];
    double[] back = new double[kinds];
    for (PlanEvent event : solved.model().events()) {
      if (!passes.test(event.way())) {
        continue;
      }
      if (Objects.equals(event.from(), from) && Objects.equals(event.to(), to)) {
        forward[event.kind()] += ARRIVALS * solved.perArrival(event);
      } else if (Objects.equals(event.from(), to) && Objects.equals(event.to(), from)) {
        back[event.kind()] += ARRIVALS * solved.perArrival(event);
      }
    }
    return new Traffic(rounded(forward), rounded(back));
  }

  private static List<Double> rounded(double[] values) {
    return Arrays.stream(values).mapToObj(value -> Numbers.round(value, DIGITS)).toList();
  }
}
