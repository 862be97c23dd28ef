package org.ribosomemuseum.game.contest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/**
 * What an instructor chooses for a class.
 *
 * @param tasks one for each round
 * @param teams how many there are, or 0 for solo play
 * @param nicknames whether names are made up, rather than typed
 * @param variation a variant for every level, 0 for none, or {@link #SECRET}
 */
public record Plan(
    @Internal List<RoundTask> tasks,
    double minutes,
    int tries,
    int teams,
    boolean nicknames,
    int variation,
    @Internal PointRules rules) {
  /** Each round gets a variant of its own, which students are not told. */
  public static final int SECRET = -1;

  public static final int MOST_ROUNDS = 12;
  public static final double FEWEST_MINUTES = 0.1;
  public static final int MOST_MINUTES = 60;
  public static final int MOST_TRIES = 30;
  public static final int MOST_TEAMS = 8;

  @Internal
  public Plan {
    tasks = List.copyOf(tasks);
    if (tasks.isEmpty() || tasks.size() > MOST_ROUNDS) {
      throw new BadInputException("error.plan.rounds", MOST_ROUNDS, tasks.size());
    }
    // A round's reveal would give away the next one's answer.
    if (tasks.stream().map(RoundTask::name).distinct().count() < tasks.size()) {
      throw new BadInputException("error.plan.twice");
    }
    Numbers.requireBetween("minutes", minutes, FEWEST_MINUTES, MOST_MINUTES);
    Numbers.requireWhole("tries", tries, 1, MOST_TRIES);
    if (teams != 0) {
      Numbers.requireWhole("teams", teams, 2, MOST_TEAMS);
    }
    if (variation != SECRET) {
      Numbers.requireWhole("variant", variation, 0, Level.LAST_VARIANT);
    }
  }

  /** Rounds of museums with sliders, whose points are those of {@link Round#points}. */
  public Plan(
      List<Level> levels, double minutes, int tries, int teams, boolean nicknames, int variation) {
    this(tasksOf(levels), minutes, tries, teams, nicknames, variation, PointRules.VERSION_1);
  }

  /** The usual options, with the first {@link Playlist}. */
  public static Plan usual() {
    return new Plan(Playlist.ALL.get(0).levels(), 4, 6, 0, false, SECRET);
  }

  /** What an instructor is offered first. */
  @Internal
  public static Plan forNewClass() {
    Plan usual = usual();
    return new Plan(
        RoundSet.ALL.get(0).tasks(),
        usual.minutes,
        usual.tries,
        usual.teams,
        usual.nicknames,
        usual.variation,
        PointRules.VERSION_2);
  }

  /** Those of its rounds that are museums with sliders. */
  public List<Level> levels() {
    return levelsAmong(tasks);
  }

  /** Counted from 1. */
  @Internal
  public RoundTask task(int round) {
    return tasks.get(round - 1);
  }

  @Internal
  public List<String> names() {
    return tasks.stream().map(RoundTask::name).toList();
  }

  /** What tells a level from every other, whatever its variant. */
  public static String nameOf(Level level) {
    return level.varied(0).key();
  }

  public static List<String> namesOf(List<Level> levels) {
    return levels.stream().map(Plan::nameOf).toList();
  }

  /** Some levels and this plan's own, each once, by {@link #nameOf}. */
  public Map<String, Level> offer(List<Level> known) {
    Map<String, Level> offered = new LinkedHashMap<>();
    known.forEach(level -> offered.putIfAbsent(nameOf(level), level));
    levels().forEach(level -> offered.putIfAbsent(nameOf(level), level.varied(0)));
    return offered;
  }

  public Plan withLevels(List<Level> changed) {
    return withTasks(tasksOf(changed));
  }

  @Internal
  public Plan withTasks(List<RoundTask> changed) {
    return new Plan(changed, minutes, tries, teams, nicknames, variation, rules);
  }

  public long roundMillis() {
    return Math.round(minutes * 60_000);
  }

  /** The name of a team, counted from 1. */
  public static String teamName(int team) {
    return team == 0 ? "" : Texts.get("team." + team);
  }

  static List<Level> levelsAmong(List<RoundTask> tasks) {
    return tasks.stream()
        .filter(RoundTask.Tune.class::isInstance)
        .map(task -> ((RoundTask.Tune) task).tuned())
        .toList();
  }

  private static List<RoundTask> tasksOf(List<Level> levels) {
    return levels.stream().<RoundTask>map(RoundTask.Tune::new).toList();
  }
}
