package org.ribosomemuseum.view.kit.paint;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.utils.Disposable;
import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.Arrays;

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

  /** A copy of some pixels that can be written as a PNG on any thread. */
  public static BufferedImage image(Pixmap pixels) {
    int width = pixels.getWidth();
    int[] all = new int[width * pixels.getHeight()];
    pixels.getPixels().duplicate().asIntBuffer().get(0, all);
    Arrays.setAll(all, i -> all[i] >>> 8);
    BufferedImage image = new BufferedImage(width, pixels.getHeight(), BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, pixels.getHeight(), all, 0, width);
    return image;
  }

  @Override
  public void dispose() {
    target.dispose();
  }
}
