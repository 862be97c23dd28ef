package org.ribosomemuseum.desktop.window;

import java.awt.image.BufferedImage;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ribosomemuseum.desktop.platform.Java2dRasterizer;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.simulation.jobs.ThreadJobRunner;

/** Gets slow things ready on the other core, while the window is still opening. */
public final class WarmUp {
  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  private WarmUp() {}

  /** Call it as soon as a window is known to be wanted. */
  public static void begin() {
    begin(System.getProperty("os.name"));
  }

  /** On a Mac, Java2D that starts ahead of GLFW may make this an application with no focus. */
  static void begin(String system) {
    if (!system.startsWith("Mac") && BEGUN.compareAndSet(false, true)) {
      GdxLauncher.prepare();
      inBackground(Java2dRasterizer::warmUp);
    }
  }

  /** Begins now, if it could not before. Call it on the window's thread. */
  static void withWindow() {
    if (BEGUN.compareAndSet(false, true)) {
      // Java2D starts here. Another thread might wait for a Mac's first, which would wait for it.
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics().dispose();
      inBackground(Java2dRasterizer::warmUp);
    }
  }

  /** What can wait until the first screen is up. */
  static void afterOpening() {
    inBackground(
        () -> {
          // The JVM takes a large heap at the start, and gives back what it needs no longer only
          // now.
          System.gc();
          Java2dRasterizer.readMuseum();
          LevelChallenge.warmUp(new ThreadJobRunner());
        });
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "preload");
    thread.setDaemon(true);
    thread.start();
  }
}
