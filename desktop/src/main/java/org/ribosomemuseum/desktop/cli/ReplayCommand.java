package org.ribosomemuseum.desktop.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.desktop.platform.DesktopPlatform;
import org.ribosomemuseum.desktop.window.GameWindow;
import org.ribosomemuseum.desktop.window.WindowSize;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.trajectory.Recording;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "replay")
final class ReplayCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", descriptionKey = "cli.trajectory")
  private String file = "";

  @Option(names = "--check", descriptionKey = "cli.check-only")
  private boolean checkOnly;

  @Option(names = "--preset", paramLabel = "P", descriptionKey = "cli.preset")
  private @Nullable String preset;

  @Option(names = "--view", paramLabel = "VIEW", descriptionKey = "cli.view")
  private String view = Texts.keyOf(ViewMode.RIBOSOME);

  @Option(names = "--size", paramLabel = "WxH", descriptionKey = "cli.window-size")
  private @Nullable String size;

  @Mixin private final TableOptions table = new TableOptions();
  @Mixin private final SettingOptions settings = new SettingOptions();
  @Mixin private final Report report = new Report();

  @Override
  boolean ends() {
    return checkOnly || report.isJson();
  }

  @Override
  public void run() {
    WindowSize window = Arguments.window(size);
    ViewMode opening = Names.match(view, ViewMode.class, "noun.view");
    try (Recording recording = table.read(Arguments.path(file), preset, settings, this)) {
      if (ends()) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put("model", recording.subject().name());
        values.put("events", recording.events());
        values.put("start", recording.start());
        values.put("end", recording.end());
        values.put("state", recording.states().apply(recording.events()));
        if (recording.subject() instanceof Subject.Ribosome) {
          values.put("residues", recording.tape().value(recording.events(), Recording.RESIDUES));
          values.put("wrong", recording.tape().value(recording.events(), Recording.WRONG));
        }
        report.print(out(), values);
      } else {
        GameWindow.open(
            window,
            Seeds.fresh(),
            new DesktopPlatform(data()),
            preferences(),
            game -> game.screens().lab().openReplay(recording, opening));
      }
    }
  }
}
