package org.ribosomemuseum.game.level;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of a TOML file, whose complaints carry the line that they are about. */
final class TomlSection {
  private final String source;
  private final TomlTable table;
  private final int firstLine;

  TomlSection(String source, TomlTable table, int firstLine) {
    this.source = source;
    this.table = table;
    this.firstLine = firstLine;
  }

  /** The keys, in the order of the file. */
  List<String> keys() {
    return table.keySet().stream().sorted(Comparator.comparingInt(this::lineOf)).toList();
  }

  void allowOnly(Collection<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        throw at(key, Names.unknown(key, known, "noun.key"));
      }
    }
  }

  String text(String key) {
    return value(key, String.class, "error.level.not-text");
  }

  double number(String key) {
    return value(key, Number.class, "error.level.not-number").doubleValue();
  }

  <E extends Enum<E>> E choice(String key, Class<E> type) {
    String typed = text(key);
    return check(key, () -> Names.match(typed, type, "noun." + key));
  }

  TomlSection section(String key) {
    return new TomlSection(
        source, value(key, TomlTable.class, "error.level.not-table"), lineOf(key));
  }

  /** Runs a check, and blames any failure on a key's line. */
  <T> T check(String key, Supplier<T> check) {
    try {
      return check.get();
    } catch (BadInputException cause) {
      throw at(key, cause);
    }
  }

  private <T> T value(String key, Class<T> type, String complaint) {
    Object value = table.get(List.of(key));
    if (!type.isInstance(value)) {
      throw at(key, new BadInputException(value == null ? "error.level.missing" : complaint, key));
    }
    return type.cast(Objects.requireNonNull(value));
  }

  private BadInputException at(String key, BadInputException cause) {
    return new BadInputException("error.at-line", source, lineOf(key), cause.getMessage());
  }

  private int lineOf(String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? firstLine : position.line();
  }
}
