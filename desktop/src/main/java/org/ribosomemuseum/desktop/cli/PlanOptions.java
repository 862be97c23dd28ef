package org.ribosomemuseum.desktop.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.RoundCatalog;
import org.ribosomemuseum.game.contest.RoundSet;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.text.Numbers;
import picocli.CommandLine.Option;

/** The options of {@code host} that describe a new class. */
final class PlanOptions {
  @Option(names = "--rounds", paramLabel = "SET", descriptionKey = "cli.rounds")
  private @Nullable String playlist;

  @Option(names = "--level", paramLabel = "LEVEL", descriptionKey = "cli.round-level")
  private List<String> levels = new ArrayList<>();

  @Option(names = "--minutes", paramLabel = "M", descriptionKey = "cli.minutes")
  private @Nullable String minutes;

  @Option(names = "--tries", paramLabel = "N", descriptionKey = "cli.tries")
  private @Nullable String tries;

  @Option(names = "--teams", paramLabel = "N", descriptionKey = "cli.teams")
  private @Nullable String teams;

  @Option(names = "--variant", paramLabel = "N", descriptionKey = "cli.class-variant")
  private @Nullable String variant;

  @Option(names = "--nicknames", descriptionKey = "cli.nicknames")
  private boolean nicknames;

  boolean isGiven() {
    return nicknames
        || !levels.isEmpty()
        || Stream.of(playlist, minutes, tries, teams, variant).anyMatch(Objects::nonNull);
  }

  Plan plan() {
    Plan usual = Plan.forNewClass();
    List<RoundTask> chosen =
        new ArrayList<>(playlist == null ? List.of() : RoundSet.named(playlist).tasks());
    LevelOptions finder = new LevelOptions();
    for (String typed : levels) {
      chosen.add(
          !LevelOptions.namesFile(typed) && typed.matches("(?i)(ask|predict)-.*")
              ? RoundCatalog.named(typed)
              : RoundTask.of(finder.find(typed)));
    }
    return new Plan(
        chosen.isEmpty() ? usual.tasks() : chosen,
        minutes == null ? usual.minutes() : Numbers.parse("--minutes", minutes),
        tries == null ? usual.tries() : (int) Arguments.whole("--tries", tries, 1, Plan.MOST_TRIES),
        teams == null ? usual.teams() : (int) Arguments.whole("--teams", teams, 0, Plan.MOST_TEAMS),
        nicknames,
        variant == null ? usual.variation() : Level.parseVariant(variant),
        usual.rules());
  }
}
