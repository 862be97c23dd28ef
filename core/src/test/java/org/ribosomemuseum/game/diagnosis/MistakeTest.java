package org.ribosomemuseum.game.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.search.PlanSearch;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.SavedAnswer;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.puzzle.PuzzleChallenge;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;

class MistakeTest {
  private static final List<Challenge<?>> LEVELS =
      Stream.of(
              LevelChallenge.of(Campaign.levels()),
              BuildChallenge.bundled(),
              PuzzleChallenge.bundled())
          .<Challenge<?>>flatMap(List::stream)
          .toList();

  private static Challenge<?> level(String id) {
    return LEVELS.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
  }

  private static <A> Submission<A> par(Challenge<A> level) {
    return new Submission<>(level, level.findPar().finish());
  }

  /** A plan as it is saved, or sliders as {@code door:1 ticket:2}. */
  private static <A> List<Mistake> mistakes(Challenge<A> level, String answer) {
    A tried =
        answer.equals("start")
            ? level.start()
            : level.restore(
                answer.contains(":")
                    ? SavedAnswer.ofSliders(
                        Stream.of(answer.split(" "))
                            .map(each -> each.split(":"))
                            .collect(
                                Collectors.toMap(each -> each[0], each -> Double.valueOf(each[1]))))
                    : SavedAnswer.ofText(answer));
    return Mistake.in(new Submission<>(level, tried), par(level));
  }

  /** The figures follow by hand: a wait at rate k passes k / (k + 5) of the passers-by. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          museum-1 | start                               | untouched           | 0.375
          museum-4 | door:15 ticket:0.45                 | door.high           | 0.75
          museum-4 | door:0.45 ticket:15                 | ticket.high         | 0.75
          museum-4 | door:0.05 ticket:0.45               | door.low            | 0.952
          museum-4 | door:0.45 ticket:0.05               | ticket.low          | 0.952
          museum-4 | door:0.45 ticket:0.45               | near-miss           | 0.035
          build-3  | start                               | plan.no-tickets     | 0
          build-3  | a1=cat b1=cat a1>b1@4 a1@1          | plan.jammed         | 0.533
          build-3  | a1=cat a1@0.25                      | plan.no-door        | 0.192
          build-3  | a1=cat b1=cat a1>b1@0.25 b1@0.25    | plan.no-way-out     | 1
          build-3  | a1=cat b1=cat a1>b1@1 b1-out a1@1   | plan.round-the-door | 1
          build-3  | a1=cat b1=bare a1>b1@1 b1-out b1@1  | plan.bare-room      | 0.167
          build-3  | a1=cat b1=cat a1>b1@16 b1-out b1@1  | plan.hasty-door     | 0.762
          build-3  | a1=cat b1=cat a1>b1@1 b1-out b1@16  | plan.hasty-desk     | 0.762
          build-1  | a1=cat a1@0.125                     | plan.too-slow       | 4.209
          build-2  | a1=cat b1=cat a1-b1 b1@1            | plan.more-rooms     | 0.3
          build-4  | a1=cat b1=cat a1>b1@0.25 b1-out b1@0.5 | plan.few-checks | 2.52
          build-7  | a1=cat a2=bare b1=bare a1-a2 a1>b1@1 b1-out a2@64 | plan.patient-door | 0.333
          waiting-5 | start                              | match.untouched     | 0.833
          waiting-5 | tau:1                              | match.tau.high      | 0.5
          waiting-5 | tau:0.25                           | match.tau.low       | 1
          """)
  void theChiefMistakeIsNamedWithItsFigure(String level, String answer, String key, double figure) {
    Mistake first = mistakes(level(level), answer).get(0);
    assertThat(first.key()).isEqualTo(key);
    assertThat(first.figure()).isCloseTo(figure, within(0.001 + 0.01 * figure));
  }

  @Test
  void aMistakeQuotesWhicheverFigureItIsGiven() {
    Mistake hasty = mistakes(level("museum-4"), "door:15 ticket:0.45").get(0);
    assertThat(hasty.name()).isEqualTo("The door is too hasty");
    assertThat(hasty.why(0.6)).contains("60% of the passers-by");
    Mistake shut = mistakes(level("build-3"), "a1=cat b1=cat a1>b1@0.25 b1@0.25").get(0);
    assertThat(shut.why(shut.figure())).contains(" 100% get a ticket");
  }

  @Test
  void aMatchSaysWhichFindingIsMissed() {
    assertThat(mistakes(level("waiting-2"), "tau_left:3.03 tau_right:3"))
        .map(Mistake::key)
        .containsExactly("match.tau_right.high", "match.right-stays");
  }

  @Test
  void aTryAndParMustBeForOneLevel() {
    assertThatThrownBy(
            () ->
                Mistake.in(
                    Submission.of(level("museum-1").varied(7), Map.of()), par(level("museum-1"))))
        .hasMessageContaining("museum-1/7");
  }

  @Test
  void everyTurnOfASliderHasAName() {
    for (Control control : Control.values()) {
      for (String end : List.of(".low", ".high", ".low.remedy", ".high.remedy")) {
        assertThat(Texts.has("mistake." + Texts.keyOf(control) + end)).as(control + end).isTrue();
      }
    }
  }

  @Test
  @Tag("slow")
  void everyPoorTryAtAnyLevelHasAMistakeInWordsAndNoGoodOneHas() {
    for (Challenge<?> level : LEVELS) {
      if (!level.isGuess() && !level.id().equals("switch-3")) {
        checkRandomTries(level);
      }
    }
  }

  @SuppressWarnings("unchecked") // A building level's answers are plans.
  private static <A> void checkRandomTries(Challenge<A> level) {
    Submission<A> par = par(level);
    Random random = new Random(1);
    Supplier<A> answers =
        level instanceof BuildChallenge site
            ? (Supplier<A>) PlanSearch.randomPlans(site.rules().space())
            : () -> level.unpack(new BigInteger(128, random).mod(level.codeCount()));
    List<A> tries = new ArrayList<>(List.of(par.answer(), level.start()));
    Stream.generate(answers).limit(25).forEach(tries::add);
    for (A answer : tries) {
      List<Mistake> found = Mistake.in(new Submission<>(level, answer), par);
      assertThat(found.isEmpty())
          .as("%s %s", level.id(), level.save(answer))
          .isEqualTo(level.stars(answer, par.answer()) >= Mistake.GOOD_STARS);
      assertThat(found).map(Mistake::key).doesNotHaveDuplicates();
      for (Mistake mistake : found) {
        assertThat(mistake.figure()).isFinite().isNotNegative();
        for (Language language : Language.all()) {
          assertThat(
                  Texts.in(
                      language,
                      () ->
                          List.of(mistake.name(), mistake.why(mistake.figure()), mistake.remedy())))
              .allMatch(words -> !words.isBlank() && !words.contains("{"));
        }
      }
    }
  }
}
