package org.ribosomemuseum.game.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Level;

/** Each claim must hold for every seeded setting, so there are no false alarms. */
class AdviserTest {
  private static final int SETTINGS = 60;
  private static final int MOST_PIECES = 12;

  static Stream<Arguments> levels() {
    return Campaign.levels().stream()
        .flatMap(level -> Stream.of(0, 7).map(variant -> Arguments.of(level.id(), variant)));
  }

  @ParameterizedTest
  @MethodSource("levels")
  void followingItAlwaysHelpsAndEndsInThreeStars(String id, int variant) {
    Level level = Campaign.find(id).varied(variant);
    Par par = Par.of(level);
    Adviser adviser = new Adviser(par);
    SplittableRandom random = new SplittableRandom(1);
    for (int setting = 0; setting < SETTINGS; setting++) {
      Try now =
          new LevelChallenge(level).answerOnNotches(random.doubles(level.knobs().size()).toArray());
      Map<Control, Boolean> directions = new EnumMap<>(Control.class);
      for (int piece = 0; par.stars(now) < Par.MAX_STARS; piece++) {
        assertThat(piece).isLessThan(MOST_PIECES);
        Try next = now;
        for (Adviser.Turn turn : adviser.adviceOn(now).orElseThrow().turns()) {
          assertThat(turn.down()).isEqualTo(turn.value() < now.values()[turn.knob()]);
          assertThat(directions.computeIfAbsent(turn.control(), unused -> turn.down()))
              .as("it never takes itself back")
              .isEqualTo(turn.down());
          next = next.with(turn.knob(), turn.value());
        }
        assertThat(par.stars(next)).isGreaterThanOrEqualTo(par.stars(now));
        if (par.stars(now) > 0) {
          assertThat(par.stars(next)).isGreaterThan(par.stars(now));
        }
        if (now.meetsLimits()) {
          assertThat(next.meetsLimits()).isTrue();
          assertThat(next.badness(level.goal())).isLessThan(now.badness(level.goal()));
        } else {
          assertThat(next.breach()).isLessThan(now.breach());
        }
        now = next;
      }
      assertThat(adviser.adviceOn(now)).isEmpty();
    }
  }

  @Test
  void aTryThatRestsOnALimitIsNotSentOverIt() {
    Level level = Campaign.find("museum-7");
    Par par = Par.of(level);
    Try resting = new Try(level, new double[] {0.35, 0.6, 4.5});
    while (resting.meetsLimits()) {
      resting = resting.with(2, resting.values()[2] - 0.1);
    }
    resting = NearMiss.of(resting).orElseThrow().inside();
    assertThat(par.stars(resting)).isBetween(1, 2);
    Adviser.Advice advice = new Adviser(par).adviceOn(resting).orElseThrow();
    assertThat(par.stars(advice.result())).isGreaterThanOrEqualTo(par.stars(resting));
  }
}
