package org.ribosomemuseum.view.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.level.LevelFile;
import org.ribosomemuseum.game.level.OwnLevels;
import org.ribosomemuseum.game.ownlevels.OwnChallenges;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.screens.maker.LevelMakerScreen;

/** Keeps a level that an instructor has made, and says how they can pass it on. */
final class OwnLevelSaver {
  private OwnLevelSaver() {}

  /** A browser's storage holds no file that could be sent, so there one is handed over too. */
  static LevelMakerScreen.Saved save(AppContext context, Challenge<?> level) {
    Storage storage = context.platform.storage();
    String toml = OwnChallenges.toToml(level);
    Optional<String> file;
    try {
      file = Optional.of(new OwnLevels(storage).save(level.text("title"), toml));
    } catch (IOException e) {
      file = Optional.empty();
    }
    String words;
    if (context.platform.address().isPresent()) {
      context.exports.save(
          Storage.fileName(file.orElse("level")).replace(LevelFile.EXTENSION, ""),
          LevelFile.EXTENSION,
          toml.getBytes(StandardCharsets.UTF_8),
          "");
      words = Texts.get(file.isPresent() ? "maker.saved-here" : "maker.not-saved-here");
    } else if (file.isPresent()) {
      words = Texts.get("maker.saved", storage.describe(file.get()));
    } else {
      context.platform.clipboard().setContents(toml);
      words = Texts.get("maker.not-saved", storage.describe(Storage.LEVELS));
    }
    return new LevelMakerScreen.Saved(file, words);
  }
}
