package org.ribosomemuseum.game.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.puzzle.Mark;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.text.Texts;

/** The mistakes in a try at matching a small system's target. */
final class MatchMistakes {
  private MatchMistakes() {}

  static List<Mistake> in(Answer tried, Answer best) {
    Puzzle puzzle = tried.puzzle();
    Mark par = new Mark(best);
    if (puzzle.goal() != Puzzle.Goal.MATCH || par.stars(tried) >= Mistake.GOOD_STARS) {
      return List.of();
    }
    if (Arrays.equals(tried.values(), puzzle.valuesWith(Map.of()))) {
      return List.of(Mistake.plain("match.untouched", tried.loss(), Mistake::percent));
    }
    List<Mistake> found = new ArrayList<>(List.of(ofDial(tried, par.advice(tried))));
    if (puzzle.scored() > 1) {
      IntStream.range(0, puzzle.scored())
          .filter(finding -> !tried.meets(finding))
          .boxed()
          .sorted(Comparator.comparingDouble(finding -> -tried.misfit(finding)))
          .forEach(finding -> found.add(ofFinding(tried, finding)));
    }
    return found;
  }

  private static Mistake ofDial(Answer tried, Mark.Advice advice) {
    String dial = advice.dial().name();
    String own = "dial." + Texts.keyOf(tried.puzzle().base().system()) + "." + dial;
    String words = Texts.has(own) ? own : "dial." + dial;
    String side = advice.raise() ? ".low" : ".high";
    return new Mistake(
        "match." + dial + side,
        tried.loss(),
        () -> Texts.get("mistake.match.dial", Texts.get(words), Texts.get(words + side)),
        misfit -> Texts.get("mistake.match.dial.why", Mistake.percent(misfit)),
        () -> Texts.get(words + (advice.raise() ? ".raise" : ".lower")));
  }

  private static Mistake ofFinding(Answer tried, int finding) {
    String quantity = Texts.keyOf(tried.puzzle().findings().get(finding).quantity());
    return new Mistake(
        "match." + quantity,
        tried.misfit(finding),
        () -> Texts.get("mistake.match.finding", Texts.get("quantity." + quantity)),
        misfit -> Texts.get("mistake.match.finding.why", Mistake.percent(misfit)),
        () -> Texts.get("mistake.match.finding.remedy"));
  }
}
