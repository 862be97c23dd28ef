package org.ribosomemuseum.desktop.video;

import com.badlogic.gdx.graphics.Pixmap;
import java.io.IOException;

/** Turns frames into a video file, one at a time. */
public interface VideoEncoder {
  /** Takes opaque pixels with the top row first, and keeps no hold of them. */
  void add(Pixmap frame) throws IOException;

  /** Ends the file, and leaves its channel open. */
  void finish() throws IOException;
}
