package org.ribosomemuseum.view.scenes.translation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.LevelAudit;
import org.ribosomemuseum.simulation.ribosome.FuelTrap;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** Many text keys are put together from parts, which no compiler checks. */
class ViewWordingTest {
  @ParameterizedTest
  @EnumSource(ViewMode.class)
  void everyKnobMeasureAndLevelHasItsWords(ViewMode view) {
    List<String> words = new ArrayList<>();
    for (Control control : Control.values()) {
      words.add(ViewWording.setting(view, control, 2));
      for (String end : List.of(".low", ".high")) {
        words.add(view.text("knob." + Texts.keyOf(control) + end));
        words.add(view.text("why." + Texts.keyOf(control) + end, "5%"));
      }
    }
    for (Measure measure : Measure.values()) {
      words.add(ViewWording.name(view, measure) + ViewWording.withUnit(view, measure, 0.5, 3));
      words.add(view.text("measure." + Texts.keyOf(measure) + ".axis"));
      words.add(view.text("goal." + measure.limitName(), 1));
    }
    for (Level level : Campaign.levels()) {
      Stream.of("title", "goal", "tip", "hint1", "hint2", "cell")
          .forEach(part -> words.add(ViewWording.text(view, level, part)));
      words.add(ViewWording.text(view, level.varied(1), "goal"));
    }
    Stream.of(LevelAudit.Finding.values()).forEach(finding -> words.add(finding.sentence()));
    for (FuelTrap.Cause cause : FuelTrap.Cause.values()) {
      words.add(view.text(new FuelTrap(cause, 0.05).key(), "5%"));
    }
    assertThat(words).allSatisfy(text -> assertThat(text).isNotBlank().doesNotContain("{"));
  }

  @Test
  void aNearMissIsShownWithEnoughDigitsToSeeIt() {
    assertThat(ViewWording.number(Measure.SPEED, 11.996, ViewWording.digitsToTell(11.996, 12)))
        .isEqualTo("11.996");
  }
}
