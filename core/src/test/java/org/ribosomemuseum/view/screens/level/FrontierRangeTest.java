package org.ribosomemuseum.view.screens.level;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;

class FrontierRangeTest {
  @Test
  void errorGoesUpInEveryLevel() {
    assertThat(Campaign.levels())
        .allMatch(
            level ->
                FrontierRange.upIn(level) == Measure.ERROR
                    && FrontierRange.acrossIn(level) != Measure.ERROR);
  }

  @Test
  void itClosesInOnGoodTriesAndOpensOutForAPoorOne() {
    Level level = Campaign.find("museum-4");
    Try poor = new LevelChallenge(level).start();
    Try good = new Try(level, new double[] {0.5, 0.5});
    Try better = new Try(level, new double[] {0.47, 0.47});
    List<Try> all = List.of(poor, good, better);
    FrontierRange close = FrontierRange.around(better, all, Par.of(level));
    assertThat(close.tries()).containsExactly(good, better);
    assertThat(
            close.across().share(good.measure(Measure.SPEED))
                - close.across().share(better.measure(Measure.SPEED)))
        .isGreaterThan(0.1f);
    FrontierRange wide = FrontierRange.around(poor, all, Par.of(level));
    assertThat(wide.tries()).isEqualTo(all);
    assertThat(wide.up().max()).isGreaterThan(poor.goalValue());
  }

  @Test
  void theWallIsNotRuledBeforeItHasBeenMet() {
    assertThat(FrontierPlot.floorsIn(Campaign.find("museum-1"))).isEmpty();
    assertThat(FrontierPlot.floorsIn(Campaign.find("museum-2"))).containsExactly(0);
    assertThat(FrontierPlot.floorsIn(Campaign.find("museum-9"))).containsExactly(0, 2);
  }
}
