package org.ribosomemuseum.desktop.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "levels")
final class LevelsCommand extends Subcommand {
  @Mixin private final LevelOptions options = new LevelOptions();
  @Mixin private final Report report = new Report();

  @Override
  public void run() {
    List<Level> levels = Campaign.levels().stream().map(options::vary).toList();
    if (report.isJson()) {
      Report.printJson(out(), levels.stream().map(LevelsCommand::describe).toList());
      return;
    }
    for (Level level : levels) {
      String knobs =
          level.knobs().stream()
              .map(
                  knob ->
                      Texts.get(
                          "cli.knob-range",
                          knob.name(),
                          Numbers.exact(knob.scale().min()),
                          Numbers.exact(knob.scale().max())))
              .collect(Collectors.joining(", "));
      out()
          .printf(
              "%-11s %s%n%11s %s%n%11s %s%n",
              level.id(), level.text("title"), "", level.text("goal"), "", knobs);
    }
  }

  private static Map<String, Object> describe(Level level) {
    Par par = Par.of(level);
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("id", level.id());
    entry.put("chapter", level.chapter());
    entry.put("kind", "tune");
    entry.put("title", level.text("title"));
    entry.put("goal", Texts.keyOf(level.goal()));
    Map<String, Double> limits = new LinkedHashMap<>();
    level.limits().forEach(limit -> limits.put(limit.measure().limitName(), limit.bound()));
    entry.put("limits", limits);
    entry.put("knobs", level.knobs().stream().map(LevelsCommand::describe).toList());
    entry.put("best", par.best().byName());
    entry.put("par", par.value());
    return entry;
  }

  private static Map<String, Object> describe(Knob knob) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", knob.name());
    entry.put("min", knob.scale().min());
    entry.put("max", knob.scale().max());
    entry.put("start", knob.start());
    return entry;
  }
}
