package org.ribosomemuseum.desktop.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/**
 * Where native libraries are unpacked. Java on Windows cannot load one from a path that is not
 * ASCII, and the libraries put the user's name into theirs (libGDX issue 5524, JDK-8195129).
 */
public final class NativeLibraryFolder {
  private static final String TEMPORARY = "java.io.tmpdir";
  private static final String USER = "user.name";

  private NativeLibraryFolder() {}

  /** Call it before any library is loaded. */
  public static void choose() {
    Map<String, String> changes =
        changes(
            System.getProperty("os.name"),
            System.getProperty(TEMPORARY),
            System.getProperty(USER),
            System.getenv());
    try {
      if (changes.containsKey(TEMPORARY)) {
        Files.createDirectories(Path.of(changes.get(TEMPORARY)));
      }
      changes.forEach(System::setProperty);
    } catch (IOException | InvalidPathException ignored) {
      // The usual folder may still do, and its failure gets a message of its own.
    }
  }

  /** The system properties to change. */
  static Map<String, String> changes(
      String system, String temporary, String user, Map<String, String> environment) {
    if (!system.startsWith("Windows") || (isPlain(temporary) && isPlain(user))) {
      return Map.of();
    }
    String name = Integer.toHexString(user.hashCode());
    return isPlain(temporary)
        ? Map.of(USER, name)
        : Map.of(
            USER,
            name,
            TEMPORARY,
            environment.getOrDefault("ProgramData", "C:\\ProgramData")
                + "\\RibosomeMuseum-"
                + name);
  }

  private static boolean isPlain(String text) {
    return text.chars().allMatch(letter -> letter < 128) && !text.endsWith(" ");
  }
}
