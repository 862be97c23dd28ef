package org.ribosomemuseum.view.protocol;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.ScoredTry;
import org.ribosomemuseum.game.contest.Standings;
import org.ribosomemuseum.game.contest.Standings.Place;
import org.ribosomemuseum.game.diagnosis.Approach;
import org.ribosomemuseum.simulation.plan.MuseumPlan;

/**
 * The players whose best plans in a building round work in the same way.
 *
 * @param key an {@link Approach}'s
 * @param best the plan among them that is highest on the board, on one line
 * @param error its share of wrong tickets, in words
 */
public record PlanGroup(
    String key, String title, String about, int count, String best, String error, int points) {

  /** From the least advanced to the most, for a round that has been revealed. */
  static List<PlanGroup> of(Contest contest, int round, Standings standings) {
    BuildChallenge level = contest.buildingLevel(round);
    Map<Integer, ScoredTry> counted =
        standings.counted().stream().collect(Collectors.toMap(ScoredTry::member, each -> each));
    Map<Approach, List<MuseumPlan>> plans = new EnumMap<>(Approach.class);
    Consumer<MuseumPlan> add =
        plan ->
            plans
                .computeIfAbsent(Approach.of(level.solve(plan)), unused -> new ArrayList<>())
                .add(plan);
    for (Place place : standings.players()) {
      add.accept((MuseumPlan) Objects.requireNonNull(counted.get(place.id())).tried().answer());
    }
    // A plan that earned nothing is no try, but it is what its player thought of.
    for (Member member : contest.roster().all()) {
      MuseumPlan last = contest.siteOf(member, round);
      if (!member.removed() && !counted.containsKey(member.id()) && !last.rooms().isEmpty()) {
        add.accept(last);
      }
    }
    List<PlanGroup> groups = new ArrayList<>();
    plans.forEach(
        (approach, found) ->
            groups.add(
                new PlanGroup(
                    approach.key(),
                    approach.title(),
                    approach.about(),
                    found.size(),
                    PlanText.write(found.get(0)),
                    MeasureText.ofPlan(level.rules(), level.solve(found.get(0))).get(0).value(),
                    contest.levelRound(round).points(new Submission<>(level, found.get(0))))));
    return groups;
  }
}
