package org.ribosomemuseum.view.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.Standings;
import org.ribosomemuseum.game.contest.Standings.Place;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.contest.Vote;
import org.ribosomemuseum.text.Texts;

/** How one player stands once a round has been revealed, in a few lines. */
final class PlayerVerdict {
  private PlayerVerdict() {}

  static List<String> of(Contest contest, Status now, Member member) {
    boolean ofRound = now.phase() == Status.Phase.REVEAL;
    if (ofRound && contest.task(now.round()).kind() == RoundTask.Kind.QUESTION) {
      return List.of(onVote(contest, now.round(), member));
    }
    Standings standings = ofRound ? contest.tables().round() : contest.tables().overall();
    String span = ofRound ? "round" : "overall";
    List<String> lines = new ArrayList<>();
    addPlace(lines, contest.plan(), "seat.place." + span, standings.players(), member.id());
    if (lines.isEmpty()) {
      lines.add(Texts.get("seat.no-place." + span));
    }
    addPlace(lines, contest.plan(), "seat.place.team", standings.teams(), member.team());
    return lines;
  }

  private static String onVote(Contest contest, int round, Member member) {
    Optional<Vote> last = contest.lastVoteOf(member, round);
    if (last.isEmpty()) {
      return Texts.get("verdict.no-vote");
    }
    int points = contest.pointsOf(member, round);
    boolean changed =
        contest
            .voteOf(member, round, false)
            .filter(first -> first.choice() != last.get().choice())
            .isPresent();
    return points == 0
        ? Texts.get("verdict.wrong")
        : Texts.get(changed ? "verdict.came-round" : "verdict.right", points);
  }

  private static void addPlace(
      List<String> lines, Plan plan, String key, List<Place> places, int id) {
    Standings.find(places, id)
        .ifPresent(
            own -> {
              String team = key.endsWith("team") ? Plan.teamName(id) : "";
              lines.add(Texts.get(key, own.rank(), places.size(), own.points(), team));
              List<Place> level =
                  places.stream().filter(each -> each.points() == own.points()).toList();
              String tie =
                  level.get(0).rank() < own.rank()
                      ? BoardPlace.tieWords("tie.lost", plan, level.get(0), own)
                      : level.stream()
                          .map(other -> BoardPlace.tieWords("tie.won", plan, own, other))
                          .filter(words -> !words.isEmpty())
                          .findFirst()
                          .orElse("");
              if (!tie.isEmpty()) {
                lines.add(tie);
              }
            });
  }
}
