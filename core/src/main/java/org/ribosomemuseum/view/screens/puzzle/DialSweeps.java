package org.ribosomemuseum.view.screens.puzzle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.game.puzzle.Answer;

/** An answer's first finding along the whole of each dial, with the others where they were left. */
final class DialSweeps {
  private static final int LOG_STEPS = 12;
  private static final int LINEAR_STEPS = 36;

  private final Answer answer;
  private final List<List<Answer>> probes;
  private final List<Answer> all;
  private int workedOut;

  DialSweeps(Answer answer) {
    this.answer = answer;
    probes = IntStream.range(0, answer.values().length).mapToObj(this::probesAlong).toList();
    all = probes.stream().flatMap(List::stream).toList();
  }

  Answer answer() {
    return answer;
  }

  /**
   * Works out one more point, so that no frame waits for them all. Returns whether any was left.
   */
  boolean workOutNext() {
    if (workedOut == all.size()) {
      return false;
    }
    all.get(workedOut++).exact(0);
    return true;
  }

  Curve along(int dial) {
    List<Answer> each = probes.get(dial);
    return new Curve(
        each.stream().mapToDouble(probe -> probe.values()[dial]).toArray(),
        each.stream().mapToDouble(probe -> probe.exact(0).y(0)).toArray());
  }

  private List<Answer> probesAlong(int dial) {
    var scale = answer.puzzle().dials().get(dial).scale();
    return Arrays.stream(Curve.evenly(1, scale.logarithmic() ? LOG_STEPS : LINEAR_STEPS))
        .mapToObj(position -> answer.with(dial, scale.valueAt(position)))
        .toList();
  }
}
