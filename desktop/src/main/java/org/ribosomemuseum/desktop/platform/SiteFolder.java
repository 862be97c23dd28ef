package org.ribosomemuseum.desktop.platform;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ribosomemuseum.game.scorm.ScormPackage;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.TextFile;

/** The browser game's files on disk: its page, and a list with a line for every other file. */
public record SiteFolder(Path folder) {
  private static final String LIST = "files.txt";
  private static final int LIST_KILOBYTES = 1024;

  /** The one that came with the game, or else the one that was built from its source. */
  public static Optional<SiteFolder> find() {
    try {
      return beside(
          Path.of(SiteFolder.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (URISyntaxException | IllegalArgumentException notOnDisk) {
      return Optional.empty();
    }
  }

  static Optional<SiteFolder> beside(Path jar) {
    return Stream.of("site", "../../web/target/site")
        .map(name -> new SiteFolder(jar.resolveSibling(name).normalize()))
        .filter(SiteFolder::exists)
        .findFirst();
  }

  public boolean exists() {
    return Files.isRegularFile(folder.resolve(ScormPackage.PAGE))
        && Files.isRegularFile(folder.resolve(LIST));
  }

  /** Nothing is read until the job is begun. */
  public Job<Map<String, byte[]>> read() {
    return Job.whole(this::names)
        .then(names -> Job.mapping(names, name -> Map.entry(name, bytes(name))))
        .map(
            files ->
                files.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  private List<String> names() {
    return Stream.concat(
            Stream.of(ScormPackage.PAGE, LIST),
            TextFile.read(folder.resolve(LIST), LIST_KILOBYTES, null).text().lines())
        .map(line -> line.strip().replace('\\', '/').replaceFirst("^\\./", ""))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private byte[] bytes(String name) {
    if (name.contains(":")
        || Stream.of(name.split("/", -1)).anyMatch(part -> part.matches("\\.*"))) {
      throw new BadInputException(
          "error.homework.outside", folder.resolve(LIST), BadInputException.quote(name));
    }
    try {
      return Files.readAllBytes(folder.resolve(name));
    } catch (IOException | InvalidPathException e) {
      throw new BadInputException("error.homework.lacks", folder, BadInputException.quote(name));
    }
  }
}
