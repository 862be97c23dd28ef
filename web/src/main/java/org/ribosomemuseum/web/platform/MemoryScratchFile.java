package org.ribosomemuseum.web.platform;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.ribosomemuseum.simulation.trajectory.ScratchFile;

/** Room for a trajectory, in memory. */
final class MemoryScratchFile extends ByteArrayOutputStream implements ScratchFile {
  @Override
  public OutputStream output() {
    return this;
  }

  @Override
  public int read(ByteBuffer into, long position) {
    if (position >= count) {
      return -1;
    }
    int length = (int) Math.min(into.remaining(), count - position);
    into.put(buf, (int) position, length);
    return length;
  }
}
