package org.ribosomemuseum.game.contest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.homework.CodeReader;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.game.puzzle.PuzzleChallenge;
import org.ribosomemuseum.game.puzzle.Puzzles;
import org.ribosomemuseum.game.questions.QuestionBank;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.text.Names;

/** Everything that can be a round, by {@link RoundTask#name}. */
@Internal
public final class RoundCatalog {
  private RoundCatalog() {}

  /** The bundled levels that a class can play, and then the questions. */
  public static List<RoundTask> bundled() {
    return Stream.<Stream<? extends RoundTask>>of(
            Campaign.levels().stream().map(RoundTask.Tune::new),
            BuildChallenge.bundled().stream().map(level -> new RoundTask.Build(level.level())),
            Puzzles.all().stream()
                .filter(puzzle -> puzzle.goal() == Puzzle.Goal.MATCH)
                .map(RoundTask.Match::new),
            QuestionBank.all().stream().map(RoundTask.Ask::new))
        .<RoundTask>flatMap(tasks -> tasks)
        .toList();
  }

  /** The bundled round with a name. */
  public static RoundTask named(String typed) {
    return pick(byName(bundled().stream()), typed);
  }

  /** The bundled rounds, a user's own levels, and any others in a plan, each once and unvaried. */
  public static Map<String, RoundTask> offered(List<Challenge<?>> own, Plan plan) {
    return byName(
        Stream.of(
                bundled().stream(),
                own.stream().map(RoundTask::of),
                plan.tasks().stream().map(task -> task.varied(0)))
            .flatMap(tasks -> tasks));
  }

  /** A name that is not among them is refused, with the nearest that is. */
  public static RoundTask pick(Map<String, RoundTask> offered, String typed) {
    return Objects.requireNonNull(offered.get(Names.match(typed, offered.keySet(), "noun.level")));
  }

  /** Reads the codes of a plan's levels, and knows those of the bundled ones. */
  static CodeReader codesFor(List<RoundTask> tasks) {
    return new CodeReader(
        Stream.<Stream<? extends Challenge<?>>>of(
                tasks.stream().flatMap(task -> task.level().stream()),
                LevelChallenge.of(Campaign.levels()).stream(),
                BuildChallenge.bundled().stream(),
                PuzzleChallenge.bundled().stream())
            .<Challenge<?>>flatMap(levels -> levels)
            .toList());
  }

  private static Map<String, RoundTask> byName(Stream<RoundTask> tasks) {
    Map<String, RoundTask> named = new LinkedHashMap<>();
    tasks.forEach(task -> named.putIfAbsent(task.name(), task));
    return named;
  }
}
