package org.ribosomemuseum.game.scorm;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ribosomemuseum.simulation.jobs.Job;

/** Zips some files, a little in each slice. */
final class ZipJob implements Job<byte[]> {
  static final int SLICE_BYTES = 32 << 10;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ZipOutputStream zip = new ZipOutputStream(bytes);
  private final Iterator<Map.Entry<String, byte[]>> files;
  private byte[] content = {};
  private int written;

  ZipJob(Map<String, byte[]> files) {
    this.files = files.entrySet().iterator();
  }

  @Override
  public Optional<byte[]> step() {
    try {
      if (written < content.length) {
        int count = Math.min(SLICE_BYTES, content.length - written);
        zip.write(content, written, count);
        written += count;
      } else if (files.hasNext()) {
        Map.Entry<String, byte[]> file = files.next();
        zip.putNextEntry(new ZipEntry(file.getKey()));
        content = file.getValue();
        written = 0;
      } else {
        zip.close();
        return Optional.of(bytes.toByteArray());
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
