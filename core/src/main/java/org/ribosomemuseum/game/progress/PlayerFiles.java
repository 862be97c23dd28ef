package org.ribosomemuseum.game.progress;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.JsonObject;
import org.ribosomemuseum.text.Texts;

/**
 * Small files that a kind of level keeps for one player, beside their tries. They live in memory
 * too, so play goes on when saving fails.
 */
@Internal
public final class PlayerFiles {
  private static final int MOST_BYTES = 16 << 20;

  private final Storage storage;
  private final String folder;
  private final Runnable saveFailed;
  private final Consumer<String> report;
  private final Map<String, JsonObject> unsaved = new HashMap<>();
  private final Set<String> leftAlone = new HashSet<>();

  PlayerFiles(Storage storage, String folder, Runnable saveFailed, Consumer<String> report) {
    this.storage = storage;
    this.folder = folder;
    this.saveFailed = saveFailed;
    this.report = report;
  }

  /**
   * What a JSON file holds, by a name such as {@code building/cards.json}. One that the reader
   * refuses is reported and set aside. One in a later format, or that cannot be opened, is
   * reported, and is never written over.
   */
  public <T> Optional<T> read(String name, int format, Function<JsonObject, T> reader) {
    String file = folder + "/" + name;
    JsonObject kept = unsaved.get(name);
    if (kept != null) {
      return Optional.of(reader.apply(kept));
    }
    if (!storage.exists(file) || leftAlone.contains(name)) {
      return Optional.empty();
    }
    try {
      JsonObject json = JsonObject.parse(storage.read(file, MOST_BYTES)).orElseGet(JsonObject::new);
      if (json.number("format", 0) == format) {
        return Optional.of(reader.apply(json));
      }
      if (json.number("format", 0) > format) {
        leftAlone.add(name);
        report.accept(Texts.get("notice.too-new", storage.describe(file)));
        return Optional.empty();
      }
    } catch (IOException e) {
      leftAlone.add(name);
      report.accept(Texts.get("notice.not-read", storage.describe(file)));
      return Optional.empty();
    } catch (BadInputException ignored) {
      // It is set aside below, like a file with no format.
    }
    setAside(file);
    return Optional.empty();
  }

  /** The names of the files in one of the player's folders, saved or not, in order. */
  public List<String> names(String within) {
    Set<String> names = new TreeSet<>();
    storage
        .list(folder + "/" + within)
        .forEach(file -> names.add(within + "/" + Storage.fileName(file)));
    unsaved.keySet().stream().filter(name -> name.startsWith(within + "/")).forEach(names::add);
    return List.copyOf(names);
  }

  public void write(String name, JsonObject json) {
    unsaved.put(name, json);
    try {
      if (!leftAlone.contains(name)) {
        storage.write(folder + "/" + name, json.toBytes(false));
        unsaved.remove(name);
      }
    } catch (IOException e) {
      saveFailed.run();
    }
  }

  private void setAside(String file) {
    String aside = storage.firstFree(copy -> file + "." + copy + ".damaged");
    try {
      storage.rename(file, aside);
      report.accept(Texts.get("notice.set-aside", storage.describe(aside)));
    } catch (IOException e) {
      saveFailed.run();
    }
  }
}
