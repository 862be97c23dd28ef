package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import java.util.function.BooleanSupplier;
import org.lwjgl.glfw.GLFW;
import org.ribosomemuseum.view.app.Platform;

/** F11 fills the screen, and gives it back. The stand looks after its own screen. */
final class FullScreenKey extends InputAdapter {
  private final BooleanSupplier atStand;
  private final Platform.FullScreen display;

  FullScreenKey(Platform.FullScreen display, BooleanSupplier atStand) {
    this.display = display;
    this.atStand = atStand;
  }

  @Override
  public boolean keyDown(int key) {
    if (key != Input.Keys.F11 || atStand.getAsBoolean()) {
      return false;
    }
    display.turn(!display.isOn());
    return true;
  }

  /**
   * Call it when the focus is lost. A full screen stays on top, where it would hide the window that
   * was switched to, or the firewall's question. On a projector it is meant to stay.
   */
  void giveWay() {
    if (display.isOn()
        && !atStand.getAsBoolean()
        && !hasFocus()
        && Gdx.graphics.getMonitors().length == 1) {
      GdxLauncher.window().iconifyWindow();
    }
  }

  /** It may be back already. libGDX's own answer changes only after it has told of the loss. */
  private static boolean hasFocus() {
    return GLFW.glfwGetWindowAttrib(GdxLauncher.window().getWindowHandle(), GLFW.GLFW_FOCUSED) != 0;
  }
}
