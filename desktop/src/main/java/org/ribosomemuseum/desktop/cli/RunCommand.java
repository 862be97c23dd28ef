package org.ribosomemuseum.desktop.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.ribosome.Ensemble;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.statistics.Moments;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run")
final class RunCommand extends Subcommand {
  private static final double LONGEST_TIME = 1e18;
  private static final long LONGEST_CHAIN = 1_000_000_000_000L;
  private static final int MOST_RUNS = 1_000_000;

  @Parameters(paramLabel = "MODEL", descriptionKey = "cli.model")
  private String modelName = "";

  @Option(names = "--preset", paramLabel = "P", descriptionKey = "cli.preset")
  private @Nullable String preset;

  @Option(names = "--seed", paramLabel = "N", descriptionKey = "cli.seed")
  private @Nullable String seed;

  @Option(names = "--until", paramLabel = "T", descriptionKey = "cli.until")
  private @Nullable String until;

  @Option(names = "--chain", paramLabel = "N", descriptionKey = "cli.chain")
  private @Nullable String chain;

  @Option(names = "--runs", paramLabel = "N", descriptionKey = "cli.runs")
  private String runs = "1";

  @Option(names = "--every", paramLabel = "DT", descriptionKey = "cli.every")
  private @Nullable String every;

  @Option(names = "--out", paramLabel = "FILE", descriptionKey = "cli.out-csv")
  private @Nullable Path file;

  @Mixin private final SettingOptions settings = new SettingOptions();
  @Mixin private final Report report = new Report();

  @Override
  public void run() {
    RibosomeModel model = settings.model(modelName, preset);
    if ((until == null) == (chain == null)) {
      throw new BadInputException("error.run.end");
    }
    double end =
        until == null ? Double.MAX_VALUE : Arguments.number("--until", until, 0, LONGEST_TIME);
    long length =
        chain == null ? Long.MAX_VALUE : Arguments.whole("--chain", chain, 1, LONGEST_CHAIN);
    int count = (int) Arguments.whole("--runs", runs, 1, MOST_RUNS);
    long chosenSeed = Arguments.seed(seed);
    if ((every == null) != (file == null) || (every != null && until == null && count > 1)) {
      throw new BadInputException("error.run.grid");
    }
    Ensemble ensemble = new Ensemble(model, end, length, count);
    if (every != null) {
      ensemble.sampleEvery(Arguments.number("--every", every, 1 / LONGEST_TIME, LONGEST_TIME));
    }
    Optional<OutputFile> output =
        Optional.ofNullable(file).map(path -> new OutputFile(path, ".csv"));
    model.obstacle().or(model.settings()::inconsistency).ifPresent(this::warn);
    Ensemble.Totals totals = ensemble.run(chosenSeed);
    output.ifPresent(csv -> csv.write(stream -> writeGrid(stream, ensemble.grid(), count)));
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("residues", totals.residues());
    values.put("wrong", totals.wrong());
    values.put("gtp", totals.gtp());
    values.put("time", totals.time());
    values.put("events", totals.events());
    values.put("runs", count);
    values.put("seed", chosenSeed);
    report.print(out(), values);
  }

  private static void writeGrid(OutputStream stream, List<Ensemble.Sample> grid, int runs)
      throws IOException {
    Writer csv = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    csv.write(
        runs == 1
            ? "time,residues,wrong\n"
            : "time,residues-mean,residues-sd,wrong-mean,wrong-sd\n");
    for (Ensemble.Sample sample : grid) {
      csv.write(Numbers.exact(sample.time()));
      for (Moments column : List.of(sample.residues(), sample.wrong())) {
        csv.write("," + Numbers.exact(column.mean()));
        csv.write(runs == 1 ? "" : "," + Numbers.exact(Math.sqrt(column.variance())));
      }
      csv.write("\n");
    }
    csv.flush();
  }
}
