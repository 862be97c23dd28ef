package org.ribosomemuseum.game.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.level.Prediction;
import org.ribosomemuseum.game.level.Rules;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;

@Tag("slow")
class CampaignTest {
  static List<String> ids() {
    return Campaign.levels().stream().map(Level::id).toList();
  }

  /** The audit uses fixed points and seeds, so it has no false alarms from run to run. */
  @ParameterizedTest
  @MethodSource("ids")
  void passesTheLevelTest(String id) {
    assertThat(new LevelAudit(Par.of(Campaign.find(id))).findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "museum-1, 0.1974",
    "museum-2, 0.1687",
    "museum-3, 0.0716",
    "museum-4, 0.0668",
    "museum-6, 0.0784",
    "museum-7, 9.83",
    "museum-8, 0.0525",
    "museum-9, 0.0274",
    "museum-10, 0.1033",
    "museum-11, 0.1570",
    "museum-12, 0.0412"
  })
  void parMatchesAnIndependentSolution(String id, double par) {
    assertThat(Par.of(Campaign.find(id)).value()).isCloseTo(par, withinPercentage(0.2));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void noSettingBeatsTheCurveOrTheFloor(String id) {
    Level level = Campaign.find(id);
    Frontier frontier = Frontier.of(level);
    Measure goal = level.goal();
    Measure traded = level.limits().get(0).measure();
    List<Limit> others = level.limits().subList(1, level.limits().size());
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 5000; trial++) {
      Try attempt =
          new LevelChallenge(level).answerOnNotches(random.doubles(level.knobs().size()).toArray());
      for (Frontier.Point point : frontier.points()) {
        if (attempt.meets(others)
            && traded.isAtLeastAsGood(attempt.measure(traded), point.bound())) {
          assertThat(goal.badness(attempt.goalValue()))
              .isGreaterThan(goal.badness(point.goal()) - 0.01);
        }
      }
      RibosomeSettings settings = attempt.exact().model().settings();
      assertThat(attempt.measure(Measure.ERROR))
          .isGreaterThan(settings.errorFloor(settings.stages()));
    }
    assertThat(frontier.points()).anyMatch(point -> point.goal() == frontier.par().value());
  }

  @ParameterizedTest
  @CsvSource({"0.2, 0", "0.35, 3", "0.5, 2", "1, 1", "5, 0"})
  void starsFollowTheLimitAndTheDistanceFromPar(double ticket, int stars) {
    Level level = Campaign.find("museum-1");
    assertThat(Par.of(level).stars(new Try(level, new double[] {ticket}))).isEqualTo(stars);
  }

  @Test
  void blamesTheKnobThatIsOffAndQuotesItsFlux() {
    Level level = Campaign.find("museum-4");
    Par par = Par.of(level);
    Diagnosis hasty = Diagnosis.of(par.best().with(0, 15), par);
    assertThat(hasty.key()).isEqualTo("why.door.high");
    assertThat(hasty.share()).isCloseTo(15.0 / (15 + 5), within(1e-9));
    Diagnosis slow = Diagnosis.of(par.best().with(1, 0.02), par);
    assertThat(slow.key()).isEqualTo("why.ticket.low");
    assertThat(slow.share()).isCloseTo(1 / 1.02, within(1e-3));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void variantsCanBeWonButNotWithThePlainLevelsAnswer(String id) {
    Level plain = Campaign.find(id);
    double[] answer = Par.of(plain).best().values();
    long stillWins =
        IntStream.rangeClosed(1, 10)
            .mapToObj(plain::varied)
            .filter(level -> Par.of(level).stars(new Try(level, answer)) == 3)
            .count();
    assertThat(stillWins).isLessThanOrEqualTo(2);
  }

  @Test
  void everyPredictionHasOneChoiceNearTheTruth() {
    List<Level> asking =
        Campaign.levels().stream()
            .filter(level -> level.presentation().prediction().isPresent())
            .toList();
    assertThat(asking).isNotEmpty();
    for (Level level : asking) {
      Prediction prediction = level.presentation().prediction().orElseThrow();
      double exact = level.solve(level.valuesWith(prediction.turned())).errorFraction();
      assertThat(prediction.nearestTo(exact)).isCloseTo(exact, withinPercentage(10));
    }
  }

  @Test
  void adviceOnAMissedLimitAnswersThatLimit() {
    Level level = Campaign.find("museum-7");
    Par par = Par.of(level);
    Try slow = new Try(level, new double[] {0.33, 0.57, 8.9}).with(0, 0.2);
    assertThat(slow.worstMiss().orElseThrow().measure()).isEqualTo(Measure.SPEED);
    assertThat(Diagnosis.of(slow, par).key()).isIn("why.door.low", "why.ticket.low");
    Try nearly = new Try(Campaign.find("museum-1"), new double[] {0.29});
    assertThat(Diagnosis.of(nearly, Par.of(nearly.level())).isNudge()).isTrue();
  }

  @Test
  void theAuditFindsAFeebleLevel() {
    Level good = Campaign.find("museum-1");
    Rules rules =
        new Rules(
            good.base(),
            List.of(Knob.of(Control.TICKET, 0.02, 0.1, 0.02)),
            Measure.ERROR,
            List.of(new Limit(Measure.SPEED, 0.1)));
    Level feeble = new Level("feeble", Level.OWN, rules, good.presentation(), 0);
    assertThat(new LevelAudit(Par.of(feeble)).findings())
        .containsExactly(
            LevelAudit.Finding.START_EARNS_A_STAR,
            LevelAudit.Finding.CORNER_WINS,
            LevelAudit.Finding.LUCK_WINS,
            LevelAudit.Finding.SLOW_OPENING);
  }
}
