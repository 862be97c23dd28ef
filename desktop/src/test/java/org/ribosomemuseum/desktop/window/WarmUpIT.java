package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Java2D starts once in a process, so each case has its own, and reads the classes it loaded. */
@OnVirtualDisplay
@Timeout(60)
class WarmUpIT {
  /** Begins as the named system would, with a mark where the window would come. */
  static final class Probe {
    private Probe() {}

    public static void main(String[] arguments) throws InterruptedException {
      WarmUp.begin(arguments[0]);
      finish();
      GdxLauncher.prepare();
      boolean unused = Window.class.isEnum();
      WarmUp.withWindow();
      finish();
    }

    private static void finish() throws InterruptedException {
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (thread.getName().equals("preload")) {
          thread.join();
        }
      }
    }
  }

  static final class Window {}

  @ParameterizedTest
  @CsvSource({"Mac OS X, false", "Windows 11, true", "Linux, true"})
  void onlyAMacWaitsForTheWindow(String system, boolean early, @TempDir Path folder)
      throws Exception {
    Path log = folder.resolve("log");
    String classes = JarProcess.JAR + ":target/test-classes";
    ProcessBuilder probe =
        new ProcessBuilder(
            JarProcess.JAVA, "-verbose:class", "-cp", classes, Probe.class.getName(), system);

    assertThat(probe.redirectOutput(log.toFile()).start().waitFor()).isZero();

    String loaded = Files.readString(log);
    assertThat(loaded).contains("sun.java2d.SunGraphics2D ", Window.class.getName(), "SVGLoader");
    assertThat(loaded.indexOf("sun.java2d.") < loaded.indexOf(Window.class.getName()))
        .isEqualTo(early);
  }
}
