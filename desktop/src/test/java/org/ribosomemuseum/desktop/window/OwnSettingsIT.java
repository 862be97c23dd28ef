package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.game.storage.DataFolder;

class OwnSettingsIT {
  @Test
  void realKeysAloneChangeTheSettingsWhichLast(@TempDir Path data) throws Exception {
    try (WindowDriver player = new WindowDriver(1024, 600, data)) {
      player.send("key", "shift+Tab", "shift+Tab", "Return");
      player.waitForWords("Text size");
      player.send("key", "Tab", "Tab", "Tab", "space");
      player.waitForWords("Tamaño del texto");
      player.send("key", "Tab", "Tab", "Tab", "Return");
      player.send("key", "m", "Escape");
      player.send("key", "Return");
      player.waitFor("raincoats.go");
      player.look("large-level");
    }
    Settings saved = Settings.open(new DataFolder(data));
    assertThat(saved.textPercent()).isEqualTo(150);
    assertThat(saved.isOn(Settings.Switch.SOUND)).isFalse();

    try (WindowDriver player = new WindowDriver(1024, 600, data)) {
      player.click("title.sandbox");
      player.enter("field.mhc", "1,250");
      player.waitUntil("a caption", () -> player.words().contains("Un ARNt"));
      assertThat(player.words()).doesNotContain("1250");
      player.enter("field.mhc", "1.250");
      player.waitForWords("1250");

      player.click("preset.classic");
      player.send("click", "--repeat", "20", "--delay", "1", "5");
      float top =
          player.read(
              stage ->
                  LayoutChecks.box(stage.getRoot().findActor("preset.classic"), 0).y
                      - stage.getHeight());
      assertThat(top).as("the wheel has scrolled the panel").isPositive();
    }
  }
}
