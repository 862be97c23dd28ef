package org.ribosomemuseum.game.contest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.ribosomemuseum.game.contest.Classes.join;
import static org.ribosomemuseum.game.contest.Classes.score;
import static org.ribosomemuseum.game.contest.Classes.startNextRound;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.game.contest.Standings.Place;
import org.ribosomemuseum.game.contest.Status.Phase;
import org.ribosomemuseum.view.protocol.BoardPlace;
import org.ribosomemuseum.view.protocol.HostState;
import org.ribosomemuseum.view.protocol.PlayerState;

class StandingsTest {
  @TempDir Path folder;

  @Test
  void aCopyByASecondIdentityDoesNotTakeTheTie() {
    Classes classes = new Classes(folder);
    try (Contest contest = classes.play(0, "museum-4")) {
      Member finder = join(contest, "Finder");
      startNextRound(contest);
      Stream.of(5.0, 1.0, 0.6).forEach(rate -> score(contest, finder, rate));
      classes.millis.addAndGet(12_000);
      score(contest, join(contest, "Copy"), 0.6);

      assertThat(HostState.of(contest).places())
          .extracting(BoardPlace::rank, BoardPlace::name, BoardPlace::tie, BoardPlace::late)
          .containsExactly(
              tuple(1, "Finder", "same points, 12 s sooner", false), tuple(2, "Copy", "", true));
      assertThat(HostState.of(contest).players())
          .extracting(HostState.Player::joinedIn)
          .containsExactly(0, 1);
      contest.advance(Phase.ROUND);
      assertThat(contest.roster().all())
          .map(member -> PlayerState.of(contest, member).verdict().get(1))
          .containsExactly(
              "That is a tie on points, won by getting there 12 s sooner.",
              "That is a tie on points, but someone got there 12 s sooner.");
    }
  }

  /** No chance is involved in the rule, so this has no false alarms. */
  @Test
  void noTryAndNoLatecomerLowersATeamOrCostsItATie() {
    Classes classes = new Classes(folder);
    Random random = new Random(1);
    try (Contest contest = classes.play(3, "museum-4", "museum-5")) {
      IntStream.range(0, 11).forEach(number -> join(contest, "Player " + number));
      for (int round = 1; round <= 2; round++) {
        startNextRound(contest);
        for (int turn = 0; turn < 60; turn++) {
          classes.millis.addAndGet(random.nextInt(1000));
          List<Place> before = contest.tables().overall().teams();
          List<Member> all = contest.roster().all();
          Member member =
              turn % 15 == 7 ? join(contest, "Late") : all.get(random.nextInt(all.size()));
          if (contest.triesOf(member, round).size() < contest.plan().tries()) {
            score(contest, member, List.of(0.03, 0.6, 0.7, 2.0, 15.0).get(random.nextInt(5)));
          }
          Place now =
              Standings.find(contest.tables().overall().teams(), member.team()).orElseThrow();
          Standings.find(before, member.team())
              .ifPresent(
                  was -> {
                    assertThat(now.points()).isGreaterThanOrEqualTo(was.points());
                    assertThat(now.rank()).isLessThanOrEqualTo(was.rank());
                    assertThat(now.points() > was.points() || now.seconds() == was.seconds())
                        .isTrue();
                  });
        }
      }
    }
  }

  @Test
  void aTeamGetsTheMeanOfAllWhoStartedTheRoundAndNobodyMovesAfterSittingOneOut() {
    try (Contest contest = new Classes(folder).play(2, "museum-4", "museum-5")) {
      List<Member> members =
          Stream.of("A", "B", "C", "D").map(name -> join(contest, name)).toList();
      startNextRound(contest);
      int points = score(contest, members.get(0), 0.6).points();
      assertThat(contest.tables().round().teams())
          .extracting(Place::points)
          .containsExactly(Math.round(points / 2f));
      assertThat(contest.mayChooseTeam(members.get(2))).isTrue();

      startNextRound(contest);
      assertThat(contest.mayChooseTeam(members.get(2))).isFalse();
      assertThat(contest.mayChooseTeam(join(contest, "Late"))).isTrue();
    }
  }
}
