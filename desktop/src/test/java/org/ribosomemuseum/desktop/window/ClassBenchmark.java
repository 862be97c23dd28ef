package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.ribosomemuseum.desktop.classroom.ClassServer;
import org.ribosomemuseum.desktop.platform.DesktopPlatform;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.ClassRecord;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.PointRules;
import org.ribosomemuseum.game.contest.RoundCatalog;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.contest.Status;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.view.app.ClassScreens;
import org.ribosomemuseum.view.app.Game;
import org.ribosomemuseum.view.screens.host.RunningServer;

/**
 * Hosts a class in a real 1280×720 window at 60 frames a second, while another process on loopback
 * plays 500 students who all score in the last five seconds, or edit plans throughout. Run by
 * scripts/bench.
 */
public final class ClassBenchmark extends ApplicationAdapter {
  private static final int PLAYERS = 500;
  private static final long LAST_MILLIS = 5000;

  /** From the last player's joining to the start of the round. */
  private static final float LOBBY_SECONDS = 15;

  private final String rush;
  private final DataFolder data;
  private final Contest contest;
  private final List<Double> frames = new ArrayList<>();
  private volatile Process hall;
  private Game game;
  private float secondsFull;

  private ClassBenchmark(String rush) throws IOException {
    this.rush = rush;
    data = new DataFolder(Files.createTempDirectory(Path.of("desktop/target"), "bench-class"));
    RoundTask task = RoundCatalog.named(rush.equals("build") ? "build-4" : "museum-4");
    contest =
        new Archive(data)
            .create(new Plan(List.of(task), 0.5, 6, 0, false, 0, PointRules.VERSION_2));
  }

  public static void main(String[] arguments) throws IOException {
    System.out.println(arguments[0]);
    ClassBenchmark benchmark = new ClassBenchmark(arguments[0]);
    Lwjgl3ApplicationConfiguration configuration = GdxLauncher.configuration();
    configuration.setWindowedMode(Game.LAYOUT_WIDTH, Game.LAYOUT_HEIGHT);
    configuration.setForegroundFPS(60);
    GdxLauncher.run(benchmark, configuration, "error.no-display");
    benchmark.report();
    System.exit(benchmark.hall.exitValue());
  }

  @Override
  public void create() {
    game = new Game(1, new DesktopPlatform(data, open -> serve()));
    game.screens().openTitle();
    ((ClassScreens) game.screens().classes().orElseThrow()).host(() -> contest);
    game.resize(Game.LAYOUT_WIDTH, Game.LAYOUT_HEIGHT, Game.LAYOUT_WIDTH, Game.LAYOUT_HEIGHT);
  }

  @Override
  public void render() {
    Status now = contest.clock().status();
    if (now.phase() == Status.Phase.LOBBY && contest.roster().all().size() >= PLAYERS) {
      secondsFull += Gdx.graphics.getDeltaTime();
      if (secondsFull > LOBBY_SECONDS) {
        contest.advance(Status.Phase.LOBBY);
      }
    } else if (now.phase() == Status.Phase.ROUND && now.left() < LAST_MILLIS) {
      frames.add(1000.0 * Gdx.graphics.getDeltaTime());
    }
    game.advance(Gdx.graphics.getDeltaTime());
    game.draw();
    if (hall != null && !hall.isAlive()) {
      Gdx.app.exit();
    }
  }

  private RunningServer serve() {
    RunningServer served =
        new ClassServer(contest, data, InetAddress.getLoopbackAddress(), OptionalInt.of(0));
    try {
      hall =
          new ProcessBuilder(
                  "node",
                  "browser-tests/hall.js",
                  "" + contest.port(),
                  contest.keys().code(),
                  "" + PLAYERS,
                  rush)
              .inheritIO()
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return served;
  }

  private void report() {
    contest.close();
    ClassRecord read = new Archive(data).read(contest.id());
    long stored = read.tries().stream().filter(each -> each.member() <= PLAYERS).count();
    Collections.sort(frames);
    System.out.printf(
        "  read back from disk: %d tries, %d plans%n", stored, read.plansInProgress().size());
    System.out.printf(
        "  projector, last 5 s: %.0f frames a second; p99 %.0f, worst %.0f ms%n",
        frames.size() * 1000.0 / LAST_MILLIS,
        frames.get(frames.size() * 99 / 100),
        frames.get(frames.size() - 1));
  }
}
