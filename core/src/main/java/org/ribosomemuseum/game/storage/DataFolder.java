package org.ribosomemuseum.game.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Where a user's progress and own levels are kept. */
public record DataFolder(Path root) {
  /**
   * The platform's usual place, or the one that a portable copy names. It is read from the
   * environment, which runs no other program.
   */
  public static DataFolder usual() {
    String portable = System.getProperty("ribosome.data");
    return portable != null
        ? new DataFolder(Path.of(portable).toAbsolutePath().normalize())
        : usual(System.getProperty("os.name"), System.getenv(), System.getProperty("user.home"));
  }

  static DataFolder usual(String system, Map<String, String> environment, String userHome) {
    if (system.startsWith("Windows")) {
      return new DataFolder(
          folder(environment, "APPDATA", Path.of(userHome, "AppData", "Roaming"))
              .resolve("Ribosome Museum"));
    }
    Path home = folder(environment, "HOME", Path.of(userHome));
    return new DataFolder(
        system.startsWith("Mac")
            ? home.resolve("Library/Application Support/Ribosome Museum")
            : folder(environment, "XDG_DATA_HOME", home.resolve(".local/share"))
                .resolve("ribosome-museum"));
  }

  public Path players() {
    return root.resolve(Storage.PLAYERS);
  }

  public Path levels() {
    return root.resolve(Storage.LEVELS);
  }

  public Path classes() {
    return root.resolve("classes");
  }

  public Path settings() {
    return root.resolve(Storage.SETTINGS);
  }

  /** The science-fair stand's boards and its log of errors. */
  public Path kiosk() {
    return root.resolve(Storage.KIOSK);
  }

  public Path crashLog() {
    return root.resolve("crash.log");
  }

  /** The workshop's models. */
  public Path workshop() {
    return root.resolve(Storage.WORKSHOP);
  }

  /** Where the game saves events and plots. */
  public Path exports() {
    return root.resolve("exports");
  }

  /** What a folder holds, by name. One that is missing or unreadable holds nothing. */
  public static List<Path> list(Path folder, String ending) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> entry.toString().toLowerCase(Locale.ROOT).endsWith(ending))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private static Path folder(Map<String, String> environment, String name, Path otherwise) {
    String value = environment.getOrDefault(name, "");
    return value.isBlank() ? otherwise : Path.of(value);
  }
}
