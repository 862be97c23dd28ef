package org.ribosomemuseum.desktop.window;

import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.ribosomemuseum.text.Texts;

/** Starts libGDX on this machine's display. */
public final class Display {
  private Display() {}

  /** Why no window can be opened, if that is plain beforehand. GLFW needs X11 on Linux. */
  static boolean isMissing(String system, Map<String, String> environment) {
    return system.startsWith("Linux")
        && environment.getOrDefault("DISPLAY", "").isBlank()
        && environment.getOrDefault("WAYLAND_DISPLAY", "").isBlank();
  }

  static Lwjgl3ApplicationConfiguration configuration() {
    Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
    configuration.setTitle(Texts.get("title.window"));
    configuration.disableAudio(true);
    // No depth buffer: nothing uses it, and a software renderer would pay to clear it.
    configuration.setBackBufferConfig(8, 8, 8, 0, 0, 0, 0);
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
    // The art is rasterised by Java2D, which must not start a window system of its own.
    System.setProperty("java.awt.headless", "true");
    // GLFW would print a stack trace ahead of the plain message below.
    Lwjgl3ApplicationConfiguration.errorStream =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    if (system.startsWith("Mac")) {
      Lwjgl3ApplicationConfiguration.useGlfwAsync();
    }
    try {
      Lwjgl3Application unused = new Lwjgl3Application(listener, configuration);
    } catch (GdxRuntimeException e) {
      if (Gdx.gl != null) {
        throw e;
      }
      throw new FailureException(Texts.get("error.no-window", String.valueOf(e.getMessage())), e);
    }
  }
}
