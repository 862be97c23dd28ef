package org.ribosomemuseum.desktop.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.storage.AtomicFile;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.widget.SaveEvent;

/** Saves a player's files into a folder, never over others. */
record ExportsFolder(Path folder) {
  /** Returns what to tell the player. */
  String save(SaveEvent asked) {
    String name =
        IntStream.iterate(1, copy -> copy + 1)
            .mapToObj(copy -> asked.name() + "-" + copy)
            .filter(
                each ->
                    asked.files().keySet().stream()
                        .noneMatch(extension -> Files.exists(folder.resolve(each + extension))))
            .findFirst()
            .orElseThrow();
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, AtomicFile.Content> file : asked.files().entrySet()) {
        AtomicFile.write(folder.resolve(name + file.getKey()), file.getValue());
      }
    } catch (IOException e) {
      return Texts.get("notice.not-saved", folder, e.getClass().getSimpleName());
    }
    String names =
        asked.files().keySet().stream()
            .map(extension -> name + extension)
            .collect(Collectors.joining(", "));
    return Texts.get("notice.saved", names, folder, asked.remark()).strip();
  }
}
