package org.ribosomemuseum.desktop.cli;

import com.badlogic.gdx.Gdx;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.desktop.platform.DesktopPlatform;
import org.ribosomemuseum.desktop.window.GameWindow;
import org.ribosomemuseum.desktop.window.WindowSize;
import org.ribosomemuseum.game.kiosk.KioskOptions;
import org.ribosomemuseum.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "kiosk")
final class KioskCommand extends Subcommand {
  @Option(names = "--idle", paramLabel = "S", descriptionKey = "cli.idle")
  private String idle = String.valueOf(KioskOptions.USUAL.idleSeconds());

  @Option(names = "--warning", paramLabel = "S", descriptionKey = "cli.idle-warning")
  private String warning = String.valueOf(KioskOptions.USUAL.warningSeconds());

  @Option(names = "--pin", paramLabel = "DIGITS", descriptionKey = "cli.pin")
  private String pin = "";

  @Option(names = "--size", paramLabel = "WxH", descriptionKey = "cli.kiosk-size")
  private @Nullable String size;

  @Option(names = "--seed", paramLabel = "N", descriptionKey = "cli.seed")
  private @Nullable String seed;

  @Override
  boolean ends() {
    return false;
  }

  @Override
  public void run() {
    KioskOptions options =
        KioskOptions.USUAL
            .withIdle(Numbers.parse("--idle", idle))
            .withWarning(Numbers.parse("--warning", warning))
            .withPin(pin);
    WindowSize window = Arguments.window(size);
    long first = Arguments.seed(seed);

    GameWindow.open(
        window,
        first,
        new DesktopPlatform(data()),
        preferences(),
        game -> game.screens().kiosk().open(options, size == null, Gdx.app::exit));
  }
}
