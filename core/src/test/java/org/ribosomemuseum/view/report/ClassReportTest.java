package org.ribosomemuseum.view.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ribosomemuseum.game.contest.Classes.build;
import static org.ribosomemuseum.game.contest.Classes.join;
import static org.ribosomemuseum.game.contest.Classes.startNextRound;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.BuildLevel;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.game.contest.ClassRecord;
import org.ribosomemuseum.game.contest.Classes;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Member;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.Status.Phase;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;

class ClassReportTest {
  private static final String ONE_ROOM = "a1=cat a1@0.25";
  private static final String NO_WAY_OUT = "a1=cat b1=cat a1>b1@0.25 b1@0.25";
  private static final String RECORD = "a1=cat a2=cat a1>a2@0.25 a2-out a2@0.5";

  @TempDir Path folder;

  /** What a reader sees. */
  private static String words(ClassRecord record) {
    return ClassReport.html(record)
        .replaceAll("(?s)<head>.*</head>|</?(b|bdi|i|span)( [^>]*)?>", "")
        .replaceAll("(<[^>]*>|[\\s\u00a0])+", " ");
  }

  private static String help(ClassRecord record) {
    return words(record).replaceAll(".*so ask first\\. | Ribosome Museum\\..*", "");
  }

  private static List<Member> joinAll(Contest contest, String... names) {
    return Stream.of(names).map(name -> join(contest, name)).toList();
  }

  private static void tune(Contest contest, Member member, double door, double ticket) {
    contest.score(member, contest.clock().status().round(), Map.of("door", door, "ticket", ticket));
  }

  private static void endRound(Contest contest) {
    while (contest.clock().status().phase() == Phase.ROUND) {
      contest.advance(Phase.ROUND);
    }
  }

  /** A vote for each player in turn, and none for -1. */
  private static void vote(Contest contest, List<Member> players, int... choices) {
    for (int i = 0; i < choices.length; i++) {
      if (choices[i] >= 0) {
        contest.vote(players.get(i), contest.clock().status().round(), choices[i]);
      }
    }
  }

  @Test
  void aTuningRoundCountsEachPlayersMistakeOnceAndQuotesTheirMedian() {
    try (Contest contest = new Classes(folder).play(0, "museum-4")) {
      List<Member> all = joinAll(contest, "Ana", "Ben", "Cho", "Dee");
      startNextRound(contest);
      tune(contest, all.get(0), 5, 0.48);
      tune(contest, all.get(0), 0.48, 0.48);
      tune(contest, all.get(1), 20, 0.48);
      tune(contest, all.get(1), 10, 0.48);
      tune(contest, all.get(2), 20, 0.48);
      endRound(contest);
      // The three doors let through 5/10, 10/15 and 20/25 of the passers-by.
      assertThat(words(contest.record()))
          .contains("4 players", "Two decisions tuning · 3 of 4 took part")
          .contains("★★★ 1 ★★ 0 ★ 0 no star 2")
          .containsPattern("Wrong tickets: best 6\\.\\d\\d%, par 6\\.\\d\\d%")
          .contains("The door is too hasty (3 players, 2 to the end). Look at the door: 67% of");
    }
  }

  @Test
  void aBuildingRoundGivesTheApproachesAndJudgesThePlanThatEachStoppedAt() {
    try (Contest contest = new Classes(folder).play(0, "build-3")) {
      List<Member> all = joinAll(contest, "Ana", "Ben", "Cho", "Dee", "Eli");
      startNextRound(contest);
      build(contest, all.get(0), ONE_ROOM);
      build(contest, all.get(0), RECORD);
      build(contest, all.get(0), "a1=cat");
      build(contest, all.get(1), ONE_ROOM);
      build(contest, all.get(1), NO_WAY_OUT);
      build(contest, all.get(2), NO_WAY_OUT);
      build(contest, all.get(3), "a1=cat");
      build(contest, all.get(4), "empty");
      endRound(contest);
      assertThat(words(contest.record()))
          .contains("building · 4 of 5 took part")
          .contains("Proofreading 1 A door with no way out 2 No tickets 1")
          .contains("Wrong tickets: best 6.10%, par 6.10%")
          .contains("No way out behind the door (2 players).", "100% get a ticket")
          .doesNotContain("No door is used");
    }
  }

  @Test
  void aQuestionGivesBothVotesAndWhatTheCommonestWrongChoiceSuggests() {
    try (Contest contest = new Classes(folder).play(0, "predict-museum-2")) {
      List<Member> all = joinAll(contest, "Ana", "Ben", "Cho", "Dee", "Eli", "Fay");
      startNextRound(contest);
      vote(contest, all, 2, 2, 0, 1, 0);
      contest.advance(Phase.ROUND);
      contest.advance(Phase.ROUND);
      vote(contest, all, 1, 1, -1, 0, 2, 1);
      endRound(contest);
      assertThat(words(contest.record()))
          .contains("A About 1% 2 2 B ✓ About 17% 1 3 C About 50% 2 1")
          .contains("2 moved to the right choice, and 1 away")
          .contains("choice, A, suggests: “Wait long enough, and errors vanish.”");
    }
  }

