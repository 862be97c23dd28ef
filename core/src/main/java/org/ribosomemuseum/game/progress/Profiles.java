package org.ribosomemuseum.game.progress;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.ribosomemuseum.game.storage.AtomicFile;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.TextFile;
import org.ribosomemuseum.text.Texts;

/** Everyone who plays on this computer, and who is playing now. */
public final class Profiles {
  public static final String GUEST = "";
  public static final int LONGEST_NAME = 20;

  private static final String PREFIX = "p-";
  private static final String LAST_PLAYER = "last-player";

  private final DataFolder data;
  private final Consumer<String> report;
  private final Map<String, Profile> opened = new HashMap<>();
  private boolean toldOfFailure;
  private Profile current;

  /** Opens the last player's progress. Anything amiss goes to the report, and never stops play. */
  public Profiles(DataFolder data, Consumer<String> report) {
    this.data = data;
    this.report = report;
    String last = lastPlayer();
    current = choose(names().contains(last) ? last : GUEST);
  }

  public Profile current() {
    return current;
  }

  /** The named players, in order. */
  public List<String> names() {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    names.addAll(opened.keySet());
    for (Path folder : DataFolder.list(data.players(), "")) {
      nameOf(String.valueOf(folder.getFileName())).ifPresent(names::add);
    }
    names.remove(GUEST);
    return List.copyOf(names);
  }

  /** Switches to the player with a typed name, in any letter case, who is new if need be. */
  public Profile enter(String typed) {
    String name =
        Normalizer.normalize(typed, Normalizer.Form.NFC)
            .replaceAll("\\p{C}", "")
            .replaceAll("\\p{Z}+", " ")
            .strip();
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw new BadInputException("error.name", LONGEST_NAME);
    }
    return choose(names().stream().filter(name::equalsIgnoreCase).findFirst().orElse(name));
  }

  /** Switches to one of {@link #names}, or to the guest. */
  public Profile choose(String name) {
    String folderName = folderOf(name);
    Path folder = data.players().resolve(folderName);
    current =
        opened.computeIfAbsent(
            name, unused -> new Profile(name, new SavedTryFiles(folder, report), this::saveFailed));
    current.refresh();
    try {
      Files.createDirectories(folder);
      AtomicFile.write(
          data.players().resolve(LAST_PLAYER),
          stream -> stream.write(folderName.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      saveFailed();
    }
    return current;
  }

  private void saveFailed() {
    if (!toldOfFailure) {
      toldOfFailure = true;
      report.accept(Texts.get("notice.read-only", data.root()));
    }
  }

  private String lastPlayer() {
    try {
      return nameOf(TextFile.read(data.players().resolve(LAST_PLAYER), 1, null).text().strip())
          .orElse(GUEST);
    } catch (BadInputException e) {
      return GUEST;
    }
  }

  /** Percent-encoded, so that any name is one safe folder name on any system. */
  private static String folderOf(String name) {
    return PREFIX
        + URLEncoder.encode(name, StandardCharsets.UTF_8).replace(".", "%2E").replace("*", "%2A");
  }

  private static Optional<String> nameOf(String folder) {
    if (!folder.matches(PREFIX + "([\\w+-]|%\\p{XDigit}{2})*")) {
      return Optional.empty();
    }
    return Optional.of(URLDecoder.decode(folder.substring(PREFIX.length()), StandardCharsets.UTF_8))
        .filter(name -> folderOf(name).equals(folder));
  }
}
