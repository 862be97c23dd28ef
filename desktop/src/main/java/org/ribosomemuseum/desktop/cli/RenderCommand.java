package org.ribosomemuseum.desktop.cli;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.desktop.window.Snapshot;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.scoring.Attempt;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.view.app.Screens;
import org.ribosomemuseum.view.cast.View;
import org.ribosomemuseum.view.theatre.Theatre;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render")
final class RenderCommand extends Subcommand {
  private static final double MOST_SECONDS = 600;

  @Parameters(paramLabel = "LEVEL|MODEL", descriptionKey = "cli.subject")
  private String subject = "";

  @Option(names = "--out", paramLabel = "FILE", required = true, descriptionKey = "cli.out-png")
  private Path file = Path.of("");

  @Option(names = "--view", paramLabel = "VIEW", descriptionKey = "cli.view")
  private @Nullable String view;

  @Option(names = "--size", paramLabel = "WxH", descriptionKey = "cli.size")
  private String size = Arguments.DEFAULT_SIZE;

  @Option(names = "--seconds", paramLabel = "S", descriptionKey = "cli.seconds")
  private String seconds = "10";

  @Option(names = "--pace", paramLabel = "PACE", descriptionKey = "cli.pace")
  private @Nullable String pace;

  @Option(names = "--preset", paramLabel = "P", descriptionKey = "cli.preset")
  private @Nullable String preset;

  @Option(names = "--seed", paramLabel = "N", descriptionKey = "cli.seed-one")
  private String seed = "1";

  @Mixin private final LevelOptions levels = new LevelOptions();
  @Mixin private final SettingOptions settings = new SettingOptions();

  @Override
  public void run() {
    Function<Screens, Theatre> scene = scene();
    Optional<Pace> chosenPace =
        Optional.ofNullable(pace).map(name -> Names.match(name, Pace.class, "noun.pace"));
    Arguments.Size pixels = Arguments.size(size);
    double after = Arguments.number("--seconds", seconds, 0, MOST_SECONDS);
    OutputFile png = new OutputFile(file, ".png");
    BufferedImage image =
        Snapshot.take(
            pixels.width(),
            pixels.height(),
            Arguments.seed(seed),
            after,
            game -> {
              Playback playback = scene.apply(game.screens()).playback();
              chosenPace.ifPresent(playback::setPace);
            });
    png.write(stream -> ImageIO.write(image, "png", stream));
  }

  private Function<Screens, Theatre> scene() {
    List<String> known = new ArrayList<>(SettingOptions.MODELS);
    Campaign.levels().forEach(level -> known.add(level.id()));
    String name =
        subject.matches("\\d+") || LevelOptions.namesFile(subject)
            ? subject
            : Names.match(subject, known, "noun.subject");
    Optional<View> chosen =
        Optional.ofNullable(view).map(typed -> Names.match(typed, View.class, "noun.view"));
    if (SettingOptions.MODELS.contains(name)) {
      RibosomeModel model = settings.model(name, preset);
      model
          .barrenness()
          .ifPresent(
              reason -> {
                throw new BadInputException("error.plain", reason);
              });
      return screens -> screens.openSandbox(model, chosen.orElse(View.RIBOSOME));
    }
    if (preset != null) {
      throw new BadInputException("error.render.preset");
    }
    Level level = levels.find(name);
    // Counted as a try already made, so that no coaching covers the picture.
    Attempt attempt = new Attempt(level, List.of(new Try(level, settings.knobValues(level))));
    attempt.awaitFrontier();
    return screens -> screens.openLevel(attempt, chosen.orElse(Screens.viewOf(level)));
  }
}
