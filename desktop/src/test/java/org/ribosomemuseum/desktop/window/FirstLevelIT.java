package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FirstLevelIT {
  @Test
  void aNewcomerPlaysLevelOneByPointer() throws Exception {
    try (Player player = new Player(1280, 720)) {
      player.click("title.play");
      assertThat(player.sees("coach")).isTrue();
      player.drag("slider.ticket", 0.05);
      player.click("pace.fast");
      player.click("level.score");
      assertThat(player.stars()).isZero();
      assertThat(player.words()).contains("Too slow", "gave up first");

      player.click("result.again");
      assertThat(player.sees("coach")).isFalse();
      player.drag("slider.ticket", 0.37);
      player.click("level.score");
      assertThat(player.stars()).isEqualTo(3);

      player.click("result.next");
      assertThat(player.words()).contains("2 · The wall");
    }
  }
}
