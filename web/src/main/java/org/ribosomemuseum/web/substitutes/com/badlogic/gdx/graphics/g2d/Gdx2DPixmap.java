package org.ribosomemuseum.web.substitutes.com.badlogic.gdx.graphics.g2d;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.Disposable;
import java.nio.ByteBuffer;
import org.teavm.classlib.impl.nio.Buffers;

/** As much of libGDX's native picture as the game uses: RGBA pixels, filled and copied. */
public final class Gdx2DPixmap implements Disposable {
  private static final int RGBA8888 = 4;

  private final int width;
  private final int height;
  private final ByteBuffer pixels;

  public Gdx2DPixmap(int width, int height, int format) {
    if (format != RGBA8888) {
      throw new UnsupportedOperationException("Pixels must be RGBA8888");
    }
    this.width = width;
    this.height = height;
    pixels = ByteBuffer.allocateDirect(4 * width * height);
  }

  /** Textures can name a file, though the game's never do. */
  public Gdx2DPixmap(byte[] encoded, int offset, int length, int format) {
    throw new UnsupportedOperationException("Pictures cannot be decoded");
  }

  public void clear(int colour) {
    for (int place = 0; place < pixels.capacity(); place += 4) {
      pixels.putInt(place, colour);
    }
  }

  public int getPixel(int x, int y) {
    return pixels.getInt(4 * (y * width + x));
  }

  /** The game copies pictures only to pack them, which does not blend. */
  public void setBlend(int blend) {}

  public void drawPixmap(
      Gdx2DPixmap from, int fromX, int fromY, int toX, int toY, int wide, int high) {
    for (int y = 0; y < high; y++) {
      for (int x = 0; x < wide; x++) {
        pixels.putInt(4 * ((toY + y) * width + toX + x), from.getPixel(fromX + x, fromY + y));
      }
    }
  }

  @SuppressWarnings("DoNotCallSuggester") // Only libGDX names it.
  public void drawPixmap(
      Gdx2DPixmap from,
      int fromX,
      int fromY,
      int fromWidth,
      int fromHeight,
      int toX,
      int toY,
      int toWidth,
      int toHeight) {
    throw new UnsupportedOperationException("Pictures cannot be stretched");
  }

  public ByteBuffer getPixels() {
    return pixels;
  }

  public int getWidth() {
    return width;
  }

  public int getHeight() {
    return height;
  }

  public int getFormat() {
    return RGBA8888;
  }

  public int getGLInternalFormat() {
    return GL20.GL_RGBA;
  }

  public int getGLFormat() {
    return GL20.GL_RGBA;
  }

  public int getGLType() {
    return GL20.GL_UNSIGNED_BYTE;
  }

  public static int toGlFormat(int format) {
    return GL20.GL_RGBA;
  }

  public static int toGlType(int format) {
    return GL20.GL_UNSIGNED_BYTE;
  }

  @Override
  public void dispose() {
    Buffers.free(pixels);
  }
}
