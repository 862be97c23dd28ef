package org.ribosomemuseum.desktop.video;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.utils.GdxNativesLoader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.game.storage.AtomicFile;

class Mp4EncoderTest {
  @ParameterizedTest
  @CsvSource({
    "320, 180, 1, 41",
    "1280, 720, 60, 41",
    "1920, 1080, 30, 41",
    "1920, 1080, 31, 42",
    "1920, 1080, 60, 42",
    "2560, 1440, 30, 50",
    "3840, 2160, 30, 51",
    "3840, 2160, 60, 52",
    "7680, 180, 1, 51",
    "7680, 4320, 30, 60",
    "7680, 4320, 60, 61"
  })
  void theLevelFollowsTheSizeTheLongerSideAndTheRate(int width, int height, int fps, int tenths) {
    assertThat(H264Level.needed(width, height, fps).tenths()).isEqualTo(tenths);
  }

  @Test
  void theFileAndItsStreamBothNameTheLevel(@TempDir Path folder) throws IOException {
    GdxNativesLoader.load();
    Pixmap frame = new Pixmap(1920, 1080, Pixmap.Format.RGBA8888);
    Path file = folder.resolve("film.mp4");

    AtomicFile.fill(
        file,
        channel -> {
          VideoEncoder encoder = new Mp4Encoder(channel, 1920, 1080, 60);
          encoder.add(frame);
          encoder.finish();
        });
    frame.dispose();

    String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
    int box = bytes.lastIndexOf("avcC") + 4;
    assertThat((int) bytes.charAt(box + 3)).as("in the container").isEqualTo(42);
    assertThat((int) bytes.charAt(box + 11)).as("in the sequence's parameters").isEqualTo(42);
  }
}
