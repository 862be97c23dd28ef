package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.view.app.Game;

/** Draws one frame of the game off screen, with the game's own renderer. */
public final class Snapshot extends ApplicationAdapter {
  private final int width;
  private final int height;
  private final long seed;
  private final double seconds;
  private final Consumer<Game> opening;
  private final BufferedImage image;

  private Snapshot(int width, int height, long seed, double seconds, Consumer<Game> opening) {
    this.width = width;
    this.height = height;
    this.seed = seed;
    this.seconds = seconds;
    this.opening = opening;
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
  }

  /** The picture so many screen seconds after the opening, which must open a screen. */
  public static BufferedImage take(
      int width, int height, long seed, double seconds, Consumer<Game> opening) {
    Lwjgl3ApplicationConfiguration configuration = Display.configuration();
    configuration.setInitialVisible(false);
    Snapshot snapshot = new Snapshot(width, height, seed, seconds, opening);
    Display.run(snapshot, configuration, "error.no-display-to-render");
    return snapshot.image;
  }

  @Override
  public void create() {
    Game game = new Game(seed, DataFolder.usual());
    opening.accept(game);
    game.resize(width, height, width, height);
    game.advance(0);
    for (long tick = 0; tick < Math.round(seconds / Playback.TICK); tick++) {
      game.advance((float) Playback.TICK);
    }
    FrameBuffer target = new FrameBuffer(Pixmap.Format.RGBA8888, width, height, false);
    target.begin();
    // Twice: paragraphs settle their heights while they are first drawn.
    game.draw();
    game.draw();
    Pixmap pixels = Pixmap.createFromFrameBuffer(0, 0, width, height);
    target.end();
    ByteBuffer bytes = pixels.getPixels().duplicate();
    for (int y = height - 1; y >= 0; y--) {
      for (int x = 0; x < width; x++) {
        image.setRGB(x, y, bytes.getInt() >>> 8);
      }
    }
    pixels.dispose();
    target.dispose();
    game.dispose();
    Gdx.app.exit();
  }
}
