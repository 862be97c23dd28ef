package org.ribosomemuseum.desktop.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.desktop.paper.Comparison;
import org.ribosomemuseum.desktop.paper.PaperPage;
import org.ribosomemuseum.desktop.paper.PaperReproduction;
import org.ribosomemuseum.desktop.paper.PaperSection;
import org.ribosomemuseum.desktop.window.FailureException;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "reproduce")
final class ReproduceCommand extends Subcommand {
  @Option(names = "--out", paramLabel = "DIR", required = true, descriptionKey = "cli.out-folder")
  private Path folder = Path.of("");

  @Option(names = "--seed", paramLabel = "N", descriptionKey = "cli.seed-one")
  private String seed = "1";

  @Mixin private final Report report = new Report();

  private final LongFunction<List<PaperSection>> experiments;

  ReproduceCommand() {
    this(PaperReproduction::redo);
  }

  ReproduceCommand(LongFunction<List<PaperSection>> experiments) {
    this.experiments = experiments;
  }

  @Override
  public void run() {
    long chosenSeed = Arguments.seed(seed);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException(
          "error.out.folder", folder.resolve(PaperReproduction.PAGE), folder);
    }
    OutputFile page = new OutputFile(folder.resolve(PaperReproduction.PAGE), ".html");
    List<PaperSection> sections = experiments.apply(chosenSeed);
    page.write(
        stream ->
            stream.write(PaperPage.of(sections, chosenSeed).getBytes(StandardCharsets.UTF_8)));
    List<Comparison> all =
        sections.stream().flatMap(section -> section.comparisons().stream()).toList();
    List<String> misses =
        all.stream().filter(each -> !each.agrees()).map(Comparison::name).toList();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("page", folder.resolve(PaperReproduction.PAGE).toString());
    values.put("comparisons", all.size());
    values.put("disagreements", misses.size());
    values.put("seed", chosenSeed);
    report.print(out(), values);
    if (!misses.isEmpty()) {
      throw new FailureException(Texts.get("error.disagree", String.join("; ", misses)));
    }
  }
}
