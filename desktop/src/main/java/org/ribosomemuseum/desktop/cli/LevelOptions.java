package org.ribosomemuseum.desktop.cli;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.LevelFile;
import picocli.CommandLine.Option;

/** Finds a level by its id, number or file, in the variant asked for. */
final class LevelOptions {
  @Option(names = "--variant", paramLabel = "N", descriptionKey = "cli.variant")
  private @Nullable String variant;

  OptionalInt variant() {
    return variant == null ? OptionalInt.empty() : OptionalInt.of(Level.parseVariant(variant));
  }

  Level find(String typed) {
    return vary(namesFile(typed) ? LevelFile.read(Arguments.path(typed)) : Campaign.find(typed));
  }

  Level vary(Level level) {
    return level.varied(variant().orElse(level.variant()));
  }

  static boolean namesFile(String typed) {
    return typed.matches("(?s).*[./\\\\].*");
  }
}
