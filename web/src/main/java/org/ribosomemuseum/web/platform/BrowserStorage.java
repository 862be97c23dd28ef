package org.ribosomemuseum.web.platform;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.TextFile;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.web.page.PageStore;

/**
 * Storage with an entry for each file, so that two tabs share it as two desktop games share a
 * folder. An entry is the time of its last change, a colon, and a character for each byte. A
 * folder's name ends in a slash.
 */
final class BrowserStorage implements Storage {
  private final PageStore store;

  BrowserStorage(PageStore store) {
    this.store = store;
  }

  @Override
  public boolean exists(String name) {
    return store.get(name) != null || store.get(name + "/") != null;
  }

  @Override
  public List<String> list(String folder) {
    String prefix = folder + "/";
    return Stream.of(store.namesStarting(prefix))
        .filter(name -> !name.equals(prefix))
        .map(name -> name.substring(0, (name + "/").indexOf('/', prefix.length())))
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public byte[] read(String name, int mostBytes) throws IOException {
    byte[] all = bytes(name).orElseThrow(() -> new FileNotFoundException(name));
    return all.length <= mostBytes ? all : Arrays.copyOf(all, mostBytes);
  }

  @Override
  public TextFile readText(String name, int mostKilobytes) {
    byte[] all = bytes(name).orElseThrow(() -> new BadInputException("error.file.missing", name));
    if (all.length > (long) mostKilobytes << 10) {
      throw new BadInputException("error.file.large", name, mostKilobytes);
    }
    return TextFile.of(name, all);
  }

  @Override
  public void write(String name, byte[] bytes) throws IOException {
    String entry =
        System.currentTimeMillis() + ":" + new String(bytes, StandardCharsets.ISO_8859_1);
    if (!store.set(name, entry)) {
      throw new IOException(name);
    }
  }

  @Override
  public void append(String name, String text) throws IOException {
    String before = new String(bytes(name).orElse(new byte[0]), StandardCharsets.UTF_8);
    write(name, (before + text).getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void rename(String from, String to) throws IOException {
    write(to, read(from, Integer.MAX_VALUE));
    store.remove(from);
  }

  @Override
  public void makeFolder(String name) throws IOException {
    write(name + "/", new byte[0]);
  }

  @Override
  public long size(String name) {
    return bytes(name).map(all -> all.length).orElse(0);
  }

  @Override
  public long lastChanged(String name) {
    String entry = store.get(name);
    String time = entry == null ? "" : entry.substring(0, Math.max(0, entry.indexOf(':')));
    return time.matches("\\d{1,18}") ? Long.parseLong(time) : 0;
  }

  @Override
  public String describe(String name) {
    String browser = Texts.get("browser.storage");
    return name.isEmpty() ? browser : browser + " (" + name + ")";
  }

  private Optional<byte[]> bytes(String name) {
    return Optional.ofNullable(store.get(name))
        .map(
            entry -> entry.substring(entry.indexOf(':') + 1).getBytes(StandardCharsets.ISO_8859_1));
  }
}
