package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.utils.Disposable;
import java.nio.IntBuffer;
import org.ribosomemuseum.game.storage.AtomicFile;

/** A picture that is drawn off screen. It needs an OpenGL context. */
public final class OffscreenCanvas implements Disposable {
  private final FrameBuffer target;

  public OffscreenCanvas(int width, int height) {
    target = new FrameBuffer(Pixmap.Format.RGBA8888, width, height, false);
  }

  /** The pixels of a drawing, opaque, with the top row first. The caller disposes of them. */
  public Pixmap capture(Runnable drawing) {
    int width = target.getWidth();
    int height = target.getHeight();
    target.begin();
    drawing.run();
    Pixmap pixels = Pixmap.createFromFrameBuffer(0, 0, width, height);
    target.end();
    IntBuffer words = pixels.getPixels().duplicate().asIntBuffer();
    int[] all = new int[width * height];
    words.get(0, all);
    for (int i = 0; i < all.length; i++) {
      all[i] |= 0xff;
    }
    for (int row = 0; row < height; row++) {
      words.put(row * width, all, (height - 1 - row) * width, width);
    }
    return pixels;
  }

  /** A copy of some pixels, which any thread can write as a PNG. */
  public static AtomicFile.Content png(Pixmap pixels) {
    int width = pixels.getWidth();
    int height = pixels.getHeight();
    byte[] bytes = new byte[4 * width * height];
    pixels.getPixels().duplicate().get(bytes);
    return stream -> {
      Pixmap copy = new Pixmap(width, height, Pixmap.Format.RGBA8888);
      PixmapIO.PNG encoder = new PixmapIO.PNG();
      try {
        copy.getPixels().duplicate().put(bytes);
        encoder.setFlipY(false);
        encoder.write(stream, copy);
      } finally {
        encoder.dispose();
        copy.dispose();
      }
    };
  }

  @Override
  public void dispose() {
    target.dispose();
  }
}
