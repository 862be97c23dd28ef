package org.ribosomemuseum.game.level;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.text.BadInputException;

/** The level files in a user's storage, each by its name there. */
@Internal
public record OwnLevels(Storage storage) {
  public List<String> files() {
    return storage.list(Storage.LEVELS, LevelFile.EXTENSION);
  }

  public Level read(String file) {
    return LevelFile.read(Storage.fileName(file), storage.readText(file, LevelFile.MOST_KILOBYTES));
  }

  /** A faulty file is reported and passed over. */
  public List<Level> readAll(Consumer<String> report) {
    List<Level> levels = new ArrayList<>();
    for (String file : files()) {
      try {
        levels.add(read(file));
      } catch (BadInputException e) {
        report.accept(e.getMessage());
      }
    }
    return levels;
  }

  /** The same after the bundled levels. */
  public List<Level> withCampaign(Consumer<String> report) {
    return Stream.concat(Campaign.levels().stream(), readAll(report).stream())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Saves a level under a name from its title, and never over another file. */
  public String save(Level level) throws IOException {
    String letters =
        Normalizer.normalize(level.text("title"), Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    // The prefix keeps clear of the names that Windows reserves.
    String name =
        ("level-" + letters.toLowerCase(Locale.ROOT))
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("-$", "");
    byte[] bytes = LevelWriter.toToml(level).getBytes(StandardCharsets.UTF_8);

    for (int copy = 1; ; copy++) {
      String file =
          Storage.LEVELS + "/" + name + (copy == 1 ? "" : "-" + copy) + LevelFile.EXTENSION;
      if (!storage.exists(file)) {
        storage.write(file, bytes);
        return file;
      }
      if (storage.size(file) == bytes.length
          && Arrays.equals(storage.read(file, bytes.length), bytes)) {
        return file;
      }
    }
  }
}
