package org.ribosomemuseum.view.protocol;

import java.util.List;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.RefusedException;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.questions.Evidence;

/** The runs that settle a question: {@link Evidence}, as it is sent. */
public record QuestionEvidence(String measure, List<Case> cases) {
  /** One setting: its exact value, and a run's readings as they close in on that. */
  public record Case(
      String label, double exact, String exactWords, List<Evidence.Reading> readings) {}

  public static QuestionEvidence of(Contest contest, int round) {
    Evidence evidence = evidenceFor(contest, round);
    return new QuestionEvidence(
        evidence.measure(),
        evidence.cases().stream()
            .map(each -> new Case(each.label(), each.exact(), each.exactWords(), each.readings()))
            .toList());
  }

  /** The same on every screen of a class. It is refused until the question has been revealed. */
  public static Evidence evidenceFor(Contest contest, int round) {
    if (contest.task(round) instanceof RoundTask.Ask asked
        && round <= contest.clock().status().roundsRevealed()) {
      return asked.question().evidence(contest.keys().seedFor(asked.name()));
    }
    throw new RefusedException(RefusedException.Reason.NOT_NOW);
  }
}
