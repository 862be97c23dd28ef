package org.ribosomemuseum.game.puzzle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.game.lab.Quantity;
import org.ribosomemuseum.game.lab.Theory;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.progress.Profiles;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.experiment.LabWording;

/** Nothing here is statistical: settings are spread by Sobol's sequence, and solved exactly. */
@Tag("slow")
class PuzzlesTest {
  static List<String> ids() {
    return Puzzles.all().stream().map(Puzzle::id).toList();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void canBeWonButNotByLuck(String id) {
    assertThat(new PuzzleAudit(puzzle(id)).findings()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void codesHoldEverySetting(String id) {
    for (Answer answer : PuzzleAudit.spread(puzzle(id))) {
      Answer read = SolutionCode.readPuzzle(SolutionCode.of(answer).orElseThrow()).orElseThrow();
      assertThat(read.puzzle().id()).isEqualTo(id);
      assertThat(read.values()).isEqualTo(answer.values());
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void hasItsWordsAndItsAdviceLeadsTowardsPar(String id) {
    Puzzle puzzle = puzzle(id);
    Answer start = Answer.atStart(puzzle);
    Mark.Advice advice = Mark.of(puzzle).advice(start);
    int dial = puzzle.dials().indexOf(advice.dial());

    assertThat(
            List.of(
                "title",
                "goal",
                "hint1",
                "hint2",
                "lesson",
                "cell",
                "picture",
                "term",
                puzzle.goal() == Puzzle.Goal.PREDICT ? "question" : "tip"))
        .allMatch(part -> Texts.has("level." + id + "." + part));
    assertThat(puzzle.dials())
        .filteredOn(each -> !each.name().equals(Dial.GUESS))
        .map(each -> LabWording.key(puzzle.base().system(), each.name()))
        .allMatch(key -> Texts.has(key + ".raise") && Texts.has(key + ".lower"));
    assertThat(advice.raise())
        .isEqualTo(Mark.of(puzzle).best().values()[dial] > start.values()[dial]);
  }

  @Test
  void everyChapterHasThreeLevelsAndNoTwoLevelsShareAFingerprint() {
    assertThat(
            Puzzles.all().stream()
                .collect(Collectors.groupingBy(Puzzle::chapter, Collectors.counting())))
        .containsOnlyKeys("waiting", "counting", "bursts", "switch")
        .allSatisfy((chapter, levels) -> assertThat(levels).isGreaterThanOrEqualTo(3));
    assertThat(
            Stream.concat(
                Puzzles.all().stream().map(Puzzle::fingerprint),
                Campaign.levels().stream().map(level -> level.plainRules().fingerprint())))
        .doesNotHaveDuplicates();
  }

  @Test
  void birthAndDeathMeetOneFindingAtMost() {
    List<Answer> answers = new ArrayList<>(PuzzleAudit.spread(puzzle("bursts-1")));
    answers.add(Mark.of(puzzle("bursts-1")).best());

    assertThat(answers.stream().mapToLong(PuzzlesTest::met).max()).hasValue(1);
  }

  @Test
  void thePapersBurstingRatesMeetAllThree() {
    Puzzle blink = puzzle("bursts-2");
    Answer golding =
        new Answer(
            blink, blink.valuesWith(Map.of("k_on", 1 / 37.0, "k_off", 1 / 6.0, "ks", 5 / 6.0)));

    assertThat(met(golding)).isEqualTo(3);
    assertThat(Mark.of(blink).stars(golding)).isEqualTo(3);
  }

  @Test
  void theBestHedgeMatchesTheOdds() {
    assertThat(Theory.of(Quantity.LIT, Mark.of(puzzle("switch-3")).best().model(), 0).y(0))
        .isCloseTo(0.75, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"waiting-1, 0.632121", "waiting-3, 2", "waiting-4, 10", "counting-2, 0.316228"})
  void predictionsHaveTheTextbookAnswers(String id, double exact) {
    assertThat(Answer.atStart(puzzle(id)).exact(0).y(0)).isCloseTo(exact, within(1e-6));
  }

  /** Codes that have been handed in must keep their meaning: this fails if a level is retuned. */
  @Test
  void theSampleCodesKeepTheirStars() throws Exception {
    List<String> rows =
        Files.readAllLines(
            Path.of(getClass().getResource("/formats/codes-1-small-systems.csv").toURI()));

    assertThat(rows).hasSize(16);
    for (String row : rows.subList(1, rows.size())) {
      String code = row.substring(0, row.indexOf(','));
      Answer read = SolutionCode.readPuzzle(code).orElseThrow();
      assertThat(
              String.format(
                  Locale.ROOT,
                  "%s,%s,%d,%.5f",
                  code,
                  read.puzzle().id(),
                  Mark.of(read.puzzle()).stars(read),
                  read.loss()))
          .isEqualTo(row);
    }
  }

  @Test
  void starsAndTheLastAnswerAreKept(@TempDir Path data) {
    Answer best = Mark.of(puzzle("waiting-2")).best();
    new Profiles(new DataFolder(data), notice -> {}).enter("Ada").record(best, 3);
    Profile reopened = new Profiles(new DataFolder(data), notice -> {}).enter("Ada");

    assertThat(reopened.stars(best.puzzle())).isEqualTo(3);
    assertThat(reopened.lastAnswer(best.puzzle()).orElseThrow().values()).isEqualTo(best.values());
  }

  private static long met(Answer answer) {
    return IntStream.range(0, 3).filter(answer::meets).count();
  }

  private static Puzzle puzzle(String id) {
    return Puzzles.find(id).orElseThrow();
  }
}
