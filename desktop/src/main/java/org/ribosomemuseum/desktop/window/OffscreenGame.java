package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Pixmap;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.view.app.Game;
import org.ribosomemuseum.view.kit.paint.OffscreenCanvas;

/** Draws frames of the game off screen, with the game's own renderer. */
public final class OffscreenGame extends ApplicationAdapter {
  /** A game off screen, whose clock is in the caller's hands. */
  public static final class FrameSource {
    private final Game game;
    private final OffscreenCanvas canvas;

    private FrameSource(Game game, OffscreenCanvas canvas) {
      this.game = game;
      this.canvas = canvas;
    }

    public Game game() {
      return game;
    }

    /** Lets so many screen seconds pass, in steps of no more than a tick. */
    public void pass(double seconds) {
      long steps = (long) Math.ceil(seconds / Playback.TICK - 1e-6);
      for (long step = 0; step < steps; step++) {
        game.advance((float) (seconds / (double) steps));
      }
    }

    /** The screen as it is now. The caller disposes of it. */
    public Pixmap shoot() {
      return canvas.capture(game::draw);
    }
  }

  private final int width;
  private final int height;
  private final long seed;
  private final Consumer<Game> opening;
  private final Consumer<FrameSource> flow;

  private OffscreenGame(
      int width, int height, long seed, Consumer<Game> opening, Consumer<FrameSource> flow) {
    this.width = width;
    this.height = height;
    this.seed = seed;
    this.opening = opening;
    this.flow = flow;
  }

  /** The picture so many screen seconds after the opening, which must open a screen. */
  public static BufferedImage take(
      int width, int height, long seed, double seconds, Consumer<Game> opening) {
    List<BufferedImage> taken = new ArrayList<>();
    film(
        width,
        height,
        seed,
        opening,
        camera -> {
          camera.pass(seconds);
          // Twice: paragraphs settle their heights while they are first drawn.
          camera.shoot().dispose();
          Pixmap pixels = camera.shoot();
          taken.add(OffscreenCanvas.image(pixels));
          pixels.dispose();
        });
    return taken.get(0);
  }

  /** Hands a director the camera, just after the opening, which must open a screen. */
  public static void film(
      int width, int height, long seed, Consumer<Game> opening, Consumer<FrameSource> flow) {
    Lwjgl3ApplicationConfiguration configuration = GdxLauncher.configuration();
    configuration.setInitialVisible(false);
    GdxLauncher.run(
        new OffscreenGame(width, height, seed, opening, flow),
        configuration,
        "error.no-display-to-render");
  }

  @Override
  public void create() {
    Game game = new Game(seed, DataFolder.usual());
    opening.accept(game);
    game.resize(width, height, width, height);
    game.advance(0);
    OffscreenCanvas canvas = new OffscreenCanvas(width, height);
    FrameSource camera = new FrameSource(game, canvas);
    camera.shoot().dispose();
    flow.accept(camera);
    canvas.dispose();
    game.dispose();
    Gdx.app.exit();
  }
}
