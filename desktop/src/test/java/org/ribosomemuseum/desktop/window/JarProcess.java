package org.ribosomemuseum.desktop.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The packaged jar, in a process of its own. */
final class JarProcess {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String JAR = Path.of("target/ribosome-museum.jar").toAbsolutePath().toString();

  private JarProcess() {}

  /** As a desktop starts it: nothing reads its output, and no variable tells of a terminal. */
  static ProcessBuilder of(Path folder, String... arguments) {
    List<String> words = new ArrayList<>(List.of(JAVA, "-Dribosome.data=" + folder, "-jar", JAR));
    words.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().keySet().retainAll(Set.of("PATH", "HOME", "DISPLAY", "XAUTHORITY"));
    builder.environment().put("XDG_CURRENT_DESKTOP", "GNOME");
    builder.environment().put("LC_ALL", "C.UTF-8");
    return builder;
  }
}
