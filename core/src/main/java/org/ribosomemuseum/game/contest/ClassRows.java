package org.ribosomemuseum.game.contest;

import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.SavedAnswer;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.contest.Database.Change;
import org.ribosomemuseum.game.level.LevelFile;
import org.ribosomemuseum.game.ownlevels.OwnChallenges;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Spreadsheet;
import org.ribosomemuseum.text.TextFile;
import org.ribosomemuseum.text.Texts;

/** How each part of a class is written to its file's tables, and read back. */
final class ClassRows {
  private ClassRows() {}

  static Change of(Member member) {
    return Change.of(
        "INSERT OR REPLACE INTO players VALUES (?, ?, ?, ?, ?, ?)",
        member.id(),
        member.name(),
        member.token(),
        member.team(),
        member.removed(),
        member.joined());
  }

  static Member member(ResultSet row) throws SQLException {
    return new Member(
        row.getInt("id"),
        row.getString("name"),
        row.getString("token"),
        row.getInt("team"),
        row.getBoolean("removed"),
        row.getInt("joined"));
  }

  static Change of(Status status) {
    return Change.of(
        "UPDATE class SET phase = ?, round = ?, length_ms = ?, elapsed_ms = ?, flags = ?, step = ?",
        Texts.keyOf(status.phase()),
        status.round(),
        status.length(),
        status.elapsed(),
        status.flags().stream().map(Texts::keyOf).sorted().collect(Collectors.joining(" ")),
        Texts.keyOf(status.step()));
  }

  static List<Change> of(Plan plan) {
    List<Change> changes = new ArrayList<>();
    changes.add(
        Change.of(
            "UPDATE class SET minutes = ?, tries = ?, teams = ?, nicknames = ?, variation = ?,"
                + " point_rules = ?",
            plan.minutes(),
            plan.tries(),
            plan.teams(),
            plan.nicknames(),
            plan.variation(),
            plan.rules() == PointRules.VERSION_1 ? 1 : 2));
    changes.add(Change.of("DELETE FROM rounds"));
    for (int round = 1; round <= plan.tasks().size(); round++) {
      RoundTask task = plan.task(round);
      Optional<Challenge<?>> level = task.level();
      changes.add(
          Change.of(
              "INSERT INTO rounds VALUES (?, ?, ?, ?, ?)",
              round,
              level.map(Challenge::id).orElseGet(task::name),
              level.map(Challenge::variant).orElse(0),
              level.filter(each -> !each.isBundled()).map(OwnChallenges::toToml).orElse(""),
              Texts.keyOf(task.kind())));
    }
    return changes;
  }

  static RoundTask task(ResultSet row) throws SQLException {
    String id = row.getString("level");
    String toml = row.getString("toml");
    RoundTask task;
    if (toml.isEmpty()) {
      task = RoundCatalog.named(id);
    } else if (row.getString("kind").equals(Texts.keyOf(RoundTask.Kind.BUILD))) {
      task =
          RoundTask.of(
              OwnChallenges.read(id, TextFile.of(id, toml.getBytes(StandardCharsets.UTF_8))));
    } else {
      task = new RoundTask.Tune(LevelFile.parse(id, toml));
    }
    return task.varied(row.getInt("variant"));
  }

  /** From the one row of the table {@code class}. */
  static ClassRecord outline(ResultSet row, List<RoundTask> tasks, List<Member> members)
      throws SQLException {
    return new ClassRecord(
        Instant.ofEpochMilli(row.getLong("opened")),
        new Plan(
            tasks,
            row.getDouble("minutes"),
            row.getInt("tries"),
            row.getInt("teams"),
            row.getBoolean("nicknames"),
            row.getInt("variation"),
            row.getInt("point_rules") == 1 ? PointRules.VERSION_1 : PointRules.VERSION_2),
        new Status(
            Names.match(row.getString("phase"), Status.Phase.class, "noun.phase"),
            row.getInt("round"),
            row.getLong("length_ms"),
            row.getLong("elapsed_ms"),
            words(row.getString("flags"))
                .map(word -> Names.match(word, Status.Flag.class, "noun.switch"))
                .collect(Collectors.toSet()),
            Names.match(row.getString("step"), Status.Step.class, "noun.step")),
        members,
        List.of());
  }

  static Change of(ScoredTry scored) {
    SavedAnswer saved = scored.tried().saved();
    return Change.of(
        "INSERT INTO tries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        scored.round(),
        scored.member(),
        scored.number(),
        scored.elapsed(),
        Spreadsheet.settings(saved.sliders()),
        scored.points(),
        scored.stars(),
        scored.byCode(),
        saved.text());
  }

  static Database.RowReader<ScoredTry> tries(Plan plan) {
    List<Optional<Challenge<?>>> levels = plan.tasks().stream().map(RoundTask::level).toList();
    return row -> {
      Map<String, Double> knobs =
          words(row.getString("knobs"))
              .map(word -> word.split("=", 2))
              .collect(Collectors.toMap(sides -> sides[0], sides -> Double.valueOf(sides[1])));
      return new ScoredTry(
          row.getInt("player"),
          row.getInt("round"),
          row.getInt("number"),
          row.getLong("elapsed_ms"),
          restored(
              levels.get(row.getInt("round") - 1).orElseThrow(),
              new SavedAnswer(knobs, row.getString("plan"))),
          row.getInt("points"),
          row.getInt("stars"),
          row.getBoolean("by_code"));
    };
  }

  static Change of(Vote vote) {
    return Change.of(
        "INSERT OR REPLACE INTO votes VALUES (?, ?, ?, ?)",
        vote.round(),
        vote.member(),
        vote.again(),
        vote.choice());
  }

  static Vote vote(ResultSet row) throws SQLException {
    return new Vote(
        row.getInt("player"), row.getInt("round"), row.getBoolean("again"), row.getInt("choice"));
  }

  static Change of(PlanInProgress site) {
    return Change.of(
        "INSERT OR REPLACE INTO sites VALUES (?, ?, ?)", site.round(), site.member(), site.plan());
  }

  static PlanInProgress site(ResultSet row) throws SQLException {
    return new PlanInProgress(row.getInt("player"), row.getInt("round"), row.getString("plan"));
  }

  private static <A> Submission<A> restored(Challenge<A> level, SavedAnswer saved) {
    return new Submission<>(level, level.restore(saved));
  }

  private static Stream<String> words(String text) {
    return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty());
  }
}
