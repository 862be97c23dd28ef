package org.ribosomemuseum.desktop.platform;

import com.badlogic.gdx.Gdx;
import org.ribosomemuseum.view.app.Platform;

/** Fills the display with the window, and puts it back at the size that it had. */
final class WindowFullScreen implements Platform.FullScreen {
  private int width;
  private int height;

  @Override
  public boolean isOn() {
    return Gdx.graphics.isFullscreen();
  }

  /** Between frames, as some systems draw one in the middle of the change. */
  @Override
  public void turn(boolean on) {
    Gdx.app.postRunnable(
        () -> {
          if (on && !isOn()) {
            width = Gdx.graphics.getWidth();
            height = Gdx.graphics.getHeight();
            Gdx.graphics.setFullscreenMode(Gdx.graphics.getDisplayMode());
          } else if (!on && isOn() && width > 0) {
            Gdx.graphics.setWindowedMode(width, height);
          }
        });
  }
}
