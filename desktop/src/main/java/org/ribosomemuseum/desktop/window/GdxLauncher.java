package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.ribosomemuseum.text.Texts;

/** Starts libGDX on this machine's display. */
public final class GdxLauncher {
  private static final String ANGLE = "ribosome.angle";

  private GdxLauncher() {}

  /** Draws through ANGLE from now on, which runs on Direct3D where the driver lacks OpenGL 2. */
  public static void useAngle() {
    System.setProperty(ANGLE, "true");
  }

  /** The art is rasterised by Java2D, which must not start a window system of its own. */
  static void prepare() {
    System.setProperty("java.awt.headless", "true");
  }

  /**
   * A Mac's windows need its first thread. The package and scripts/play start Java there, where the
   * asynchronous GLFW would hang; a bare jar cannot.
   */
  static boolean needsAsyncGlfw(String system, Map<String, String> environment, long process) {
    return system.startsWith("Mac")
        && !"1".equals(environment.get("JAVA_STARTED_ON_FIRST_THREAD_" + process));
  }

  /** Why no window can be opened, if that is plain beforehand. GLFW needs X11 on Linux. */
  static boolean isMissing(String system, Map<String, String> environment) {
    return system.startsWith("Linux")
        && environment.getOrDefault("DISPLAY", "").isBlank()
        && environment.getOrDefault("WAYLAND_DISPLAY", "").isBlank();
  }

  /** The one window, once it exists. */
  static Lwjgl3Window window() {
    return ((Lwjgl3Graphics) Gdx.graphics).getWindow();
  }

  static Lwjgl3ApplicationConfiguration configuration() {
    Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
    configuration.setTitle(Texts.get("title.window"));
    configuration.disableAudio(true);
    // No depth buffer: nothing uses it, and a software renderer would pay to clear it.
    configuration.setBackBufferConfig(8, 8, 8, 0, 0, 0, 0);
    if (Boolean.getBoolean(ANGLE)) {
      configuration.setOpenGLEmulation(
          Lwjgl3ApplicationConfiguration.GLEmulation.ANGLE_GLES20, 0, 0);
    }
    return configuration;
  }

  /** Runs until the window closes. The complaint is the text key for a missing display. */
  static void run(
      ApplicationListener listener,
      Lwjgl3ApplicationConfiguration configuration,
      String complaint) {
    String system = System.getProperty("os.name");
    if (isMissing(system, System.getenv())) {
      throw new FailureException(Texts.get(complaint));
    }
    prepare();
    // GLFW would print a stack trace ahead of the plain message below.
    Lwjgl3ApplicationConfiguration.errorStream =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    if (needsAsyncGlfw(system, System.getenv(), ProcessHandle.current().pid())) {
      Lwjgl3ApplicationConfiguration.useGlfwAsync();
    }
    try {
      Lwjgl3Application unused = new Lwjgl3Application(listener, configuration);
    } catch (GdxRuntimeException | IllegalStateException | UnsatisfiedLinkError e) {
      if (Gdx.gl != null) {
        throw e;
      }
      throw new FailureException(
          Texts.get(
                  "error.no-window", String.valueOf(e.getMessage()).lines().findFirst().orElse(""))
              + (system.startsWith("Windows") && !Boolean.getBoolean(ANGLE)
                  ? " " + Texts.get("error.try-angle")
                  : ""),
          e);
    }
  }
}
