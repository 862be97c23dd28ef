package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OnVirtualDisplay
class FullScreenIT {
  @Test
  void f11WorksEvenWhileTypingButNotAtTheStand(@TempDir Path data) throws Exception {
    try (WindowDriver player = new WindowDriver(1024, 600, data)) {
      player.click("title.stand");
      player.click("field.stand.pin");
      player.send("key", "F11");
      waitForWidth(player, 1920);
      player.look("full-screen");

      player.send("key", "Escape");
      player.click("stand.open");
      player.waitFor("kiosk.play");
      player.send("key", "F11");
      assertThat(player.<Boolean>read(stage -> Gdx.graphics.isFullscreen())).isTrue();

      player.send("key", "ctrl+shift+k");
      player.click("kiosk.desk.leave");
      player.waitFor("title.play");
      assertThat(player.<Boolean>read(stage -> Gdx.graphics.isFullscreen())).isTrue();
      player.send("key", "F11");
      waitForWidth(player, 1024);
    }
  }

  private static void waitForWidth(WindowDriver player, int width) throws Exception {
    player.waitUntil(
        "a width of " + width, () -> player.read(stage -> Gdx.graphics.getWidth() == width));
  }
}
