package org.ribosomemuseum.game.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Draft;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.LevelWriter;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.simulation.ribosome.Models;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.text.BadInputException;

@Tag("slow")
class OwnLevelsTest {
  /** Any other exception is a real fault, and par must beat a plain search: no false alarms. */
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anyDraftIsEitherRefusedOrScoredInFull() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> sandboxes =
        List.of(
            "classic",
            "realistic",
            "equilibrium",
            "classic stages=0",
            "classic msc=0 lc_on=0",
            "classic crowd=0",
            "realistic stages=3");
    int playable = 0;
    for (int trial = 0; trial < 70; trial++) {
      Draft draft =
          new Draft(new SteadyState(Models.of(sandboxes.get(trial % sandboxes.size()))), false);
      draft.toggle(List.of(Control.values()).get(random.nextInt(Control.values().length)));
      draft.setGoal(Draft.MEASURES.get(random.nextInt(4)));
      Measure limited = Draft.MEASURES.get(random.nextInt(4));
      if (limited != draft.goal()) {
        draft.setBound(limited, draft.bound(limited) * random.nextDouble(0.5, 2));
      }
      draft.setVariant(trial % 3 == 0 ? trial : 0);
      try {
        assertScoredInFull(draft.level(), random);
        playable++;
      } catch (BadInputException e) {
        assertThat(e.getMessage()).hasLineCount(1);
      }
    }
    assertThat(playable).isGreaterThan(20);
  }

  private static void assertScoredInFull(Level level, SplittableRandom random) {
    Frontier frontier = Frontier.of(level);
    Par par = frontier.par();
    assertThat(par.stars(par.best())).isEqualTo(3);
    assertThat(frontier.points()).hasSizeGreaterThan(1);
    for (int sample = 0; sample < 300; sample++) {
      Try other =
          new LevelChallenge(level).answerOnNotches(random.doubles(level.knobs().size()).toArray());
      if (other.meetsLimits()) {
        assertThat(
                level
                    .goal()
                    .isAtLeastAsGood(par.value(), level.goal().worseBy(other.goalValue(), 0.005)))
            .as(LevelWriter.toToml(level))
            .isTrue();
      }
    }
    assertThat(Diagnosis.of(new Try(level, level.startValues()), par).share())
        .as(LevelWriter.toToml(level))
        .isBetween(0.0, 1.0);
  }
}
