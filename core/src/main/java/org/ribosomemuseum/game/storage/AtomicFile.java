package org.ribosomemuseum.game.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Writes a file so that it appears whole or not at all, whenever the process or the power dies. */
public final class AtomicFile {
  /** Writes the bytes, and leaves the stream open. */
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  private static final long FIRST_WAIT_MILLIS = 10;

  /** Each wait is twice the last, so together they come to about twice this. */
  private static final long LAST_WAIT_MILLIS = 1280;

  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    // A long write may be cut short by Ctrl-C, or by closing the window.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () ->
                    UNFINISHED.forEach(
                        partial -> {
                          boolean unused = partial.toFile().delete();
                        })));
  }

  private AtomicFile() {}

  /** Fills an empty file, in which it may move about, and leaves the channel open. */
  public interface Filling {
    void fill(FileChannel channel) throws IOException;
  }

  public static void write(Path path, Content content) throws IOException {
    fill(path, streaming(content));
  }

  public static Filling streaming(Content content) {
    return channel -> content.writeTo(Channels.newOutputStream(channel));
  }

  public static void fill(Path path, Filling filling) throws IOException {
    Path partial = path.resolveSibling("." + UUID.randomUUID() + ".part");
    UNFINISHED.add(partial);
    try {
      try (FileChannel channel =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        filling.fill(channel);
        channel.force(true);
      }
      rename(partial, path);
      flushFolderOf(path);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    } finally {
      UNFINISHED.remove(partial);
      Files.deleteIfExists(partial);
    }
  }

  /**
   * Renames a file within its folder, over any other of that name. Windows refuses while a virus
   * scanner or an indexer has either file open, so it keeps trying for a moment. If it throws, both
   * files are as they were.
   */
  @Internal
  public static void rename(Path from, Path to) throws IOException {
    for (long wait = FIRST_WAIT_MILLIS; ; wait *= 2) {
      try {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (FileSystemException e) {
        if (wait > LAST_WAIT_MILLIS || isHopeless(from)) {
          throw e;
        }
        pause(wait);
      }
    }
  }

  private static boolean isHopeless(Path from) {
    return Files.notExists(from) || !Files.isWritable(folderOf(from));
  }

  /** An interrupt is kept for the caller, as giving up would lose what has been written. */
  private static void pause(long millis) {
    CompletableFuture<Boolean> timer = new CompletableFuture<>();
    timer.completeOnTimeout(true, millis, TimeUnit.MILLISECONDS).join();
  }

  private static Path folderOf(Path path) {
    return path.toAbsolutePath().resolveSibling("");
  }

  /** Makes the new name itself outlast a power cut, where the system lets a folder be opened. */
  private static void flushFolderOf(Path path) {
    try (FileChannel folder = FileChannel.open(folderOf(path), StandardOpenOption.READ)) {
      folder.force(true);
    } catch (IOException e) { // Windows does not, and the file is whole either way.
    }
  }
}
