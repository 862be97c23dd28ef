package org.ribosomemuseum.game.progress;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.storage.AtomicFile;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.Texts;

/**
 * A player's saved tries, each in a small file of its own that is never rewritten. So two copies of
 * the game need no lock, and damage or a kill costs one try at most.
 */
final class SavedTryFiles {
  static final int FORMAT = 1;

  private static final String EXTENSION = ".json";
  private static final int MOST_BYTES = 16_384;

  /** Made only once there is a try, as it takes a fifth of a second. */
  private static final class Json {
    static final ObjectMapper MAPPER =
        new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  }

  private final Path folder;
  private final Consumer<String> report;
  private final Set<Path> seen = new HashSet<>();
  private long lastStamp;

  SavedTryFiles(Path folder, Consumer<String> report) {
    this.folder = folder;
    this.report = report;
  }

  /** The tries that have appeared since the last look, oldest first. */
  List<SavedTry> readNew() {
    List<SavedTry> entries = new ArrayList<>();
    List<Path> setAside = new ArrayList<>();
    List<Path> left = new ArrayList<>();
    for (Path file : DataFolder.list(folder, EXTENSION)) {
      if (seen.add(file)) {
        try (InputStream in = Files.newInputStream(file)) {
          JsonNode json = parse(in.readNBytes(MOST_BYTES));
          if (json.path("format").asInt() > FORMAT) {
            left.add(file);
          } else {
            entry(json).ifPresentOrElse(entries::add, () -> setAside.add(file));
          }
        } catch (IOException e) {
          left.add(file);
        }
      }
    }
    for (Path file : setAside) {
      Path aside =
          file.resolveSibling(
              file.getFileName() + "." + UUID.randomUUID().toString().substring(0, 8) + ".damaged");
      try {
        AtomicFile.rename(file, aside);
      } catch (IOException ignored) {
        // Where it cannot be moved it stays put, which is as safe.
      }
    }
    if (!setAside.isEmpty()) {
      report.accept(Texts.get("notice.damaged", setAside.size(), folder));
    }
    if (!left.isEmpty()) {
      report.accept(Texts.get("notice.unread", left.size(), folder));
    }
    return entries;
  }

  void append(SavedTry entry) throws IOException {
    ObjectNode json =
        Json.MAPPER.createObjectNode().put("format", FORMAT).put("level", entry.level());
    entry.knobs().forEach(json.putObject("knobs")::put);
    json.put("stars", entry.stars()).put("beat_wall", entry.beatWall());
    lastStamp = Math.max(lastStamp + 1, System.currentTimeMillis());
    Path file =
        folder.resolve(
            String.format(
                    Locale.ROOT, "%013d-%08x", lastStamp, ThreadLocalRandom.current().nextInt())
                + EXTENSION);
    Files.createDirectories(folder);
    byte[] bytes = Json.MAPPER.writeValueAsBytes(json);
    AtomicFile.write(file, stream -> stream.write(bytes));
    seen.add(file);
  }

  private static JsonNode parse(byte[] bytes) {
    try {
      return Json.MAPPER.readTree(bytes);
    } catch (IOException e) {
      return Json.MAPPER.missingNode();
    }
  }

  private static Optional<SavedTry> entry(JsonNode json) {
    Map<String, Double> knobs = new LinkedHashMap<>();
    json.path("knobs")
        .properties()
        .forEach(knob -> knobs.put(knob.getKey(), knob.getValue().asDouble(Double.NaN)));
    int stars = json.path("stars").asInt(-1);
    boolean whole =
        json.path("format").asInt() == FORMAT
            && json.path("level").isTextual()
            && stars >= 0
            && stars <= Par.MAX_STARS
            && !knobs.isEmpty()
            && knobs.values().stream().allMatch(Double::isFinite);
    return whole
        ? Optional.of(
            new SavedTry(
                json.path("level").asText(), knobs, stars, json.path("beat_wall").asBoolean()))
        : Optional.empty();
  }
}
