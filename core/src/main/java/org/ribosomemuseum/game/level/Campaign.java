package org.ribosomemuseum.game.level;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** The bundled levels, in the order of {@code assets/levels/index.txt}. */
public final class Campaign {
  private static final List<Level> LEVELS =
      read("index.txt").lines().map(name -> LevelFile.parse(name, read(name))).toList();

  private Campaign() {}

  public static List<Level> levels() {
    return LEVELS;
  }

  /** The level with an id, or with a number counted from 1. */
  public static Level find(String typed) {
    List<String> ids = LEVELS.stream().map(Level::id).toList();
    if (typed.matches("\\d{1,9}")) {
      long number =
          Numbers.requireWhole(Texts.get("noun.level"), Integer.parseInt(typed), 1, ids.size());
      return LEVELS.get((int) number - 1);
    }
    return LEVELS.get(ids.indexOf(Names.match(typed, ids, "noun.level")));
  }

  public static int number(Level level) {
    return LEVELS.indexOf(level) + 1;
  }

  public static Optional<Level> after(Level level) {
    return LEVELS.stream().skip(number(level)).findFirst();
  }

  private static String read(String name) {
    try (InputStream in = Campaign.class.getResourceAsStream("/levels/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
