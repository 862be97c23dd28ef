package org.ribosomemuseum.game.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.text.TextFile;

/** Storage in a folder on the disk. */
@Internal
public record FolderStorage(Path root) implements Storage {
  public FolderStorage(DataFolder data) {
    this(data.root());
  }

  @Override
  public boolean exists(String name) {
    return Files.exists(root.resolve(name));
  }

  @Override
  public List<String> list(String folder) {
    return DataFolder.list(root.resolve(folder), "").stream()
        .map(file -> folder + "/" + file.getFileName())
        .toList();
  }

  @Override
  public byte[] read(String name, int mostBytes) throws IOException {
    // A pipe would never end.
    if (!Files.isRegularFile(root.resolve(name))) {
      throw new FileSystemException(describe(name));
    }
    try (InputStream in = Files.newInputStream(root.resolve(name))) {
      return in.readNBytes(mostBytes);
    }
  }

  @Override
  public TextFile readText(String name, int mostKilobytes) {
    return TextFile.read(root.resolve(name), mostKilobytes, null);
  }

  @Override
  public void write(String name, byte[] bytes) throws IOException {
    AtomicFile.write(withFolder(name), stream -> stream.write(bytes));
  }

  @Override
  public void append(String name, String text) throws IOException {
    Files.writeString(withFolder(name), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  @Override
  public void rename(String from, String to) throws IOException {
    AtomicFile.rename(root.resolve(from), root.resolve(to));
  }

  @Override
  public void makeFolder(String name) throws IOException {
    Files.createDirectories(root.resolve(name));
  }

  @Override
  public long size(String name) {
    return root.resolve(name).toFile().length();
  }

  @Override
  public long lastChanged(String name) {
    return root.resolve(name).toFile().lastModified();
  }

  @Override
  public String describe(String name) {
    return root.resolve(name).toString();
  }

  private Path withFolder(String name) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.resolveSibling(""));
    return file;
  }
}
