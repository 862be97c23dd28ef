package org.ribosomemuseum.desktop.platform;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.Clipboard;
import org.ribosomemuseum.view.app.Platform;
import org.ribosomemuseum.view.kit.paint.Rasterizer;

/** The platform of Windows, macOS and Linux. */
public final class DesktopPlatform implements Platform {
  private final Rasterizer rasterizer = new Java2dRasterizer();

  @Override
  public Rasterizer rasterizer() {
    return rasterizer;
  }

  @Override
  public Clipboard clipboard() {
    return Gdx.app.getClipboard();
  }
}
