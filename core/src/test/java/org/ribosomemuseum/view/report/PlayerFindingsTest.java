package org.ribosomemuseum.view.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ribosomemuseum.game.contest.Classes.build;
import static org.ribosomemuseum.game.contest.Classes.join;
import static org.ribosomemuseum.game.contest.Classes.startNextRound;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.game.contest.Classes;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.Status.Phase;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.report.PlayerFindings.Finding;

class PlayerFindingsTest {
  @TempDir Path folder;

  private static List<Finding> found(Contest contest, Member member) {
    return PlayerFindings.of(contest.recordOf(member), member);
  }

  private static void finish(Contest contest) {
    while (contest.clock().status().phase() != Phase.PODIUM) {
      contest.advance(contest.clock().status().phase());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          build-3 | a1=cat a2=cat a1>a2@0.25 a2-out a2@0.5 | You built proofreading | to 6.10%, past that round’s wall at 16.7%
          build-4 | a1=cat b1=cat b2=cat a1>b1@1 b1-out b1>b2@1 b2-out b2@1 | You built: A cascade | In a cell: a T cell
          build-2 | a1=cat a1@0.125 | You reached the wall | got 18.0% wrong
          build-2 | a1=cat a1@1 | You sorted by waiting | only 25.0% of your tickets
          build-3 | a1=cat b1=cat a1>b1@0.25 b1@0.25 | You sorted by waiting | only 19.2%
          build-7 | a1=cat a1@64 | You tried things out | So does a ribosome
          build-3 | a1=cat | You tried things out | So does a ribosome
          """)
  void aPlanIsToldAsWhatItDoes(String level, String plan, String title, String words) {
    try (Contest contest = new Classes(folder).play(0, level)) {
      Member ana = join(contest, "Ana");
      startNextRound(contest);
      build(contest, ana, plan);
      finish(contest);
      assertThat(found(contest, ana)).map(Finding::title).containsExactly(title);
      assertThat(found(contest, ana).get(0).words()).contains(words);
    }
  }

  @Test
  void eachPlayerIsToldTheirOwnFindingsAndAtMostFour() {
    try (Contest contest =
        new Classes(folder).play(0, "museum-1", "museum-4", "build-2", "ask-fuel", "waiting-5")) {
      Member ana = join(contest, "Ana");
      Member ben = join(contest, "Ben");
      Member cho = join(contest, "Cho");
      Member idle = join(contest, "Idle");
      startNextRound(contest);
      contest.score(ana, 1, Map.of("ticket", 0.5));
      startNextRound(contest);
      Classes.score(contest, ana, 0.48);
      Classes.score(contest, ben, 20);
      startNextRound(contest);
      build(contest, ana, "a1=cat a1@0.125");
      startNextRound(contest);
      contest.vote(ana, 4, 0);
      contest.vote(ben, 4, 1);
      contest.vote(cho, 4, 1);
      assertThat(found(contest, ben))
          .as("no hint of the answer")
          .noneMatch(each -> each.title().contains("right"));
      contest.advance(Phase.ROUND);
      contest.advance(Phase.ROUND);
      contest.vote(ana, 4, 1);
      contest.vote(cho, 4, 0);
      startNextRound(contest);
      contest.score(ana, 5, Map.of("tau", 0.5));
      finish(contest);
      assertThat(found(contest, ana))
          .isEqualTo(PlayerFindings.of(contest.record(), ana))
          .map(Finding::title)
          .hasSize(4)
          .startsWith(
              "You beat the wall", "You changed your mind, and were right", "You reached the wall")
          .last()
          .asString()
          .startsWith("You matched");
      assertThat(found(contest, ben))
          .map(Finding::title)
          .containsExactly("You sorted by waiting", "You were right");
      assertThat(found(contest, cho))
          .map(Finding::title)
          .containsExactly("The museum is a ribosome");
      assertThat(PlayerFindings.of(contest.record(), idle)).isEqualTo(found(contest, cho));
      assertThat(Texts.in(Language.tagged("es"), () -> found(contest, ana)).get(0).title())
          .isEqualTo("Superaste el muro");
    }
  }
}
