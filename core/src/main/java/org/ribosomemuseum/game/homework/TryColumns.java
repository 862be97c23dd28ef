package org.ribosomemuseum.game.homework;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Spreadsheet;

/** The columns in which every sheet of scores tells how a try did. */
public final class TryColumns {
  public static final List<String> HEADINGS =
      List.of(
          "limits_met",
          "error_fraction",
          "tickets_per_minute",
          "gtp_per_residue",
          "energy_kt_per_residue");

  private TryColumns() {}

  public static List<String> cells(Try attempt, Spreadsheet form) {
    return cells(new Submission<>(new LevelChallenge(attempt.level()), attempt), form);
  }

  /** A column that the level has no use for is left blank. */
  static <A> List<String> cells(Submission<A> held, Spreadsheet form) {
    Challenge<A> level = held.challenge();
    Map<String, Object> results = level.results(held.answer());
    String limitsMet =
        level.limits().isEmpty() ? "" : String.valueOf(level.meetsLimits(held.answer()));
    return Stream.concat(
            Stream.of(limitsMet),
            HEADINGS.stream()
                .skip(1)
                .map(
                    heading ->
                        results.get(heading) instanceof Double value ? form.number(value) : ""))
        .toList();
  }

  /** These columns, with others on either side. */
  public static List<String> between(List<String> before, List<String> these, String... after) {
    return Stream.of(before, these, List.of(after)).flatMap(List::stream).toList();
  }
}
