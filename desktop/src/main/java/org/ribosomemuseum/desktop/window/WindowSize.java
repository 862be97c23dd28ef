package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window;
import org.lwjgl.glfw.GLFW;
import org.ribosomemuseum.view.app.Game;

/** The size at which the window opens. */
public final class WindowSize {
  /** The layout's own size, scaled as the desktop is, as far as the monitor has room. */
  public static final WindowSize USUAL =
      new WindowSize(Game.LAYOUT_WIDTH, Game.LAYOUT_HEIGHT, true);

  private static final int MIN_WIDTH = 800;
  private static final int MIN_HEIGHT = 480;

  /** A rectangle on the desktop, from its upper left. */
  record Area(int x, int y, int width, int height) {}

  private final int width;
  private final int height;
  private final boolean scales;

  private WindowSize(int width, int height, boolean scales) {
    this.width = width;
    this.height = height;
    this.scales = scales;
  }

  public static WindowSize exactly(int width, int height) {
    return new WindowSize(width, height, false);
  }

  void configure(Lwjgl3ApplicationConfiguration configuration) {
    configuration.setWindowedMode(width, height);
    configuration.setWindowSizeLimits(MIN_WIDTH, MIN_HEIGHT, -1, -1);
    // The monitor can be asked only once GLFW has started, and the frame once the window exists.
    configuration.setInitialVisible(!scales);
  }

  /** Call it once the window exists. */
  void show() {
    if (scales) {
      Lwjgl3Window window = GdxLauncher.window();
      long monitor = GLFW.glfwGetPrimaryMonitor();
      Area place = placeIn(roomOn(monitor, window), scaleOf(monitor));
      Gdx.graphics.setWindowedMode(place.width, place.height);
      window.setPosition(place.x, place.y);
      window.setVisible(true);
    }
  }

  /** In the middle of the room, in the same shape. If even the least is too big, the top shows. */
  Area placeIn(Area room, float scale) {
    float fitting = Math.min((float) room.width / width, (float) room.height / height);
    int across = Math.max(MIN_WIDTH, Math.round(width * Math.min(scale, fitting)));
    int down = Math.max(MIN_HEIGHT, Math.round(height * Math.min(scale, fitting)));
    return new Area(
        room.x + Math.max(0, room.width - across) / 2,
        room.y + Math.max(0, room.height - down) / 2,
        across,
        down);
  }

  /** What the task bar and the window's own frame leave. */
  private static Area roomOn(long monitor, Lwjgl3Window window) {
    int[] x = {0};
    int[] y = {0};
    int[] across = {0};
    int[] down = {0};
    GLFW.glfwGetMonitorWorkarea(monitor, x, y, across, down);
    int[] left = {0};
    int[] top = {0};
    int[] right = {0};
    int[] bottom = {0};
    GLFW.glfwGetWindowFrameSize(window.getWindowHandle(), left, top, right, bottom);
    return new Area(
        x[0] + left[0],
        y[0] + top[0],
        across[0] - left[0] - right[0],
        down[0] - top[0] - bottom[0]);
  }

  /** A Mac and Wayland measure windows in units that are scaled already. */
  private static float scaleOf(long monitor) {
    int platform = GLFW.glfwGetPlatform();
    float[] scale = {1};
    if (platform != GLFW.GLFW_PLATFORM_COCOA && platform != GLFW.GLFW_PLATFORM_WAYLAND) {
      GLFW.glfwGetMonitorContentScale(monitor, scale, new float[1]);
    }
    return Math.max(1, scale[0]);
  }
}