  @Test
  void helpIsForThoseWhoFoundMostOfTheirOwnRoundsHard() {
    try (Contest contest = new Classes(folder).play(0, "museum-4", "build-3", "ask-fuel")) {
      List<Member> all = joinAll(contest, "Ana", "Ben", "Cho", "Gone");
      startNextRound(contest);
      tune(contest, all.get(0), 20, 0.48);
      tune(contest, all.get(1), 20, 0.48);
      tune(contest, all.get(3), 0.48, 0.48);
      startNextRound(contest);
      Member late = join(contest, "Late");
      build(contest, all.get(0), RECORD);
      build(contest, all.get(1), NO_WAY_OUT);
      build(contest, late, NO_WAY_OUT);
      startNextRound(contest);
      vote(contest, List.of(all.get(0), all.get(1), late), 1, 1, 0);
      assertThat(help(contest.record()))
          .as("an open question counts for nobody")
          .doesNotContain("3");
      endRound(contest);
      contest.roster().remove(all.get(3).id());
      assertThat(help(contest.record()))
          .isEqualTo(
              "Cho1 Nothing handed in 2 Nothing handed in 3 Nothing handed in"
                  + " Ben1 The door is too hasty 2 No way out behind the door");
      assertThat(words(contest.record()))
          .doesNotContain("Gone")
          .contains("tuning · 2 of 3 took part", "building · 3 of 4 took part")
          .contains("Most worth going over: round 1, which 2 of 2 found hard.");
    }
  }

  @Test
  void aLongListStillNamesEveryoneAndASkippedRoundBlamesNobody() {
    try (Contest contest = new Classes(folder).play(0, "museum-1", "museum-4")) {
      List<Member> all =
          IntStream.range(10, 30).mapToObj(number -> join(contest, "P" + number)).toList();
      startNextRound(contest);
      endRound(contest);
      assertThat(help(contest.record())).isEqualTo("Nobody, by this rule.");
      startNextRound(contest);
      tune(contest, all.get(0), 0.48, 0.48);
      endRound(contest);
      assertThat(help(contest.record()))
          .doesNotContain("P10")
          .contains(all.stream().skip(1).map(Member::name).toList())
          .endsWith("P29 (2)");
    }
  }

  @Test
  void aClassThatIsNotOverSaysSo() {
    try (Contest contest = new Classes(folder).play(2, "waiting-5", "build-3")) {
      assertThat(words(contest.record())).contains("0 players", "Not played: ");
      Member ana = join(contest, "Ana");
      startNextRound(contest);
      contest.score(ana, 1, Map.of("tau", 1.0));
      assertThat(words(contest.record()))
          .contains("matching · 1 of 1 took part · not finished", "Not played: The attendant")
          .contains("Off the target: best 50%, par 1%", "Teams: ")
          .doesNotContain("Who may need help");
    }
  }

  @Test
  void namesAndTitlesStayTextAndThePageNeedsNothingElse() {
    BuildLevel own =
        BuildLevel.own(
            "<img src=x> & {0}", BuildChallenge.bundled().get(0).rules(), PlanText.read(ONE_ROOM));
    Plan plan = Plan.forNewClass().withTasks(List.of(new RoundTask.Build(own)));
    try (Contest contest = new Classes(folder).archive.create(plan)) {
      Member odd = join(contest, "<script>\"x\"</script>");
      startNextRound(contest);
      build(contest, odd, "a1=cat a1@64");
      endRound(contest);
      assertThat(ClassReport.html(contest.record()))
          .contains("&lt;script&gt;&quot;x&quot;&lt;/script&gt;", "&lt;img src=x&gt; &amp; {0}")
          .doesNotContain("<script", "<img", "<link", "url(", "http", odd.token());
      assertThat(Texts.in(Language.tagged("es"), () -> ClassReport.html(contest.record())))
          .contains("<html lang='es'>", "La taquilla tiene demasiada prisa")
          .doesNotContain("The desk");
    }
  }

  @Test
  void aClassOfTheFirstFormatHasItsPage() throws IOException {
    try (InputStream sample = getClass().getResourceAsStream("/formats/class-1.sqlite")) {
      Files.copy(sample, Files.createDirectories(folder.resolve("classes")).resolve("old.sqlite"));
    }
    assertThat(words(new Classes(folder).archive.read("old")))
        .contains("2 Café crowd tuning", "Most points: ", "Wrong tickets: ");
  }

  @Test
  void withNoStoredTimeOfJoiningRoundsBeforeAFirstTryDoNotCount() {
    try (Contest contest = new Classes(folder).open(0, "museum-6", "museum-9", "museum-4")) {
      List<Member> all = joinAll(contest, "Early", "Late");
      for (int round = 1; round <= 3; round++) {
        startNextRound(contest);
        tune(contest, all.get(0), 20, 20);
      }
      tune(contest, all.get(1), 0.48, 0.48);
      endRound(contest);
      assertThat(help(contest.record())).contains("Early").doesNotContain("Late");
    }
  }
}
