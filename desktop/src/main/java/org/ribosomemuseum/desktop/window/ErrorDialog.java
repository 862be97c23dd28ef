package org.ribosomemuseum.desktop.window;

import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.lwjgl.util.tinyfd.TinyFileDialogs;
import org.ribosomemuseum.desktop.console.StandardStream;
import org.ribosomemuseum.text.Texts;

/**
 * Puts a last message in the system's own dialog, for a player who has no terminal to read it in.
 */
public final class ErrorDialog {
  /** In case it was a script after all. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

  private ErrorDialog() {}

  /** Call it once the message has been written to standard error, and end the process after it. */
  public static void showIfUnseen(String message) {
    if (!StandardStream.ERR.isRead()
        && isFromDesktop(
            System.getProperty("os.name"),
            System.getenv(),
            System.getProperty("jpackage.app-path") != null)) {
      show(message, LONGEST_WAIT);
    }
  }

  /**
   * Whether the game looks to have been started by a double click. A script must never be left
   * waiting.
   */
  static boolean isFromDesktop(String system, Map<String, String> environment, boolean packaged) {
    return !GdxLauncher.isMissing(system, environment)
        && Stream.of("TERM", "CI", "SSH_CLIENT").noneMatch(environment::containsKey)
        && (packaged
            || !system.startsWith("Linux")
            || environment.containsKey("XDG_CURRENT_DESKTOP"));
  }

  /** Any thread will do, even on a Mac, where the dialog is a process of its own. */
  static void show(String message, Duration longest) {
    Thread dialog = new Thread(() -> open(message), "alert");
    dialog.setDaemon(true);
    dialog.start();
    try {
      dialog.join(longest.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroy);
  }

  /**
   * The dialog refuses plain quotes. Outside Windows it hands the words to a shell, and they may
   * hold a file's name.
   */
  static String fitToShow(String system, String message) {
    String words = message.replace(". ", ".\n").replace('"', '”').replace('\'', '’');
    return system.startsWith("Windows")
        ? words
        : words.replace('`', '‘').replace('$', '＄').replace('\\', '＼');
  }

  private static void open(String message) {
    try {
      boolean unused =
          TinyFileDialogs.tinyfd_messageBox(
              Texts.get("title.window"),
              fitToShow(System.getProperty("os.name"), message),
              "ok",
              "error",
              true);
    } catch (LinkageError | RuntimeException ignored) {
      // There is nowhere left to say it.
    }
  }
}
