package org.ribosomemuseum.desktop.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.desktop.window.GameWindow;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.scoring.Attempt;
import org.ribosomemuseum.view.cast.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "play")
final class PlayCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "LEVEL", descriptionKey = "cli.level")
  private @Nullable String level;

  @Option(names = "--size", paramLabel = "WxH", descriptionKey = "cli.size")
  private String size = Arguments.DEFAULT_SIZE;

  @Option(names = "--seed", paramLabel = "N", descriptionKey = "cli.seed")
  private @Nullable String seed;

  @Override
  public void run() {
    Optional<Level> chosen = Optional.ofNullable(level).map(Campaign::find);
    Arguments.Size window = Arguments.size(size);
    GameWindow.open(
        window.width(),
        window.height(),
        Arguments.seed(seed),
        game ->
            chosen.ifPresentOrElse(
                each -> game.screens().openLevel(new Attempt(each), View.MUSEUM),
                game.screens()::openTitle));
  }
}
