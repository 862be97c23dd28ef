package org.ribosomemuseum.web.gdx;

import com.badlogic.gdx.backends.headless.mock.graphics.MockGraphics;
import com.badlogic.gdx.graphics.GL20;

/** The canvas's size, in CSS pixels and in real ones. */
public final class BrowserGraphics extends MockGraphics {
  private final GL20 gl;
  private int width;
  private int height;
  private int pixelWidth;
  private int pixelHeight;

  public BrowserGraphics(GL20 gl) {
    this.gl = gl;
  }

  public void resize(int width, int height, int pixelWidth, int pixelHeight) {
    this.width = width;
    this.height = height;
    this.pixelWidth = pixelWidth;
    this.pixelHeight = pixelHeight;
  }

  @Override
  public GL20 getGL20() {
    return gl;
  }

  @Override
  public int getWidth() {
    return width;
  }

  @Override
  public int getHeight() {
    return height;
  }

  @Override
  public int getBackBufferWidth() {
    return pixelWidth;
  }

  @Override
  public int getBackBufferHeight() {
    return pixelHeight;
  }
}
