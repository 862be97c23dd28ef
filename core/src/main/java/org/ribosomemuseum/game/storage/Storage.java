package org.ribosomemuseum.game.storage;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.text.TextFile;

/**
 * Where a user's progress, settings and own work outlive the game. A name is a path from the top,
 * with slashes, such as {@code players/last-player}.
 */
@Internal
public interface Storage {
  String PLAYERS = "players";
  String LEVELS = "levels";
  String KIOSK = "kiosk";
  String WORKSHOP = "workshop";
  String SETTINGS = "settings.json";

  boolean exists(String name);

  /**
   * The names of what is directly in a folder, in order. One that is missing or unreadable holds
   * nothing.
   */
  List<String> list(String folder);

  /** At most so many bytes from the start of a file. */
  byte[] read(String name, int mostBytes) throws IOException;

  /**
   * A file that a person may have edited. One that is missing, too large or not text is refused.
   */
  TextFile readText(String name, int mostKilobytes);

  /** Writes a file whole or not at all, and makes its folder if need be. */
  void write(String name, byte[] bytes) throws IOException;

  /** Adds to the end of a log. */
  void append(String name, String text) throws IOException;

  /** Within a folder, and over any other file of that name. */
  void rename(String from, String to) throws IOException;

  void makeFolder(String name) throws IOException;

  /** In bytes: 0 for a file that is missing. */
  long size(String name);

  /** When a file was last changed, in milliseconds. */
  long lastChanged(String name);

  /** Where a file or a folder is, in words for the user. The empty name is the top. */
  String describe(String name);

  /** Those in a folder that have an ending, in any letter case. */
  default List<String> list(String folder, String ending) {
    return list(folder).stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(ending))
        .toList();
  }

  /** The first name that no file has, of those for copy 1, 2 and so on. */
  default String firstFree(IntFunction<String> nameOfCopy) {
    return IntStream.iterate(1, copy -> copy + 1)
        .mapToObj(nameOfCopy)
        .filter(name -> !exists(name))
        .findFirst()
        .orElseThrow();
  }

  /** The last part of a name. */
  static String fileName(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }
}
