package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.GL20;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ribosomemuseum.desktop.platform.DesktopPlatform;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.game.lab.Protocol;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.simulation.jobs.ThreadJobRunner;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.app.Game;
import org.ribosomemuseum.view.app.Navigator;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/**
 * In a real 1280×720 window, times par at 60 frames a second, and then each scene uncapped. Run by
 * scripts/bench.
 */
public final class FrameBenchmark extends ApplicationAdapter {
  private static final double WARM_UP = 3;
  private static final double MEASURED = 8;

  private final Deque<Map.Entry<String, Consumer<Navigator>>> scenes = new ArrayDeque<>();
  private final List<Double> frames = new ArrayList<>();
  private final Deque<Level> levels = new ArrayDeque<>();
  private ChallengeAttempt<?> attempt;
  private double slowestPar;
  private Game game;
  private long garbage;
  private double seconds;

  private FrameBenchmark() {

    scenes.add(Map.entry("title, with a morph", screens -> screens.openTitle()));
    for (ViewMode view : ViewMode.values()) {
      for (Pace pace : Pace.values()) {
        RibosomeModel model = new RibosomeModel(Preset.CLASSIC.settings());
        scenes.add(
            Map.entry(
                Texts.keyOf(view) + ", " + Texts.keyOf(pace),
                screens -> screens.openSandbox(model, view).playback().setPace(pace)));
      }
    }
    scenes.add(
        Map.entry(
            "level 4",
            screens ->
                screens.levels().open(attemptAt(Campaign.find("museum-4")), ViewMode.MUSEUM)));
    scenes.add(
        Map.entry(
            "the stand", screens -> screens.kiosk().open(KioskOptions.USUAL, false, () -> {})));
    for (Pace pace : List.of(Pace.HIGHLIGHTS, Pace.FAST)) {
      scenes.add(
          Map.entry(
              "workshop, " + Texts.keyOf(pace),
              screens -> screens.workshop().openExample("oscillator").showing().setPace(pace)));
    }
    for (SmallSystem system : SmallSystem.values()) {
      for (Pace pace : List.of(Pace.HIGHLIGHTS, Pace.FAST)) {
        scenes.add(
            Map.entry(
                Texts.keyOf(system) + ", " + Texts.keyOf(pace),
                screens ->
                    screens
                        .lab()
                        .openSandbox(system.standard(), Protocol.usual(system).size())
                        .setPace(pace)));
      }
    }
  }

  public static void main(String[] arguments) {
    LevelChallenge.warmUp(new ThreadJobRunner());
    Lwjgl3ApplicationConfiguration configuration = GdxLauncher.configuration();
    configuration.setWindowedMode(Game.LAYOUT_WIDTH, Game.LAYOUT_HEIGHT);
    configuration.useVsync(false);
    configuration.setForegroundFPS(60);
    GdxLauncher.run(new FrameBenchmark(), configuration, "error.no-display");
  }

  @Override
  public void create() {
    System.out.println(Gdx.gl.glGetString(GL20.GL_RENDERER));
    levels.add(Campaign.find("museum-12"));
    levels.addAll(Campaign.levels());
    game = new Game(1, new DesktopPlatform(new DataFolder(Path.of("desktop/target/bench-data"))));
    scenes.element().getValue().accept(game.screens());
    game.resize(Game.LAYOUT_WIDTH, Game.LAYOUT_HEIGHT, Game.LAYOUT_WIDTH, Game.LAYOUT_HEIGHT);
  }

  @Override
  public void render() {
    float delta = Gdx.graphics.getDeltaTime();
    seconds += delta;
    long before = allocated();
    game.advance(delta);
    game.draw();
    if (seconds > WARM_UP) {
      frames.add(1000.0 * delta);
      garbage += allocated() - before;
    }
    if (!levels.isEmpty() && Gdx.graphics.getFrameId() > 30) {
      timePar();
    } else if (seconds > WARM_UP + MEASURED && !scenes.isEmpty()) {
      report(scenes.remove().getKey());
      if (scenes.isEmpty()) {
        Gdx.app.exit();
      } else {
        scenes.element().getValue().accept(game.screens());
      }
    }
  }

  /** Opens each level in turn, the hardest first, and times its par and curve while frames run. */
  private void timePar() {
    if (attempt == null) {
      attempt = attemptAt(levels.element());
      game.screens().levels().open(attempt, ViewMode.MUSEUM);
      seconds = 0;
    } else if (attempt.target().isPresent()) {
      slowestPar = Math.max(slowestPar, seconds);
      attempt = null;
      levels.remove();
    }
    if (levels.isEmpty()) {
      Gdx.graphics.setForegroundFPS(0);
      System.out.printf("slowest par and curve: %.2f s after opening%n", slowestPar);
      System.out.printf(
          "%-24s %8s %8s %14s %11s%n", "scene", "fps", "p99 ms", "within 16.7 ms", "KB a frame");
      scenes.element().getValue().accept(game.screens());
      frames.clear();
      seconds = 0;
    }
  }

  private void report(String scene) {
    Collections.sort(frames);
    double mean = frames.stream().mapToDouble(each -> each).average().orElseThrow();
    double onTime =
        100.0
            * (double) frames.stream().filter(each -> each <= 1000.0 / 60).count()
            / frames.size();
    System.out.printf(
        "%-24s %8.0f %8.1f %13.1f%% %11.1f%n",
        scene,
        1000 / mean,
        frames.get(frames.size() * 99 / 100),
        onTime,
        (double) garbage / 1024 / frames.size());
    garbage = 0;
    frames.clear();
    seconds = 0;
  }

  private static long allocated() {
    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }

  private static ChallengeAttempt<?> attemptAt(Level level) {
    return new ChallengeAttempt<>(new LevelChallenge(level), List.of(), new ThreadJobRunner());
  }
}
