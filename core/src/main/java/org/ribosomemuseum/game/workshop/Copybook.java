package org.ribosomemuseum.game.workshop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.game.storage.FolderStorage;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.simulation.kinetics.SchemeFile;
import org.ribosomemuseum.simulation.sbml.Sbml;
import org.ribosomemuseum.simulation.sbml.SbmlConverter;
import org.ribosomemuseum.text.BadInputException;

/**
 * Where one model is kept in the data folder, as plain Antimony. It has no file until it is first
 * changed, and never writes over a file that anything else has changed.
 */
public final class Copybook {
  private static final int LONGEST_STEM = 40;

  private final Storage storage;
  private final String stem;
  private @Nullable String file;
  private String kept;

  /** A model that is not yet the user's own, such as an example. */
  public Copybook(DataFolder data, String name, String text) {
    this(new FolderStorage(data), name, text);
  }

  @Internal
  public Copybook(Storage storage, String name, String text) {
    this.storage = storage;
    String plain =
        name.replaceFirst("\\.\\w+$", "").replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
    stem = plain.isEmpty() ? "model" : plain.substring(0, Math.min(LONGEST_STEM, plain.length()));
    kept = text;
  }

  public static Copybook open(DataFolder data, Path file) {
    return open(new FolderStorage(data), file, new SbmlConverter.Full());
  }

  /** Opens a file from anywhere, which may be one of the saved models. */
  @Internal
  public static Copybook open(Storage storage, Path file, SbmlConverter sbml) {
    String name = Storage.WORKSHOP + "/" + file.getFileName();
    boolean own = storage.describe(name).equals(file.toString()) && list(storage).contains(name);
    return of(storage, SchemeFile.read(file, sbml), own ? name : null);
  }

  /** Opens one of the saved models. */
  @Internal
  public static Copybook openSaved(Storage storage, String file, SbmlConverter sbml) {
    return of(
        storage,
        SchemeFile.of(
            Storage.fileName(file), storage.readText(file, Sbml.MOST_KILOBYTES).text(), sbml),
        file);
  }

  private static Copybook of(Storage storage, SchemeFile read, @Nullable String file) {
    Copybook draft = new Copybook(storage, read.name(), read.text());
    draft.file = read.translated() ? null : file;
    return draft;
  }

  /** The saved models, the latest first. */
  public static List<Path> list(DataFolder data) {
    return list(new FolderStorage(data)).stream().map(data.root()::resolve).toList();
  }

  @Internal
  public static List<String> list(Storage storage) {
    Map<String, Long> changed = new HashMap<>();
    storage
        .list(Storage.WORKSHOP, SchemeFile.EXTENSION)
        .forEach(each -> changed.put(each, storage.lastChanged(each)));
    return changed.keySet().stream()
        .sorted(
            Comparator.<String, Long>comparing(changed::get)
                .thenComparing(Comparator.naturalOrder())
                .reversed())
        .toList();
  }

  public static String nameOf(Path file) {
    return nameOf(String.valueOf(file.getFileName()));
  }

  @Internal
  public static String nameOf(String file) {
    return Storage.fileName(file).replaceFirst("\\.\\w+$", "");
  }

  public String name() {
    return file == null ? stem : nameOf(file);
  }

  /** The text as it was opened, or last saved. */
  public String text() {
    return kept;
  }

  public boolean hasFile() {
    return file != null;
  }

  public void save(String text) throws IOException {
    if (text.equals(kept)) {
      return;
    }
    String target =
        file != null && isUntouched(file)
            ? file
            : storage.firstFree(
                copy -> Storage.WORKSHOP + "/" + stem + "-" + copy + SchemeFile.EXTENSION);
    storage.write(target, text.getBytes(StandardCharsets.UTF_8));
    file = target;
    kept = text;
  }

  private boolean isUntouched(String saved) {
    try {
      return storage
          .readText(saved, Sbml.MOST_KILOBYTES)
          .text()
          .equals(Normalizer.normalize(kept, Normalizer.Form.NFC));
    } catch (BadInputException unreadable) {
      return false;
    }
  }
}
