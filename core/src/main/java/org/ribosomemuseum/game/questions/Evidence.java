package org.ribosomemuseum.game.questions;

import java.util.List;
import org.ribosomemuseum.game.challenge.Submission;

/**
 * What settles a question: one measure, in one to four cases. Every value is finite and at least
 * zero, so all can be bars on one linear scale.
 */
public record Evidence(String measure, List<Evidence.Case> cases) {
  public Evidence {
    cases = List.copyOf(cases);
  }

  /**
   * One setting, solved exactly and also simulated.
   *
   * @param shown a bundled level, and an answer to it whose scene shows the setting
   * @param readings the running estimate of one seeded run, as its sample grows geometrically
   */
  public record Case(
      String label, Submission<?> shown, double exact, String exactWords, List<Reading> readings) {
    public Case {
      readings = List.copyOf(readings);
    }
  }

  /** An estimate, such as "17.2%", and what it rests on, such as "2,400 tickets". */
  public record Reading(double value, String words, String sample) {}
}
