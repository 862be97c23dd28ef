package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstructorIT {
  @Test
  void makesSavesDropsAndPlaysALevel(@TempDir Path data) throws Exception {
    try (WindowDriver player = new WindowDriver(1280, 720, data)) {
      player.click("title.sandbox");
      player.click("sandbox.make");
      player.enter("field.title", "Week \"3\" {0}");
      player.enter("field.min_speed", "9999");
      player.waitForWords("impossible");
      player.enter("field.min_speed", "0,1");
      player.waitForWords("Par: 4.3");
      assertThat(player.layoutFaults()).isEmpty();
      player.click("maker.play");
      player.waitFor("slider.door");
      assertThat(player.words()).contains("Week \"3\" {0}", "at least 0.1 residues a minute");
      player.click("level.score");
      assertThat(player.stars()).isZero();
      String code = player.label("result.code").split(" ", -1)[2];
      player.click("result.finish");

      player.enter("field.code", code.toLowerCase(Locale.ROOT));
      assertThat(player.stars()).isZero();
      assertThat(player.words()).contains("Week");

      Path saved = data.resolve("levels/level-week-3-0.toml");
      Path dropped = data.resolve("dropped.toml");
      Files.writeString(dropped, Files.readString(saved).replace("min_speed", "min_sped"));
      player.drop(dropped);
      assertThat(player.words()).containsPattern("dropped.toml, line \\d+: .*Did you mean");
      player.click("notice.ok");
      Files.writeString(
          dropped, Files.readString(saved).replace("min_speed = 0.1", "min_speed = 1e6"));
      player.drop(dropped);
      player.waitForWords("impossible");
      player.click("notice.ok");
      Files.writeString(dropped, Files.readString(saved).replace("variant = 0", "variant = 2027"));
      player.drop(dropped);
      player.waitForWords("(variant 2027)");
      player.click("back");
      player.enter("field.variant", "31");
      player.drop(dropped);
      player.waitForWords("(variant 31)");
    }
  }
}
