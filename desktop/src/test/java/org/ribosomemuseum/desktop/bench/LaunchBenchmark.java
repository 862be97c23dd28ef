package org.ribosomemuseum.desktop.bench;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.ribosomemuseum.desktop.Main;

/**
 * Times the launch against an empty window's, and weighs the game playing and paused. Run by
 * scripts/bench.
 */
public final class LaunchBenchmark {
  private static final int ROUNDS = 7;
  private static final String DATA = "-Dribosome.data=desktop/target/bench-data";

  private LaunchBenchmark() {}

  /** Opens an empty window or the game, and ends the process once three frames have been drawn. */
  public static final class Probe {
    private Probe() {}

    public static void main(String[] arguments) {
      Thread watcher =
          new Thread(
              () -> {
                while (Gdx.graphics == null || Gdx.graphics.getFrameId() < 3) {
                  LockSupport.parkNanos(5_000_000);
                }
                Runtime.getRuntime().halt(0);
              });
      watcher.setDaemon(true);
      watcher.start();
      if (arguments[0].equals("game")) {
        Main.main(new String[0]);
      } else {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setWindowedMode(1280, 720);
        Lwjgl3Application unused =
            new Lwjgl3Application(new ApplicationAdapter() {}, configuration);
      }
    }
  }

  public static void main(String[] arguments) throws Exception {
    Map<String, List<Double>> seconds = new LinkedHashMap<>();
    for (String what : List.of("empty", "game")) {
      launch(what, "-XX:ArchiveClassesAtExit=" + archive(what));
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (String what : List.of("empty", "game")) {
        seconds
            .computeIfAbsent(what, unused -> new ArrayList<>())
            .add(launch(what, "-Xshare:auto"));
        seconds
            .computeIfAbsent(what + ", classes kept", unused -> new ArrayList<>())
            .add(launch(what, "-XX:SharedArchiveFile=" + archive(what)));
      }
    }
    seconds.forEach((what, times) -> System.out.printf("%-24s %s s%n", what, Timed.spread(times)));
    for (String scene : List.of("ribosome", "switch", "assets/workshop/oscillator.ant")) {
      weigh(scene);
    }
  }

  private static String archive(String what) {
    return "desktop/target/launch-" + what + ".jsa";
  }

  private static double launch(String what, String option) throws Exception {
    return Timed.of(
            List.of(
                Timed.JAVA,
                DATA,
                option,
                "-cp",
                Timed.JAR + File.pathSeparator + "desktop/target/test-classes.jar",
                Probe.class.getName(),
                what))
        .seconds();
  }

  private static void weigh(String scene) throws Exception {
    Process game =
        new ProcessBuilder(Timed.JAVA, DATA, "-jar", Timed.JAR, "play", scene)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      Thread.sleep(20_000);
      double playing = coreShare(game);
      Timed.of(List.of("xdotool", "search", "--name", "Ribos", "windowfocus", "--sync"));
      Timed.of(List.of("xdotool", "key", "space"));
      Thread.sleep(5000);
      System.out.printf(
          Locale.ROOT,
          "%-32s peak %.0f MB; of one core, %.0f%% playing and %.1f%% paused%n",
          scene,
          Timed.peakMegabytes(game),
          playing,
          coreShare(game));
    } finally {
      game.destroy();
      game.waitFor();
    }
  }

  private static double coreShare(Process process) throws InterruptedException {
    Duration before = process.info().totalCpuDuration().orElseThrow();
    Thread.sleep(10_000);
    return (double) process.info().totalCpuDuration().orElseThrow().minus(before).toMillis() / 100;
  }
}
