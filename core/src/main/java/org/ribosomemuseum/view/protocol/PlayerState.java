package org.ribosomemuseum.view.protocol;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.ScoredTry;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.contest.Vote;
import org.ribosomemuseum.view.report.PlayerFindings;

/**
 * All that one player may know of a class.
 *
 * @param teams the teams that the player may still move to
 * @param points the sum of their best in each round
 * @param tries those in the present round; of a building round, only the best
 * @param verdict how they stand, in lines that are empty until a round is revealed
 * @param kind the present round's; null in the lobby, and from a host of an earlier release
 * @param votes their own on the present question
 * @param lesson what the level shows of real cells, at its reveal; or else empty
 * @param found what they found in the class, once it is over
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
    List<String> verdict,
    RoundTask.@Nullable Kind kind,
    @Nullable QuestionState question,
    @Nullable OwnVotes votes,
    @Nullable String lesson,
    @Nullable List<PlayerFindings.Finding> found) {

  /** A player's choices before and after the talk, where they made one. */
  public record OwnVotes(@Nullable Integer before, @Nullable Integer after) {}

  public static PlayerState of(Contest contest, Member member) {
    Status now = contest.clock().status();
    Plan plan = contest.plan();
    int round = now.round();
    RoundTask.Kind kind = round == 0 ? null : plan.task(round).kind();
    List<ScoredTry> tries = contest.triesOf(member, round);
    boolean builds = kind == RoundTask.Kind.BUILD;
    boolean revealed = now.phase().isRevealed();
    boolean over = now.phase() == Status.Phase.PODIUM || (now.is(Status.Flag.CLOSED) && round > 0);
    return new PlayerState(
        member.id(),
        member.name(),
        Plan.teamName(member.team()),
        IntStream.rangeClosed(1, contest.mayChooseTeam(member) ? plan.teams() : 0)
            .mapToObj(Plan::teamName)
            .toList(),
        now.phase(),
        round,
        plan.tasks().size(),
        now.left(),
        now.is(Status.Flag.PAUSED),
        now.is(Status.Flag.CLOSED),
        IntStream.rangeClosed(1, round).map(each -> contest.pointsOf(member, each)).sum(),
        plan.tries() - (builds ? 0 : tries.size()),
        (builds ? ScoredTry.best(tries).stream() : tries.stream()).map(TryResult::of).toList(),
        tries.isEmpty() || kind != RoundTask.Kind.TUNE
            ? null
            : RoundPlot.of(contest.round(round), tries, ScoredTry::number, revealed),
        revealed ? PlayerVerdict.of(contest, now, member) : List.of(),
        kind,
        QuestionState.of(contest, now),
        kind == RoundTask.Kind.QUESTION
            ? new OwnVotes(
                choice(contest, member, round, false), choice(contest, member, round, true))
            : null,
        now.phase() == Status.Phase.REVEAL
            ? plan.task(round).level().map(level -> level.text("cell", false)).orElse("")
            : "",
        over ? PlayerFindings.of(contest.recordOf(member), member) : null);
  }

  private static @Nullable Integer choice(
      Contest contest, Member member, int round, boolean again) {
    return contest.voteOf(member, round, again).map(Vote::choice).orElse(null);
  }
}
