package org.ribosomemuseum.game.scorm;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.text.BadInputException;

/** The zip file that an instructor uploads: the browser game, with an assignment in its page. */
public final class ScormPackage {
  public static final String EXTENSION = ".zip";
  public static final String PAGE = "index.html";

  /** It would go on serving an old package after the instructor had replaced it. */
  private static final String SERVICE_WORKER = "sw.js";

  private static final Pattern SLOT =
      Pattern.compile("<meta\\s+name=\"homework\"\\s+content=\"\"\\s*/?>");

  private ScormPackage() {}

  /** A level that cannot be won is refused, before any student meets it. */
  public static Job<byte[]> make(Assignment assignment, Job<Map<String, byte[]>> site) {
    List<Challenge<?>> unproven =
        assignment.levels().stream()
            .filter(level -> !level.isBundled() || level.variant() != 0)
            .toList();
    return Job.each(unproven, ScormPackage::requireWinnable)
        .then(proven -> site)
        .then(files -> new ZipJob(contents(assignment, files)));
  }

  private static Job<Boolean> requireWinnable(Challenge<?> level) {
    Job<Boolean> search = level.findPar().map(par -> true);
    return () -> {
      try {
        return search.step();
      } catch (BadInputException e) {
        throw new BadInputException("error.homework.level", level.heading(), e.getMessage());
      }
    };
  }

  private static Map<String, byte[]> contents(Assignment assignment, Map<String, byte[]> site) {
    Map<String, byte[]> files = new TreeMap<>(site);
    files.remove(SERVICE_WORKER);
    files.remove(Manifest.FILE);
    String page = new String(files.getOrDefault(PAGE, new byte[0]), StandardCharsets.UTF_8);
    Matcher slot = SLOT.matcher(page);
    if (!slot.find()) {
      throw new BadInputException("error.homework.page");
    }
    String filled =
        page.substring(0, slot.start())
            + "<meta name=\"homework\" content=\""
            + assignment.toText()
            + "\" />"
            + page.substring(slot.end());
    files.put(PAGE, filled.getBytes(StandardCharsets.UTF_8));
    Map<String, byte[]> all = new LinkedHashMap<>();
    all.put(
        Manifest.FILE, Manifest.of(assignment, files.keySet()).getBytes(StandardCharsets.UTF_8));
    all.putAll(files);
    return all;
  }
}
