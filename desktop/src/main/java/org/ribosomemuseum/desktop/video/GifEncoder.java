package org.ribosomemuseum.desktop.video;

import com.badlogic.gdx.graphics.Pixmap;
import com.github.tommyettinger.anim8.AnimatedGif;
import com.github.tommyettinger.anim8.Dithered;
import com.github.tommyettinger.anim8.PaletteReducer;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.stream.IntStream;
import org.ribosomemuseum.text.Texts;

/** A looping GIF. A pixel that has not changed is left clear, which keeps the file small. */
public final class GifEncoder implements VideoEncoder {
  /** A GIF counts in hundredths of a second, and browsers slow down anything faster than this. */
  public static final int MOST_FPS = 50;

  private static final int KEEP_LAST_FRAME = 1;

  /** Any lower, and the gradients use up the palette before a small bright thing gets a colour. */
  private static final double COLOUR_THRESHOLD = 75;

  /** A fresh palette is worked out once so many times the picture's pixels have changed. */
  private static final double CHANGE_FOR_PALETTE = 0.6;

  private final Differencing gif = new Differencing();
  private final int fps;
  private int frames;

  public GifEncoder(FileChannel file, int fps) throws IOException {
    this.fps = fps;
    gif.setFlipY(false);
    gif.setDispose(KEEP_LAST_FRAME);
    gif.setDitherAlgorithm(Dithered.DitherAlgorithm.NONE);
    gif.setPalette(new PaletteReducer());
    require(gif.start(new BufferedOutputStream(Channels.newOutputStream(file))));
  }

  @Override
  public void add(Pixmap frame) throws IOException {
    // Rounding each frame's end, and not its length, keeps the whole film to time.
    gif.setDelay(10 * (Math.round(100f * (frames + 1) / fps) - Math.round(100f * frames / fps)));
    frames++;
    require(gif.addFrame(frame));
  }

  @Override
  public void finish() throws IOException {
    require(gif.finish());
  }

  /** The library swallows the cause. */
  private static void require(boolean written) throws IOException {
    if (!written) {
      throw new IOException(Texts.get("error.out.disk"));
    }
  }

  private static final class Differencing extends AnimatedGif {
    private int[] before = new int[0];
    private double changed = CHANGE_FOR_PALETTE;

    @Override
    protected void analyzePixels() {
      int[] now = new int[width * height];
      image.getPixels().duplicate().asIntBuffer().get(0, now);
      int[] last = before;
      changed +=
          (double) IntStream.range(0, last.length).filter(i -> now[i] != last[i]).count()
              / now.length;
      if (changed >= CHANGE_FOR_PALETTE) {
        changed = 0;
        // This leaves entry 0 of the palette clear.
        palette.analyze(image, COLOUR_THRESHOLD, 256);
      }
      super.analyzePixels();
      for (int i = 0; i < last.length; i++) {
        indexedPixels[i] = now[i] == last[i] ? 0 : indexedPixels[i];
      }
      before = now;
    }
  }
}
