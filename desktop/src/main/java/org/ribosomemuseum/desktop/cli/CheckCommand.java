package org.ribosomemuseum.desktop.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.scoring.LevelAudit;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.text.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check")
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "LEVEL", descriptionKey = "cli.level")
  private String levelName = "";

  @Mixin private final LevelOptions levels = new LevelOptions();
  @Mixin private final Report report = new Report();

  @Override
  public void run() {
    Level level = levels.find(levelName);
    Par par = Par.of(level);
    LevelAudit audit = new LevelAudit(par);
    List<LevelAudit.Finding> findings = audit.findings();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("title", level.text("title"));
    values.put("variant", level.variant());
    values.put("task", level.text("goal"));
    values.put("par", par.value());
    values.put("best", par.best().byName());
    values.put("lucky_share", audit.luckyShare());
    if (report.isJson()) {
      values.put("findings", findings.stream().map(Texts::keyOf).toList());
      report.print(out(), values);
      return;
    }
    report.print(out(), values);
    findings.forEach(finding -> out().println(finding.sentence()));
    if (findings.isEmpty()) {
      out().println(Texts.get("finding.none"));
    }
  }
}
