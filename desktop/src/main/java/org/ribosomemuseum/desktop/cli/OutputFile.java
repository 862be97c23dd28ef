package org.ribosomemuseum.desktop.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;
import org.ribosomemuseum.desktop.window.FailureException;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;

/** A file that a command writes. It appears whole or not at all. */
final class OutputFile {
  /** Writes the bytes. */
  interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  private final Path path;

  /** Checks the place before any long work begins. */
  OutputFile(Path path, String extension) {
    this.path = path.toAbsolutePath();
    if (!path.toString().toLowerCase(Locale.ROOT).endsWith(extension) || Files.isDirectory(path)) {
      throw new BadInputException("error.out.extension", path, extension);
    }
    Path folder = this.path.getParent();
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BadInputException("error.out.folder", path, String.valueOf(folder));
    }
  }

  void write(Content content) {
    Path partial = path.resolveSibling("." + UUID.randomUUID() + ".part");
    partial.toFile().deleteOnExit();
    try {
      try (OutputStream stream = Files.newOutputStream(partial)) {
        content.writeTo(stream);
      }
      Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new FailureException(
          Texts.get("error.out.write", path, String.valueOf(e.getMessage())), e);
    }
  }
}
