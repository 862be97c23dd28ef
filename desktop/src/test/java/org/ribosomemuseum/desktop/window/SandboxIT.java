package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.text.Texts;

class SandboxIT {
  @Test
  void presetsTypedRatesAndComplaintsInTheSmallestWindow(@TempDir Path data) throws Exception {
    try (WindowDriver player = new WindowDriver(1024, 600, data)) {
      player.click("title.sandbox");
      assertThat(player.words()).contains("exact 4.30%");
      player.enter("field.mhc", "25");
      player.enter("field.kaddC", "4,14");
      assertThat(player.words()).contains("exact 46.2%");

      player.enter("field.mhc", "-3");
      assertThat(player.words()).contains("mhc cannot be negative", "exact 46.2%");
      player.enter("field.kaddC", "0");
      assertThat(player.words()).contains("No residue can ever be added");

      player.click("preset.classic");
      player.click("sandbox.all-rates");
      player.enter("field.kw_off", "47");
      assertThat(player.words()).contains("wrong ×94", "thermodynamics");
      player.click("sandbox.all-rates");

      player.click("preset.classic");
      player.click("view.museum");
      player.click("stages.0");
      assertThat(player.words()).contains("exact 16.9%", "Where each visitor ended");
      assertThat(player.words()).doesNotContain("fewer");

      player.click("preset.realistic");
      player.click("view.ribosome");
      player.enter("field.drive", "0");
      assertThat(player.words())
          .contains("exact 0.00772%", Texts.get("fuel-trap.weak-drive.ribosome", "0.167%"));
      player.click("preset.realistic");
      assertThat(player.words()).doesNotContain("fewer");
      player.click("stages.0");
      assertThat(player.words())
          .contains("exact 0.114%", Texts.get("fuel-trap.no-stage.ribosome", "0.167%"));
    }
  }
}
