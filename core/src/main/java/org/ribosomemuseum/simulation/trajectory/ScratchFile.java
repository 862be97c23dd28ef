package org.ribosomemuseum.simulation.trajectory;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Room for a recording's events, which is given back when it is closed. */
@Internal
public interface ScratchFile extends Closeable {
  /** Makes an empty one. */
  interface Source {
    ScratchFile create() throws IOException;
  }

  /** Adds to the end. */
  OutputStream output();

  /** Fills what it can of a buffer from a position. Returns how much, or -1 at the end. */
  int read(ByteBuffer into, long position) throws IOException;
}
