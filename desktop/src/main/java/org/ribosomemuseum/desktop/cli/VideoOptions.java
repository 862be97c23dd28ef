package org.ribosomemuseum.desktop.cli;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.Pixmap;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.desktop.video.GifEncoder;
import org.ribosomemuseum.desktop.video.Mp4Encoder;
import org.ribosomemuseum.desktop.video.VideoEncoder;
import org.ribosomemuseum.desktop.window.OffscreenGame;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.app.Game;
import picocli.CommandLine.Option;

/** The options of {@code render} that only a video takes, and the filming that they ask for. */
final class VideoOptions {
  static final double MOST_SECONDS = 600;

  private static final int MOST_FPS = 60;
  private static final int BAR_WIDTH = 78;

  @Option(names = "--fps", paramLabel = "N", descriptionKey = "cli.fps")
  private @Nullable String fps;

  @Option(names = "--skip", paramLabel = "S", descriptionKey = "cli.skip")
  private @Nullable String skip;

  @Option(names = "--morph-at", paramLabel = "S", descriptionKey = "cli.morph-at")
  private List<String> morphs = new ArrayList<>();

  boolean isGiven() {
    return fps != null || skip != null || morphs();
  }

  boolean morphs() {
    return !morphs.isEmpty();
  }

  void film(
      OutputFile file,
      Arguments.Size size,
      long seed,
      double seconds,
      Consumer<Game> opening,
      PrintWriter progress) {
    boolean gif = file.hasExtension(".gif");
    int rate =
        fps == null
            ? (gif ? 20 : 30)
            : (int) Arguments.whole("--fps", fps, 1, gif ? GifEncoder.MOST_FPS : MOST_FPS);
    double lead = skip == null ? 0 : Arguments.number("--skip", skip, 0, MOST_SECONDS);
    List<Long> turns =
        morphs.stream()
            .map(each -> Math.round(rate * Arguments.number("--morph-at", each, 0, seconds)))
            .toList();
    if (!gif && (size.width() % 2 != 0 || size.height() % 2 != 0)) {
      throw new BadInputException("error.render.odd", size.width(), size.height());
    }
    long frames = Math.max(1, Math.round(seconds * rate));
    OffscreenGame.film(
        size.width(),
        size.height(),
        seed,
        opening,
        camera -> {
          camera.pass(lead);
          file.fill(
              channel -> {
                VideoEncoder encoder =
                    gif
                        ? new GifEncoder(channel, rate)
                        : new Mp4Encoder(channel, size.width(), size.height(), rate);
                try (ProgressBar bar = bar(frames, progress)) {
                  for (long frame = 0; frame < frames; frame++) {
                    if (turns.contains(frame)) {
                      camera.game().stage().keyDown(Input.Keys.V);
                    }
                    camera.pass(1.0 / rate);
                    Pixmap pixels = camera.shoot();
                    encoder.add(pixels);
                    pixels.dispose();
                    bar.step();
                  }
                } finally {
                  progress.println();
                }
                encoder.finish();
              });
        });
  }

  private static ProgressBar bar(long frames, PrintWriter out) {
    return new ProgressBarBuilder()
        .setTaskName(Texts.get("cli.frames"))
        .setInitialMax(frames)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(500)
        .setConsumer(
            new DelegatingProgressBarConsumer(
                line -> out.append('\r').append(line).flush(), BAR_WIDTH))
        .build();
  }
}
