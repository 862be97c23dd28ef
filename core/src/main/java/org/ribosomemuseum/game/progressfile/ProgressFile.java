package org.ribosomemuseum.game.progressfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.ribosomemuseum.game.building.editing.PlanDraft;
import org.ribosomemuseum.game.discovery.CardCollection;
import org.ribosomemuseum.game.progress.Milestones;
import org.ribosomemuseum.game.progress.PlayerFiles;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.progress.Profiles;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.JsonObject;
import org.ribosomemuseum.text.TextFile;

/** Writes and reads a player's progress as JSON. The format is described in docs/formats.md. */
public final class ProgressFile {
  public static final String EXTENSION = ".json";
  public static final int MOST_KILOBYTES = 8192;

  private static final String KIND = "ribosome-museum-progress";
  private static final int FORMAT = 1;
  private static final int SNIFFED_BYTES = 1024;

  /**
   * What came of opening a file.
   *
   * @param added how many tries, milestones, cards and drafts were new
   * @param unread how many were damaged or from a later version, and were left out
   */
  public record Merged(int added, int unread) {}

  private final JsonObject json;

  private ProgressFile(JsonObject json) {
    this.json = json;
  }

  public static byte[] write(Profile profile) {
    PlayerFiles files = profile.files();
    JsonObject json =
        new JsonObject()
            .put("kind", KIND)
            .put("format", FORMAT)
            .put("player", profile.name())
            .put("tries", profile.savedTries())
            .put("milestones", new Milestones(files).all())
            .put("cards", new CardCollection(files).readSaved())
            .put("drafts", PlanDraft.allSaved(files));
    try {
      byte[] bytes = json.toBytes(true);
      if (bytes.length > MOST_KILOBYTES << 10) {
        throw new BadInputException("error.progress.large", MOST_KILOBYTES);
      }
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a file is meant as one, by its name or by how it starts. It may still be faulty. */
  public static boolean isProgress(Path path) {
    if (path.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION)) {
      return true;
    }
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      String start = TextFile.of(path, in.readNBytes(SNIFFED_BYTES)).text().strip();
      return start.startsWith("{") && start.contains(KIND);
    } catch (IOException | BadInputException unreadable) {
      return false;
    }
  }

  /** Complaints name the file and the cause. */
  public static ProgressFile read(Path path) {
    String name = String.valueOf(path.getFileName());
    String text = TextFile.read(path, MOST_KILOBYTES, null).text();
    JsonObject json = JsonObject.parseStart(text).orElseGet(JsonObject::new);
    if (!json.get("kind", String.class).orElse("").equals(KIND)) {
      throw new BadInputException(
          text.contains(KIND) ? "error.progress.damaged" : "error.progress.other", name);
    }
    double format = json.number("format", 0);
    if (format != FORMAT) {
      throw new BadInputException(
          format > FORMAT ? "error.progress.newer" : "error.progress.damaged", name);
    }
    return new ProgressFile(json);
  }

  /** The name of whoever saved it, which is empty for the guest. */
  public String player() {
    return json.get("player", String.class).orElse(Profiles.GUEST);
  }

  /** Adds whatever a player lacks, one thing in each slice. Nothing of theirs is replaced. */
  public Job<Merged> mergeInto(Profile profile) {
    PlayerFiles files = profile.files();
    List<BooleanSupplier> additions = new ArrayList<>();
    for (Object tried : list("tries")) {
      additions.add(() -> profile.adopt(as(JsonObject.class, tried)));
    }
    for (Object milestone : list("milestones")) {
      additions.add(() -> new Milestones(files).reach(as(String.class, milestone)));
    }
    JsonObject cards = object("cards");
    for (String key : cards.keys()) {
      additions.add(() -> new CardCollection(files).adopt(key, member(cards, key)));
    }
    JsonObject drafts = object("drafts");
    for (String key : drafts.keys()) {
      additions.add(() -> PlanDraft.adopt(files, key, member(drafts, key)));
    }
    return Job.mapping(additions, ProgressFile::add)
        .map(
            each ->
                new Merged(
                    each.stream().mapToInt(Merged::added).sum(),
                    each.stream().mapToInt(Merged::unread).sum() + misshapenParts()));
  }

  private static Merged add(BooleanSupplier addition) {
    try {
      return new Merged(addition.getAsBoolean() ? 1 : 0, 0);
    } catch (BadInputException damaged) {
      return new Merged(0, 1);
    }
  }

  private int misshapenParts() {
    return (int)
        (Stream.of("tries", "milestones").filter(key -> json.get(key, List.class).isEmpty()).count()
            + Stream.of("cards", "drafts")
                .filter(key -> json.get(key, JsonObject.class).isEmpty())
                .count());
  }

  private List<?> list(String key) {
    return json.get(key, Object.class).orElse("") instanceof List<?> items ? items : List.of();
  }

  private JsonObject object(String key) {
    return json.get(key, JsonObject.class).orElseGet(JsonObject::new);
  }

  private static JsonObject member(JsonObject parent, String key) {
    return as(JsonObject.class, parent.get(key, Object.class).orElse(""));
  }

  private static <T> T as(Class<T> type, Object value) {
    if (!type.isInstance(value)) {
      throw new BadInputException("error.progress.part");
    }
    return type.cast(value);
  }
}
