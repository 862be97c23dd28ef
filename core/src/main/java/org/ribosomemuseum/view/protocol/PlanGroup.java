package org.ribosomemuseum.view.protocol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
 * The players who got as far as the same kind of plan in a building round.
 *
 * @param key an {@link Approach}'s
 * @param best the plan of the one who is highest on the board, on one line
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
    Map<Integer, Integer> ranks =
        standings.players().stream().collect(Collectors.toMap(Place::id, Place::rank));
    List<Member> members = new ArrayList<>(contest.roster().all());
    members.removeIf(Member::removed);
    members.sort(Comparator.comparingInt(each -> ranks.getOrDefault(each.id(), Integer.MAX_VALUE)));
    for (Member member : members) {
      MuseumPlan last = contest.siteOf(member, round);
      ScoredTry best = counted.get(member.id());
      MuseumPlan plan =
          best == null ? last : Approach.furthest(level, (MuseumPlan) best.tried().answer(), last);
      if (!plan.rooms().isEmpty()) {
        plans.computeIfAbsent(Approach.of(level, plan), unused -> new ArrayList<>()).add(plan);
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
