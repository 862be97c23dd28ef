package org.ribosomemuseum.game.kiosk;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Instant;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.game.storage.FolderStorage;
import org.ribosomemuseum.game.storage.Storage;

/** A record of what went wrong. It cannot fill the disk, and never fails itself. */
public final class ErrorLog {
  static final long MOST_BYTES = 1_000_000;

  private final Storage storage;
  private final String file;
  private int count;

  /** The stand's log. */
  public ErrorLog(DataFolder data) {
    this(new FolderStorage(data));
  }

  /** The stand's log. */
  @Internal
  public ErrorLog(Storage storage) {
    this(storage, Storage.KIOSK + "/errors.log");
  }

  public ErrorLog(Path file) {
    this(new FolderStorage(file.resolveSibling("")), String.valueOf(file.getFileName()));
  }

  private ErrorLog(Storage storage, String file) {
    this.storage = storage;
    this.file = file;
  }

  public void add(Throwable error) {
    count++;
    StringWriter trace = new StringWriter();
    error.printStackTrace(new PrintWriter(trace));
    String entry = Instant.now() + " " + trace;
    try {
      if (storage.size(file) > MOST_BYTES) {
        storage.rename(file, file.replace(".log", ".old.log"));
      }
      storage.append(file, entry);
    } catch (IOException e) {
      System.err.print(entry);
    }
  }

  /** How many there have been since the stand was opened. */
  public int count() {
    return count;
  }
}
