package org.ribosomemuseum.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, through scripts/play, with no display. */
@Timeout(120)
class LauncherIT {
  @TempDir Path folder;

  @BeforeEach
  void needsTheTestMachine() {
    assumeTrue(
        System.getenv("RIBOSOME_TEST_DISPLAY") != null,
        "This test needs Xvfb: run it through scripts/test, on Linux");
  }

  @Test
  void saysThatThereIsNoDisplayAndWhatNeedsNone() throws Exception {
    assertThat(play()).isEqualTo(1);
    assertThat(folder.resolve("err")).content().hasLineCount(1).contains("no display", "solve");
  }

  @Test
  void renderFindsItsOwnDisplayAndDrawsBothViews() throws Exception {
    assertThat(play("render", "museum-4", "--size", "1024x600", "--out", "by day.png")).isZero();
    assertThat(play("render", "ribosome", "--seconds", "3", "--out", "night.png")).isZero();
    BufferedImage day = ImageIO.read(folder.resolve("by day.png").toFile());
    BufferedImage night = ImageIO.read(folder.resolve("night.png").toFile());
    assertThat(List.of(day.getWidth(), day.getHeight())).containsExactly(1024, 600);
    assertThat(pixelsOf(day, 0xe69f00)).as("passers-by").isGreaterThan(300);
    assertThat(pixelsOf(night, 0x56b4e9)).as("correct tRNAs").isGreaterThan(1000);
    assertThat(folder.resolve("out")).isEmptyFile();
  }

  @Test
  void badInputToRenderKeepsItsStreamAndCode() throws Exception {
    assertThat(play("render", "ribosme", "--out", "x.png")).isEqualTo(2);
    assertThat(folder.resolve("err")).content().hasLineCount(1).contains("Did you mean");
  }

  private static long pixelsOf(BufferedImage image, int colour) {
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return IntStream.of(pixels).filter(pixel -> (pixel & 0xffffff) == colour).count();
  }

  private int play(String... arguments) throws Exception {
    List<String> words =
        new ArrayList<>(List.of(Path.of("../scripts/play").toAbsolutePath().toString()));
    words.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().remove("DISPLAY");
    builder
        .redirectOutput(folder.resolve("out").toFile())
        .redirectError(folder.resolve("err").toFile());
    return builder.start().waitFor();
  }
}
