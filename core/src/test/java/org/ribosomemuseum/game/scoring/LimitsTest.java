package org.ribosomemuseum.game.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.level.Scale;

class LimitsTest {
  /** With one room, the speed is k(2/(1+k) + 2/(5+k)) / (1 + 2/(1+k) + 2/(5+k)) a second. */
  @Test
  void aSlidersMarkIsWhereTheClosedFormCrossesTheLimit() {
    Try start = new LevelChallenge(Campaign.find("museum-1")).start();
    Scale scale = start.level().knobs().get(0).scale();
    MissedStretch slow = MissedStretch.along(start, 0).get(0);
    DoubleUnaryOperator speed =
        k -> 60 * k * (2 / (1 + k) + 2 / (5 + k)) / (1 + 2 / (1 + k) + 2 / (5 + k));
    assertThat(MissedStretch.along(start, 0)).hasSize(1);
    assertThat(slow.first()).isZero();
    assertThat(speed.applyAsDouble(scale.notch(slow.last()))).isLessThan(12);
    assertThat(speed.applyAsDouble(scale.notch(slow.last() + 1))).isGreaterThanOrEqualTo(12);
  }

  @Test
  void eachEndOfASliderCanMissItsOwnLimit() {
    Try best = Par.of(Campaign.find("museum-7")).best().with(2, 12);
    assertThat(MissedStretch.along(best, 0))
        .extracting(each -> each.limit().measure())
        .containsExactly(Measure.SPEED, Measure.ERROR);
  }

  @Test
  void aNotchPastTheBestIsANearMissWithAStarredWayBack() {
    int misses = 0;
    for (Level level : Campaign.levels()) {
      Par par = Par.of(level);
      Try best =
          new LevelAuditSteps(new LevelChallenge(level), par.best()).bestOnNotches(2).finish();
      assertThat(NearMiss.of(best)).isEmpty();
      for (int knob = 0; knob < level.knobs().size(); knob++) {
        Scale scale = level.knobs().get(knob).scale();
        for (int way = -1;
            way <= 1 && level.knobs().get(knob).control() != Control.STAGES;
            way += 2) {
          Try past = best.with(knob, scale.notch(scale.nearestNotch(best.values()[knob]) + way));
          if (!past.meetsLimits()) {
            misses++;
            Try inside = NearMiss.of(past).orElseThrow().inside();
            assertThat(par.stars(inside)).as(level.id()).isEqualTo(3);
            assertThat(SolutionCode.of(inside)).isPresent();
          }
        }
      }
    }
    assertThat(misses).isGreaterThan(Campaign.levels().size());
  }

  @Test
  void aFarMissIsNotCalledNear() {
    assertThat(NearMiss.of(new Try(Campaign.find("museum-1"), new double[] {0.2}))).isEmpty();
  }
}
