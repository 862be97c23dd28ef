package org.ribosomemuseum.view.protocol;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.ScoredTry;
import org.ribosomemuseum.game.contest.Standings;
import org.ribosomemuseum.game.contest.Standings.Place;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.text.Texts;

/**
 * All that one player may know of a class.
 *
 * @param teams the teams that the player may still move to
 * @param points the sum of their best in each round
 * @param tries those in the present round
 * @param verdict how they stand, in lines that are empty until a round is revealed
 */
public record PlayerState(
    int id,
    String name,
    String team,
    List<String> teams,
    Status.Phase phase,
    int round,
    int rounds,
    long leftMs,
    boolean paused,
    boolean closed,
    int points,
    int triesLeft,
    List<TryResult> tries,
    @Nullable RoundPlot plot,
    List<String> verdict) {

  public static PlayerState of(Contest contest, Member member) {
    Status now = contest.clock().status();
    Plan plan = contest.plan();
    List<ScoredTry> tries = contest.triesOf(member, now.round());
    boolean revealed = now.phase().isRevealed();
    return new PlayerState(
        member.id(),
        member.name(),
        Plan.teamName(member.team()),
        IntStream.rangeClosed(1, contest.mayChooseTeam(member) ? plan.teams() : 0)
            .mapToObj(Plan::teamName)
            .toList(),
        now.phase(),
        now.round(),
        plan.levels().size(),
        now.left(),
        now.is(Status.Flag.PAUSED),
        now.is(Status.Flag.CLOSED),
        IntStream.rangeClosed(1, now.round())
            .map(
                round ->
                    ScoredTry.best(contest.triesOf(member, round)).map(ScoredTry::points).orElse(0))
            .sum(),
        plan.tries() - tries.size(),
        tries.stream().map(TryResult::of).toList(),
        tries.isEmpty()
            ? null
            : RoundPlot.of(contest.round(now.round()), tries, ScoredTry::number, revealed),
        revealed
            ? verdict(contest.tables(), member, now.phase() == Status.Phase.REVEAL)
            : List.of());
  }

  private static List<String> verdict(Contest.Tables tables, Member member, boolean ofRound) {
    Standings standings = ofRound ? tables.round() : tables.overall();
    String span = ofRound ? "round" : "overall";
    return Stream.concat(
            Stream.of(
                line("seat.place." + span, standings.players(), member.id())
                    .orElse(Texts.get("seat.no-place." + span))),
            line("seat.place.team", TeamPlaces.of(standings), member.team()).stream())
        .toList();
  }

  private static Optional<String> line(String key, List<Place> places, int id) {
    return Standings.find(places, id)
        .map(place -> Texts.get(key, place.rank(), places.size(), place.points(), place.name()));
  }
}
