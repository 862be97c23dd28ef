package org.ribosomemuseum.game.level;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.ribosomemuseum.game.storage.AtomicFile;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.BadInputException;

/** The level files in a user's data folder. */
public record Shelf(DataFolder data) {
  public List<Path> files() {
    return DataFolder.list(data.levels(), LevelFile.EXTENSION);
  }

  /** The bundled levels, and those on the shelf. A faulty file is reported and passed over. */
  public List<Level> withCampaign(Consumer<String> report) {
    List<Level> levels = new ArrayList<>(Campaign.levels());
    for (Path file : files()) {
      try {
        levels.add(LevelFile.read(file));
      } catch (BadInputException e) {
        report.accept(e.getMessage());
      }
    }
    return levels;
  }

  /** Saves a level under a name from its title, and never over another file. */
  public Path save(Level level) throws IOException {
    String letters =
        Normalizer.normalize(level.text("title"), Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    // The prefix keeps clear of the names that Windows reserves.
    String name =
        ("level-" + letters.toLowerCase(Locale.ROOT))
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("-$", "");
    byte[] bytes = LevelWriter.toToml(level).getBytes(StandardCharsets.UTF_8);
    Files.createDirectories(data.levels());
    for (int copy = 1; ; copy++) {
      Path file = data.levels().resolve(name + (copy == 1 ? "" : "-" + copy) + LevelFile.EXTENSION);
      if (!Files.exists(file)) {
        AtomicFile.write(file, stream -> stream.write(bytes));
        return file;
      }
      if (Files.isRegularFile(file)
          && Files.size(file) == bytes.length
          && Arrays.equals(Files.readAllBytes(file), bytes)) {
        return file;
      }
    }
  }
}
