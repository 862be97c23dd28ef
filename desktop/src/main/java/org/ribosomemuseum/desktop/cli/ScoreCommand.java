package org.ribosomemuseum.desktop.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "score")
final class ScoreCommand extends Subcommand {
  @Parameters(paramLabel = "LEVEL", descriptionKey = "cli.level")
  private String levelName = "";

  @Mixin private final SettingOptions settings = new SettingOptions();
  @Mixin private final Report report = new Report();

  @Override
  public void run() {
    Level level = Campaign.find(levelName);
    Try scored = new Try(level, settings.knobValues(level));
    Par par = Par.of(level);
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("level", level.id());
    values.put("knobs", scored.byName());
    values.put("stars", par.stars(scored));
    values.put("limits_met", scored.meetsLimits());
    values.put("par", par.value());
    values.put("tickets_per_minute", scored.measure(Measure.SPEED));
    Report.putMeasures(values, scored.exact());
    report.print(out(), values);
  }
}
