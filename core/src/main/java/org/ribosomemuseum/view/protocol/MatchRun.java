package org.ribosomemuseum.view.protocol;

import java.util.List;
import org.ribosomemuseum.game.contest.Keys;
import org.ribosomemuseum.game.puzzle.Answer;

/** A small system at some settings, as the host simulated it, beside what it should match. */
public record MatchRun(List<MeasureText> count) {
  /** What anyone may see for free. The same settings always get the same sample. */
  public static MatchRun of(Answer answer, Keys keys) {
    return new MatchRun(List.of());
  }

  /** The exact results, for the winner at the reveal. */
  public static MatchRun exact(Answer answer) {
    return new MatchRun(MeasureText.ofMatch(answer));
  }
}
