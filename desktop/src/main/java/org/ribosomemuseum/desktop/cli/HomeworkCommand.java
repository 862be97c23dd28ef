package org.ribosomemuseum.desktop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.desktop.platform.SiteFolder;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.scorm.Assignment;
import org.ribosomemuseum.game.scorm.ScormPackage;
import org.ribosomemuseum.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "homework")
final class HomeworkCommand extends Subcommand {
  @Option(
      names = "--levels",
      paramLabel = "ID",
      split = ",",
      required = true,
      descriptionKey = "cli.homework-levels")
  private List<String> names = new ArrayList<>();

  @Mixin private final LevelOptions options = new LevelOptions();

  @Option(names = "--title", paramLabel = "T", descriptionKey = "cli.homework-title")
  private String title = "";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      descriptionKey = "cli.out-homework")
  private Path file = Path.of("");

  @Option(names = "--site", paramLabel = "DIR", descriptionKey = "cli.site")
  private @Nullable Path site;

  @Mixin private final Report report = new Report();

  @Override
  public void run() {
    OutputFile out = new OutputFile(file, ScormPackage.EXTENSION);
    Assignment assignment =
        new Assignment(
            title,
            options.variant().orElse(0),
            names.stream()
                .filter(name -> !name.isBlank())
                .<Challenge<?>>map(name -> LevelOptions.named(name.strip()))
                .toList());
    byte[] zip = ScormPackage.make(assignment, site().read()).finish();
    out.write(stream -> stream.write(zip));

    List<String> ids = assignment.levels().stream().map(Challenge::id).toList();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("file", file.toString());
    values.put("title", assignment.shownTitle());
    values.put("levels", report.isJson() ? ids : String.join(", ", ids));
    values.put("variant", assignment.variant());
    values.put("most_stars", assignment.mostStars());
    values.put("bytes", zip.length);
    values.keySet().forEach(key -> report.label(key, "report.homework." + key));
    report.print(out(), values);
  }

  private SiteFolder site() {
    if (site == null) {
      return SiteFolder.find().orElseThrow(() -> new BadInputException("error.homework.no-site"));
    }
    SiteFolder named = new SiteFolder(site);
    if (!named.exists()) {
      throw new BadInputException("error.homework.not-site", site);
    }
    return named;
  }
}
