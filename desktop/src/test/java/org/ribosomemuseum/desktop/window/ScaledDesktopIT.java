package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** X11 tells GLFW of its scale as Windows does. The screen is 1920 by 1200. */
@OnVirtualDisplay
@Timeout(60)
class ScaledDesktopIT {
  private static final String SETTINGS = "RESOURCE_MANAGER";

  @AfterEach
  void unscale() throws Exception {
    run("xprop", "-root", "-remove", SETTINGS);
  }

  @ParameterizedTest
  @CsvSource({
    "96, play, 1280x720",
    "120, host, 1600x900",
    "192, play, 1920x1080",
    "192, play --size 1280x720, 1280x720"
  })
  void theWindowFollowsTheScaleUnlessASizeIsGiven(
      int dpi, String line, String size, @TempDir Path data) throws Exception {
    run("xprop", "-root", "-f", SETTINGS, "8s", "-set", SETTINGS, "Xft.dpi: " + dpi);
    Process game = JarProcess.of(data, line.split(" ", -1)).start();
    try {
      String pid = String.valueOf(game.pid());
      String window = run("xdotool", "search", "--sync", "--onlyvisible", "--pid", pid).strip();
      assertThat(run("xdotool", "getwindowgeometry", window)).contains("Geometry: " + size);
    } finally {
      game.destroy();
      game.waitFor();
    }
  }

  private static String run(String... words) throws Exception {
    Process tool = new ProcessBuilder(words).start();
    try {
      assertThat(tool.waitFor()).isZero();
      return new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } finally {
      tool.destroy();
    }
  }
}
