package org.ribosomemuseum.view.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ribosomemuseum.game.contest.Keys;
import org.ribosomemuseum.game.lab.BoundedTrial;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.puzzle.Mark;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.game.puzzle.Puzzles;

class MatchRunTest {
  private static final Keys KEYS = new Keys("", "a secret");

  static List<String> levels() {
    return Puzzles.all().stream()
        .filter(each -> each.goal() == Puzzle.Goal.MATCH)
        .map(Puzzle::id)
        .toList();
  }

  @Test
  void thereAreNineLevels() {
    assertThat(levels()).hasSize(9);
  }

  @ParameterizedTest
  @MethodSource("levels")
  void theSameSettingsGetTheSameSampleOnlyInTheSameClass(String id) {
    Answer start = Answer.atStart(Puzzles.find(id).orElseThrow());
    MatchRun run = MatchRun.of(start, KEYS);
    assertThat(MatchRun.of(new Answer(start.puzzle(), start.values()), KEYS)).isEqualTo(run);
    assertThat(MatchRun.of(start, new Keys("", "another"))).isNotEqualTo(run);
  }

  /** Each level failed this under none of 300 other secrets, so under 1% of them would. */
  @ParameterizedTest
  @MethodSource("levels")
  void aSampleTellsParFromTheStart(String id) {
    Puzzle puzzle = Puzzles.find(id).orElseThrow();
    assertThat(worst(MatchRun.of(Mark.of(puzzle).best(), KEYS))).isLessThanOrEqualTo(30);
    assertThat(worst(MatchRun.of(Answer.atStart(puzzle), KEYS))).isGreaterThan(30);
  }

  @ParameterizedTest
  @MethodSource("levels")
  void theWinnersPictureIsExactAndLiesOnTheTarget(String id) {
    Answer par = Mark.of(Puzzles.find(id).orElseThrow()).best();
    MatchRun run = MatchRun.exact(par);
    assertThat(run.count()).isEqualTo(MeasureText.ofMatch(par));
    assertThat(run.charts().size() + run.gauges().size()).isEqualTo(par.puzzle().scored());
    for (PageChart chart : run.charts()) {
      assertThat(chart.series()).hasSize(2).allMatch(each -> each.points().size() > 1);
    }
    for (MatchRun.Gauge gauge : run.gauges()) {
      assertThat(gauge.value().low()).isEqualTo(gauge.value().high());
      assertThat(gauge.value().at() / gauge.target()).isBetween(0.95f, 1.05f);
    }
  }

  @ParameterizedTest
  @MethodSource("levels")
  void everyCornerOfTheSlidersIsBoundedWorkAndCanBeDrawn(String id) {
    Puzzle puzzle = Puzzles.find(id).orElseThrow();
    int dials = puzzle.dials().size();
    for (int corner = 0; corner < 1 << dials; corner++) {
      int high = corner;
      double[] values =
          IntStream.range(0, dials)
              .mapToDouble(
                  dial ->
                      (high >> dial & 1) == 1
                          ? puzzle.dials().get(dial).scale().max()
                          : puzzle.dials().get(dial).scale().min())
              .toArray();
      Answer answer = new Answer(puzzle, values);
      assertThat(BoundedTrial.of(answer.model(), puzzle.protocol(), List.of(), 1).events())
          .isLessThan(2 * (long) BoundedTrial.EVENTS);
      MatchRun run = MatchRun.of(answer, KEYS);
      assertThat(run.count()).hasSize(puzzle.scored());
      assertThat(run.charts())
          .isNotEmpty()
          .allMatch(chart -> chart.across().ticks().size() > 1 && chart.up().ticks().size() > 1);
      assertThat(run.gauges()).allMatch(gauge -> gauge.value() != null);
    }
  }

  /** The largest misfit that a run tells, in per cent. */
  private static int worst(MatchRun run) {
    return run.count().stream()
        .map(MeasureText::value)
        .mapToInt(
            words ->
                switch (words) {
                  case "close" -> 0;
                  case "far off" -> 100;
                  default -> Integer.parseInt(words.replaceAll("\\D", ""));
                })
        .max()
        .orElseThrow();
  }
}
