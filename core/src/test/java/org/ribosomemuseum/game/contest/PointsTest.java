package org.ribosomemuseum.game.contest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.game.level.Travel;
import org.ribosomemuseum.game.scoring.Try;

class PointsTest {
  static List<String> levels() {
    return RoundCatalog.bundled().stream()
        .filter(task -> task.kind() == RoundTask.Kind.TUNE || task.kind() == RoundTask.Kind.MATCH)
        .map(RoundTask::name)
        .toList();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("levels")
  void theStartEarnsNextToNothingAndParEarnsAThousand(String id) {
    LevelRound<?> round = round(id);
    assertThat(round.points(round.start())).isLessThanOrEqualTo(10);
    assertThat(round.points(round.par())).isBetween(1000, 1200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"museum-1", "museum-4"})
  void ofAllThatAPageCanSendTheBestMeetsTheLimitsAndEarnsAThousand(String id) {
    LevelRound<?> round = round(id);
    Stream<Map<String, Double>> all = Stream.of(Map.of());
    for (Map.Entry<String, Travel> slider : round.level().sliders().entrySet()) {
      Scale scale = slider.getValue().scale();
      all =
          all.flatMap(
              knobs ->
                  IntStream.rangeClosed(0, scale.steps())
                      .mapToObj(
                          notch -> {
                            Map<String, Double> turned = new HashMap<>(knobs);
                            turned.put(slider.getKey(), scale.notch(notch));
                            return turned;
                          }));
    }
    Map<Boolean, IntSummaryStatistics> points =
        all.<Submission<?>>map(round::onNotches)
            .collect(
                Collectors.partitioningBy(
                    each -> ((Try) each.answer()).meetsLimits(),
                    Collectors.summarizingInt(round::points)));

    assertThat(points.get(true).getMax()).isEqualTo(1000);
    assertThat(points.get(false).getMax()).isBetween(800, 999);
  }

  @Test
  void pointsFallSmoothlyOnBothSidesOfTheLimitAndTellGoodTriesApart() {
    LevelRound<?> round = round("museum-4");
    Scale scale = round.level().sliders().get("door").scale();
    List<Integer> level =
        IntStream.rangeClosed(0, scale.steps())
            .mapToObj(scale::notch)
            .map(rate -> round.points(round.onNotches(Map.of("door", rate, "ticket", rate))))
            .toList();
    int peak = level.indexOf(Collections.max(level));

    assertThat(level.subList(0, peak + 1)).isSorted();
    assertThat(level.subList(peak, level.size())).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(level.get(peak - 1)).as("a near miss").isGreaterThan(600);
    assertThat(level.get(peak) - level.get(peak + 1)).as("a notch too safe").isBetween(20, 150);
  }

  @Test
  void aPlanEarnsMoreForEachIdeaAndNothingWithoutTickets() {
    LevelRound<?> round = round("build-3");
    List<Integer> points =
        Stream.of(
                "a1=cat",
                "a1=cat a2=cat a1>a2@1 a1@1",
                "a1=cat a1@64",
                "a1=cat a1@0.125",
                "a1=cat a2=cat a1>a2@1 a2-out a2@1",
                "a1=cat a2=cat a1>a2@0.5 a2-out a2@0.5",
                "a1=cat a2=cat a1>a2@0.25 a2-out a2@0.5")
            .map(
                plan ->
                    round.points(
                        new Submission<>(BuildChallenge.bundled().get(2), PlanText.read(plan))))
            .toList();

    assertThat(points).startsWith(0, 0).endsWith(1000).isSorted();
    assertThat(points.get(2)).isBetween(1, 15);
    assertThat(points.get(3)).as("the wall").isLessThan(120);
  }

  private static LevelRound<?> round(String id) {
    return LevelRound.of(RoundCatalog.named(id).level().orElseThrow(), PointRules.VERSION_2);
  }
}
