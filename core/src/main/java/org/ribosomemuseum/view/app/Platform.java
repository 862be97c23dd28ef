package org.ribosomemuseum.view.app;

import com.badlogic.gdx.utils.Clipboard;
import org.ribosomemuseum.view.kit.paint.Rasterizer;

/** All that the game needs of the machine that it runs on. A launcher supplies it. */
public interface Platform {
  Rasterizer rasterizer();

  Clipboard clipboard();
}
