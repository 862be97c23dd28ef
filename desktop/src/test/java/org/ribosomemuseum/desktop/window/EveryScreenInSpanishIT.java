package org.ribosomemuseum.desktop.window;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A class of its own, so that it runs beside {@link EveryScreenIT}. */
@OffScreen
class EveryScreenInSpanishIT {
  @ParameterizedTest
  @CsvSource({
    "1024, 600, es, 100, POINTER",
    "1280, 720, es, 100, KEYBOARD",
    "3840, 2160, es, 100, POINTER",
    "1280, 720, es, 150, KEYBOARD",
    "844, 390, es, 100, POINTER",
  })
  void readsWell(
      int width,
      int height,
      String tag,
      int percent,
      OffscreenDriver.Hands hands,
      @TempDir Path data)
      throws Exception {
    EveryScreenIT.check(width, height, tag, percent, hands, data);
  }
}
