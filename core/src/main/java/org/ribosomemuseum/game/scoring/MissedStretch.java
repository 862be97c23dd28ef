package org.ribosomemuseum.game.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Scale;

/** A run of one slider's notches that miss a limit, while the other sliders stay as they are. */
@Internal
public record MissedStretch(int first, int last, Limit limit) {
  /** From the lowest notch up. Where two limits are missed, the one missed by more is named. */
  public static List<MissedStretch> along(Try setting, int knob) {
    Scale scale = setting.level().knobs().get(knob).scale();
    List<MissedStretch> stretches = new ArrayList<>();
    for (int notch = 0; notch <= scale.steps(); notch++) {
      Optional<Limit> missed = setting.with(knob, scale.notch(notch)).worstMiss();
      if (missed.isPresent()) {
        int end = stretches.size() - 1;
        boolean goesOn =
            end >= 0
                && stretches.get(end).last == notch - 1
                && stretches.get(end).limit.equals(missed.get());
        stretches.add(
            new MissedStretch(goesOn ? stretches.remove(end).first : notch, notch, missed.get()));
      }
    }
    return stretches;
  }
}
