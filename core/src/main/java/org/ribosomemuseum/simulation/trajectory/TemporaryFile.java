package org.ribosomemuseum.simulation.trajectory;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jetbrains.annotations.ApiStatus.Internal;

/** A scratch file on the disk, so that a recording of any length needs little memory. */
@Internal
public final class TemporaryFile implements ScratchFile {
  private final FileChannel file;

  public TemporaryFile() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("ribosome-museum", ".tape"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  @Override
  public OutputStream output() {
    return Channels.newOutputStream(file);
  }

  @Override
  public int read(ByteBuffer into, long position) throws IOException {
    return file.read(into, position);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
