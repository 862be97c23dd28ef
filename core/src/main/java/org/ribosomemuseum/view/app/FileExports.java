package org.ribosomemuseum.view.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ribosomemuseum.game.storage.AtomicFile;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.widget.SaveEvent;

/** Saves what a player asks for into the data folder, without stalling a frame. */
final class FileExports {
  private final Path folder;
  private final Queue<String> news = new ConcurrentLinkedQueue<>();
  private CompletableFuture<?> latest = CompletableFuture.completedFuture(null);

  FileExports(DataFolder data) {
    folder = data.exports();
  }

  /** One after another, so that two never take the same name. */
  void save(SaveEvent asked) {
    latest = latest.thenRunAsync(() -> news.add(write(asked)), task -> new Thread(task).start());
  }

  /** What to tell the player about a save that has ended, if one has. */
  Optional<String> takeNews() {
    return Optional.ofNullable(news.poll());
  }

  private String write(SaveEvent asked) {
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
    } catch (BadInputException e) {
      return e.getMessage();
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
