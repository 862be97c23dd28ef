package org.ribosomemuseum.desktop.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve")
final class SolveCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", descriptionKey = "cli.model")
  private String modelName = "";

  @Option(names = "--preset", paramLabel = "P", descriptionKey = "cli.preset")
  private @Nullable String preset;

  @Mixin private final SettingOptions settings = new SettingOptions();
  @Mixin private final Report report = new Report();

  @Override
  public void run() {
    RibosomeModel model = settings.model(modelName, preset);
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    Report.putMeasures(values, new SteadyState(model));
    model.settings().inconsistency().ifPresent(this::warn);
    report.print(out(), values);
  }
}
