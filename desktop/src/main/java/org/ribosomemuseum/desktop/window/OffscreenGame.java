package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Pixmap;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ribosomemuseum.desktop.platform.DesktopPlatform;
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
  private final Consumer<FrameSource> user;

  private OffscreenGame(
      int width, int height, long seed, Consumer<Game> opening, Consumer<FrameSource> user) {
    this.width = width;
    this.height = height;
    this.seed = seed;
    this.opening = opening;
    this.user = user;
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
        frames -> {
          frames.pass(seconds);
          // Twice: paragraphs settle their heights while they are first drawn.
          frames.shoot().dispose();
          Pixmap pixels = frames.shoot();
          taken.add(image(pixels));
          pixels.dispose();
        });
    return taken.get(0);
  }

  /** Hands over the frames, just after the opening, which must open a screen. */
  public static void film(
      int width, int height, long seed, Consumer<Game> opening, Consumer<FrameSource> user) {
    Lwjgl3ApplicationConfiguration configuration = GdxLauncher.configuration();
    configuration.setInitialVisible(false);
    GdxLauncher.run(
        new OffscreenGame(width, height, seed, opening, user),
        configuration,
        "error.no-display-to-render");
  }

  @Override
  public void create() {
    Game game = new Game(seed, new DesktopPlatform(DataFolder.usual()));
    opening.accept(game);
    // However small a picture is, it is not a phone's.
    int larger = 1 + Math.max((Game.LAYOUT_WIDTH - 1) / width, (Game.LAYOUT_HEIGHT - 1) / height);
    game.resize(larger * width, larger * height, width, height);
    game.advance(0);
    OffscreenCanvas canvas = new OffscreenCanvas(width, height);
    FrameSource frames = new FrameSource(game, canvas);
    frames.shoot().dispose();
    user.accept(frames);
    canvas.dispose();
    game.dispose();
    Gdx.app.exit();
  }

  /** A copy of some pixels, for Java2D. */
  public static BufferedImage image(Pixmap pixels) {
    int width = pixels.getWidth();
    int[] all = new int[width * pixels.getHeight()];
    pixels.getPixels().duplicate().asIntBuffer().get(0, all);
    Arrays.setAll(all, i -> all[i] >>> 8);
    BufferedImage image = new BufferedImage(width, pixels.getHeight(), BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, pixels.getHeight(), all, 0, width);
    return image;
  }
}
