package org.ribosomemuseum.game.level;

import java.util.List;
import java.util.Optional;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.TextFile;
import org.ribosomemuseum.text.Texts;

/** The bundled levels, in the order of {@code assets/levels/index.txt}. An id is chapter-number. */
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
    List<String> ids = ids();
    if (typed.matches("\\d{1,9}")) {
      long number =
          Numbers.requireWhole(Texts.get("noun.level"), Integer.parseInt(typed), 1, ids.size());
      return LEVELS.get((int) number - 1);
    }
    return LEVELS.get(ids.indexOf(Names.match(typed, ids, "noun.level")));
  }

  /** A bundled level's number within its chapter. */
  public static int number(Level level) {
    return Integer.parseInt(level.id().substring(level.chapter().length() + 1));
  }

  /** The bundled level that follows, in the same variant. */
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
    return LevelFile.parse(file, asset(file), id, id.substring(0, id.lastIndexOf('-')));
  }

  /** The text of a file in {@code assets/levels}. */
  public static String asset(String name) {
    return TextFile.bundled("levels/" + name);
  }
}
