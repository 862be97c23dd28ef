package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Files;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3WindowAdapter;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.view.app.Game;
import org.ribosomemuseum.view.app.IdleThrottle;
import org.ribosomemuseum.view.app.Platform;
import org.ribosomemuseum.view.kit.widget.KeyboardLayout;

/** The game in a window. */
public final class GameWindow extends ApplicationAdapter {
  private static final int USUAL_REFRESH = 60;
  private static final float SETTLING_SECONDS = 0.3f;

  private final WindowSize size;
  private final long seed;
  private final Platform platform;
  private final Settings settings;
  private final Gamepads gamepads = new Gamepads();
  private final Consumer<Game> opening;
  private final IdleThrottle throttle = new IdleThrottle();
  private final FullScreenKey fullScreen;
  private @Nullable Game game;
  private volatile boolean closed;
  private float untilSettled = SETTLING_SECONDS;

  private GameWindow(
      WindowSize size, long seed, Platform platform, Settings settings, Consumer<Game> opening) {
    this.size = size;
    this.settings = settings;
    this.platform = platform;
    fullScreen = new FullScreenKey(platform.fullScreen(), this::isAtStand);
    this.seed = seed;
    this.opening = opening;
  }

  /** Runs until the window is closed. The opening must open a screen. */
  public static void open(
      WindowSize size, long seed, Platform platform, Settings settings, Consumer<Game> opening) {
    WarmUp.begin();
    GameWindow window = new GameWindow(size, seed, platform, settings, opening);
    Lwjgl3ApplicationConfiguration configuration = GdxLauncher.configuration();
    configuration.disableAudio(false);
    // A stand that lost the focus would otherwise minimise itself, and show the desktop.
    configuration.setAutoIconify(false);
    size.configure(configuration);
    configuration.setWindowIcon(Files.FileType.Classpath, "icon/icon-256.png", "icon/icon-32.png");
    configuration.setIdleFPS(30);

    configuration.setWindowListener(
        new Lwjgl3WindowAdapter() {
          @Override
          public boolean closeRequested() {
            return !window.isAtStand();
          }

          @Override
          public void focusLost() {
            window.fullScreen.giveWay();
          }

          @Override
          public void iconified(boolean minimised) {
            window.throttle.setMinimised(minimised);
            Gdx.graphics.setContinuousRendering(true);
          }

          @Override
          public void filesDropped(String[] files) {
            window.throttle.wake();
            Gdx.graphics.requestRendering();
            if (window.game != null && files.length > 0) {
              window.game.screens().openFile(Path.of(files[0]));
            }
          }
        });
    GdxLauncher.run(window, configuration, "error.no-display");
  }

  @Override
  public void create() {
    size.show();
    WarmUp.withWindow();
    // Where there is no vertical sync, as on a software renderer, this spares the processor.
    Gdx.graphics.setForegroundFPS(
        Math.max(USUAL_REFRESH, Gdx.graphics.getDisplayMode().refreshRate));
    game = new Game(seed, platform, settings);

    resize(Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
    KeyboardLayout.follow(GameWindow::printedOn);
    opening.accept(game);
    game.stage()
        .addCaptureListener(
            event -> {
              if (event instanceof InputEvent input
                  && input.getType() != InputEvent.Type.enter
                  && input.getType() != InputEvent.Type.exit) {
                throttle.wake();
              }
              return false;
            });
    Gdx.input.setInputProcessor(new InputMultiplexer(fullScreen, game.stage()));
    keepGlancing(Gdx.graphics::requestRendering);
  }

  @Override
  public void resize(int width, int height) {
    throttle.wake();
    if (game != null) {
      game.resize(
          width, height, Gdx.graphics.getBackBufferWidth(), Gdx.graphics.getBackBufferHeight());
    }
  }

  @Override
  public void render() {
    if (game != null) {
      if (isAtStand()) {
        gamepads.newKeys(Gamepads.read()).forEach(game.stage()::keyDown);
      }
      float seconds = throttle.frame(Gdx.graphics.getDeltaTime(), game.isStill());
      game.advance(seconds);
      game.draw();
      Gdx.graphics.setContinuousRendering(!throttle.isResting());
      if (untilSettled > 0) {
        untilSettled -= Math.min(seconds, 0.02f);
        if (untilSettled <= 0) {
          WarmUp.afterOpening();
        }
      }
    }
  }

  @Override
  public void dispose() {
    closed = true;
    if (game != null) {
      game.dispose();
    }
  }

  private void keepGlancing(Runnable glance) {
    CompletableFuture.delayedExecutor(
            IdleThrottle.GLANCE_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(
            () -> {
              if (!closed) {
                glance.run();
                keepGlancing(glance);
              }
            });
  }

  private boolean isAtStand() {
    return game != null && game.screens().kiosk().isOpen();
  }

  /** Only letters are asked about, which covers the shortcuts on French and German keyboards. */
  private static int printedOn(int key) {
    boolean letter = key >= Input.Keys.A && key <= Input.Keys.Z;
    String name = letter ? GLFW.glfwGetKeyName(GLFW.GLFW_KEY_A + key - Input.Keys.A, 0) : null;
    return name != null && name.matches("[a-z]") ? Input.Keys.A + name.charAt(0) - 'a' : key;
  }
}
