package org.ribosomemuseum.game.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.PlanText;
import org.ribosomemuseum.game.building.search.PlanSearch;
import org.ribosomemuseum.game.discovery.ErrorWall;
import org.ribosomemuseum.game.discovery.Mechanism;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.PlanSolution;
import org.ribosomemuseum.simulation.plan.VisitorCrowd;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;

class ApproachTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NO_TICKETS        | lovers   | empty
          NO_TICKETS        | lovers   | a1=cat b1=cat a1>b1@1 a1@1
          NO_SORTING        | lovers   | a1=bare a1@0.25
          NO_SORTING        | restless | a1=cat a1@0.25
          ONE_ROOM          | lovers   | a1=cat a1@0.25
          ONE_ROOM          | both     | a1=cat a1@0.25
          ONE_ROOM          | lovers   | a1=cat b1=cat b2=cat b1>b2@1 b2-out a1@0.25
          MORE_ROOMS        | lovers   | a1=cat b1=cat a1-b1 b1@0.25
          NO_WAY_OUT        | lovers   | a1=cat b1=cat a1>b1@0.25 b1@0.25
          NO_WAY_OUT        | lovers   | a1=cat b1=cat b2=cat a1>b1@0.25 b1-b2 b2@0.25
          SHORT_OF_THE_WALL | lovers   | a1=cat b1=cat a1>b1@16 b1-out b1@4
          SHORT_OF_THE_WALL | lovers   | a1=cat b1=cat a1>b1@1 b1-out a1@0.25
          PROOFREADING      | lovers   | a1=cat b1=cat a1>b1@1 b1-out b1@1
          PROOFREADING      | lovers   | a1=cat b1=cat b2=cat a1>b1@1 b1-out b1>b2@1 b2@1
          CASCADE           | lovers   | a1=cat b1=cat b2=cat a1>b1@1 b1-out b1>b2@1 b2-out b2@1
          """)
  void aPlanIsJudgedByWhatItDoes(Approach expected, String crowd, String plan) {
    assertThat(Approach.of(new PlanSolution(PlanText.read(plan), VisitorCrowd.named(crowd))))
        .isEqualTo(expected);
  }

  @Test
  void theRecordOfACardsLevelIsNamedAfterThatCard() {
    for (Mechanism mechanism : Mechanism.values()) {
      BuildChallenge level = BuildChallenge.bundled().get(mechanism.level() - 1);
      assertThat(Approach.of(level.solve(level.findPar().finish())).mechanism())
          .contains(mechanism);
    }
  }

  @Test
  void aPlanHasAMechanismJustWhenItIsPastItsWall() {
    int past = 0;
    for (BuildChallenge level : BuildChallenge.bundled()) {
      Supplier<MuseumPlan> plans = PlanSearch.randomPlans(level.rules().space());
      for (int i = 0; i < 100 && ErrorWall.of(level.rules().crowd()).isPresent(); i++) {
        PlanSolution solved = level.solve(plans.get());
        assertThat(Approach.of(solved).mechanism().isPresent())
            .isEqualTo(ErrorWall.isBeatenBy(solved));
        past += ErrorWall.isBeatenBy(solved) ? 1 : 0;
      }
    }
    assertThat(past).isPositive();
  }

  @Test
  void eachHasWordsOfItsOwnInEveryLanguage() {
    for (Language language : Language.all()) {
      assertThat(
              Texts.in(
                  language,
                  () ->
                      Stream.of(Approach.values())
                          .flatMap(each -> Stream.of(each.title(), each.about()))
                          .toList()))
          .doesNotHaveDuplicates()
          .allMatch(words -> words.length() <= 80);
    }
  }
}
