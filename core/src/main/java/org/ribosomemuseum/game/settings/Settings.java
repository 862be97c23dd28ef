package org.ribosomemuseum.game.settings;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.game.storage.FolderStorage;
import org.ribosomemuseum.game.storage.Storage;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.JsonObject;
import org.ribosomemuseum.text.Language;

/** How the game looks, sounds and speaks on this computer. Every change is saved at once. */
public final class Settings {
  public static final List<Integer> TEXT_PERCENTS = List.of(100, 125, 150);
  public static final int LOUDEST = 10;

  static final int FORMAT = 1;

  private static final int USUAL_VOLUME = 6;
  private static final int MOST_KILOBYTES = 16;

  /** A setting that is on or off. */
  public enum Switch {
    SOUND(true),
    CAPTIONS(true),
    REDUCED_MOTION(false),
    SCREEN_KEYBOARD(false);

    private final boolean usual;
    private final String key = name().toLowerCase(Locale.ROOT);

    Switch(boolean usual) {
      this.usual = usual;
    }
  }

  /** Holds whatever the file held, so that saving loses nothing that a newer version wrote. */
  private final JsonObject values;

  private final @Nullable Storage storage;
  private boolean saved = true;

  private Settings(JsonObject values, @Nullable Storage storage) {
    this.values = values;
    this.storage = storage;
  }

  /** The usual settings in a language, which are never saved. */
  public static Settings unsaved(Language language) {
    return new Settings(new JsonObject().put("language", language.tag()), null);
  }

  /** Whatever is missing or unreadable takes its usual value. The language's is the system's. */
  public static Settings open(DataFolder data) {
    return open(new FolderStorage(data));
  }

  @Internal
  public static Settings open(Storage storage) {
    Optional<JsonObject> read;
    try {
      read = JsonObject.parseStart(storage.readText(Storage.SETTINGS, MOST_KILOBYTES).text());
    } catch (BadInputException e) {
      read = Optional.empty();
    }
    return new Settings(read.orElseGet(JsonObject::new), storage);
  }

  public Language language() {
    return Language.ofRegion(
        values.get("language", String.class).orElse(Locale.getDefault().toLanguageTag()));
  }

  public void setLanguage(Language language) {
    values.put("language", language.tag());
    save();
  }

  /** The size of text and controls: one of {@link #TEXT_PERCENTS}. */
  public int textPercent() {
    int percent = (int) values.number("text_percent", 0);
    return TEXT_PERCENTS.contains(percent) ? percent : TEXT_PERCENTS.get(0);
  }

  public void setTextPercent(int percent) {
    values.put("text_percent", percent);
    save();
  }

  /** From 0 to {@link #LOUDEST}. */
  public int volume() {
    return Math.max(0, Math.min(LOUDEST, (int) values.number("volume", USUAL_VOLUME)));
  }

  public void setVolume(int volume) {
    values.put("volume", volume);
    save();
  }

  public boolean isOn(Switch which) {
    return values.truth(which.key, which.usual);
  }

  public void turn(Switch which, boolean on) {
    values.put(which.key, on);
    save();
  }

  /** Whether the last change reached the disk. If not, it lasts until the game is closed. */
  public boolean isSaved() {
    return saved;
  }

  private void save() {
    if (storage == null) {
      return;
    }
    values.put("format", Math.max(FORMAT, (int) values.number("format", 0)));
    try {
      storage.write(Storage.SETTINGS, values.toBytes(true));
      saved = true;
    } catch (IOException e) {
      saved = false;
    }
  }
}
