package org.ribosomemuseum.game.progress;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.text.BadInputException;

/** One player's progress. It lives in memory too, so play goes on when saving fails. */
public final class Profile {
  private static final double WALL = 1.0 / 6;

  private final String name;
  private final SavedTryFiles journal;
  private final Runnable saveFailed;
  private final List<SavedTry> entries = new ArrayList<>();

  Profile(String name, SavedTryFiles journal, Runnable saveFailed) {
    this.name = name;
    this.journal = journal;
    this.saveFailed = saveFailed;
    refresh();
  }

  /** The player's name, which is empty for the guest. */
  public String name() {
    return name;
  }

  /** Takes in what another copy of the game has saved. */
  public void refresh() {
    entries.addAll(journal.readNew());
  }

  public int stars(Level level) {
    return entriesFor(level.key()).mapToInt(SavedTry::stars).max().orElse(0);
  }

  /** The tries at a level, oldest first. */
  public List<Try> tries(Level level) {
    List<Try> tries = new ArrayList<>();
    for (SavedTry entry : entriesFor(level.key()).toList()) {
      double[] values =
          level.knobs().stream()
              .mapToDouble(knob -> entry.knobs().getOrDefault(knob.name(), knob.start()))
              .toArray();
      if (IntStream.range(0, values.length).allMatch(i -> level.knobs().get(i).allows(values[i]))) {
        tries.add(new Try(level, values));
      }
    }
    return tries;
  }

  /** The first bundled level with no star yet, or else the very first. */
  public Level nextLevel(int variant) {
    List<Level> levels = Campaign.levels().stream().map(level -> level.varied(variant)).toList();
    return levels.stream().filter(level -> stars(level) == 0).findFirst().orElse(levels.get(0));
  }

  /** Saves a try. Returns whether it is this player's first to beat the 1-in-6 wall with a door. */
  public boolean record(Try attempt, int stars) {
    RibosomeSettings settings = attempt.exact().model().settings();
    boolean first =
        !attempt.level().presentation().asRibosome()
            && settings.stages() > 0
            && attempt.measure(Measure.ERROR) < Math.min(WALL, settings.errorFloor(0))
            && entries.stream().noneMatch(SavedTry::beatWall);
    save(new SavedTry(attempt.level().key(), attempt.byName(), stars, first));
    return first;
  }

  public int stars(Puzzle puzzle) {
    return entriesFor(puzzle.id()).mapToInt(SavedTry::stars).max().orElse(0);
  }

  /** The latest try at a puzzle, if there is one that its dials still allow. */
  public Optional<Answer> lastAnswer(Puzzle puzzle) {
    try {
      return entriesFor(puzzle.id())
          .reduce((earlier, later) -> later)
          .map(entry -> new Answer(puzzle, puzzle.valuesWith(entry.knobs())));
    } catch (BadInputException outOfRange) {
      return Optional.empty();
    }
  }

  public void record(Answer answer, int stars) {
    save(new SavedTry(answer.puzzle().id(), answer.byName(), stars, false));
  }

  private void save(SavedTry entry) {
    entries.add(entry);
    try {
      journal.append(entry);
    } catch (IOException e) {
      saveFailed.run();
    }
  }

  private Stream<SavedTry> entriesFor(String key) {
    return entries.stream().filter(entry -> entry.level().equals(key));
  }
}
