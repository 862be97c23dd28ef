package org.ribosomemuseum.game.level;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.game.storage.FolderStorage;

/**
 * The level files in a user's data folder.
 *
 * @deprecated the game no longer uses it. {@link LevelFile} reads a level from any file.
 */
@Deprecated
public record Shelf(DataFolder data) {
  public List<Path> files() {
    return own().files().stream().map(data.root()::resolve).toList();
  }

  /** The bundled levels, and those on the shelf. A faulty file is reported and passed over. */
  public List<Level> withCampaign(Consumer<String> report) {
    return own().withCampaign(report);
  }

  /** Saves a level under a name from its title, and never over another file. */
  public Path save(Level level) throws IOException {
    return data.root().resolve(own().save(level));
  }

  private OwnLevels own() {
    return new OwnLevels(new FolderStorage(data));
  }
}
