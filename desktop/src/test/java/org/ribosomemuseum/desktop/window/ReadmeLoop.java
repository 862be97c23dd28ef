package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.graphics.Pixmap;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.ribosomemuseum.desktop.video.GifEncoder;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.view.kit.paint.OffscreenCanvas;

/** Records the README's first picture: a door is built, and the museum melts into a ribosome. */
final class ReadmeLoop {
  private static final int FPS = 10;
  private static final int WIDTH = 896;
  private static final int HEIGHT = 504;

  private final OffscreenDriver game;
  private final GifEncoder gif;

  private ReadmeLoop(OffscreenDriver game, GifEncoder gif) {
    this.game = game;
    this.gif = gif;
  }

  public static void main(String[] arguments) throws Exception {
    Path data = Files.createTempDirectory("loop");
    OffscreenDriver.withGraphics(
        () -> {
          try (OffscreenDriver game =
                  new OffscreenDriver(
                      WIDTH,
                      HEIGHT,
                      data,
                      Settings.unsaved(Language.ENGLISH),
                      OffscreenDriver.Hands.POINTER);
              FileChannel file =
                  FileChannel.open(
                      Path.of(arguments[0]),
                      StandardOpenOption.CREATE,
                      StandardOpenOption.WRITE,
                      StandardOpenOption.TRUNCATE_EXISTING)) {
            new ReadmeLoop(game, new GifEncoder(file, FPS)).film();
          }
          return null;
        });
  }

  private void film() throws IOException {
    press("title.levels build-3 build.start part.gallery-cat plot.a1", 0.7);
    press("plot.b1", 0.7);
    press("part.door wall.a1-b1", 0.7);
    press("part.desk plot.b1", 1.3);
    press("part.arch wall.b1-out", 6.5);
    gif.finish();
  }

  private void press(String buttons, double seconds) throws IOException {
    List.of(buttons.split(" ", -1)).forEach(game::press);
    OffscreenCanvas canvas = new OffscreenCanvas(WIDTH, HEIGHT);
    for (int frame = 0; frame < seconds * FPS; frame++) {
      game.game.advance(1f / FPS);
      Pixmap pixels = canvas.capture(game.game::draw);
      gif.add(pixels);
      pixels.dispose();
    }
    canvas.dispose();
  }
}
