package org.ribosomemuseum.game.level;

import java.util.List;
import java.util.Optional;
import org.ribosomemuseum.text.TextFile;

/** The bundled levels, in the order of {@code assets/levels/index.txt}. */
public final class Campaign {
  private static final List<Level> LEVELS = asset("index.txt").lines().map(Campaign::load).toList();

  private Campaign() {}

  public static List<Level> levels() {
    return LEVELS;
  }

  public static List<String> chapters() {
    return LEVELS.stream().map(Level::chapter).distinct().toList();
  }

  public static List<Level> chapter(String name) {
    return LEVELS.stream().filter(level -> level.chapter().equals(name)).toList();
  }

  /** The level with an id, or with a number counted from 1 through the whole campaign. */
  public static Level find(String typed) {
    return LEVELS.get(LevelIds.indexOf(typed, ids()));
  }

  /** A bundled level's number within its chapter. */
  public static int number(Level level) {
    return LevelIds.numberOf(level.id());
  }

  /**
   * The bundled level that follows, in the same variant.
   *
   * @deprecated the game no longer uses it. {@link #levels} has their order.
   */
  @Deprecated
  public static Optional<Level> after(Level level) {
    return level.isBundled()
        ? LEVELS.stream()
            .skip(ids().indexOf(level.id()) + 1L)
            .findFirst()
            .map(next -> next.varied(level.variant()))
        : Optional.empty();
  }

  private static List<String> ids() {
    return LEVELS.stream().map(Level::id).toList();
  }

  private static Level load(String id) {
    String file = id + LevelFile.EXTENSION;
    return LevelFile.parse(file, asset(file), id, LevelIds.chapterOf(id));
  }

  /** The text of a file in {@code assets/levels}. */
  public static String asset(String name) {
    return TextFile.bundled("levels/" + name);
  }
}
