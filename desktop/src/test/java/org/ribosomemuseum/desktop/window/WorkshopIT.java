package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkshopIT {
  @Test
  void aNetRateIsWarnedOfAndSplitWithOneTap(@TempDir Path data) throws Exception {
    try (WindowDriver player = new WindowDriver(1024, 600, data)) {
      player.click("title.workshop");
      player.click("editor");
      player.send("key", "ctrl+a");
      player.send("type", "--", "A = 90; A -> B; 2*(A - B)");
      player.waitForWords("has a net rate");
      player.look("workshop-net-rate");

      player.click("workshop.split");
      Path saved = data.resolve("workshop/first-1.ant");
      player.waitUntil(
          "two reactions",
          () ->
              Files.exists(saved)
                  && Files.readString(saved).equals("A = 90; A -> B; 2*A\nB -> A; 2*B"));
      assertThat(player.sees("workshop.split")).isFalse();
    }
  }

  @Test
  void aStudentWritesMendsSlidesSavesAndReplaysAModel(@TempDir Path data) throws Exception {
    Path saved = data.resolve("workshop/first-1.ant");
    try (WindowDriver player = new WindowDriver(1024, 600, data)) {
      player.click("title.workshop");
      player.click("editor");
      player.send("key", "ctrl+a");
      player.send("type", "--", "M -> N; k*M");
      player.waitForWords("Line 1, column 9: k has no value");
      assertThat(player.sees("reading.A")).as("the last good model runs on").isTrue();

      player.send("key", "Return");
      player.send("type", "--", "k = 2; M = 99");
      player.send("key", "BackSpace", "shift+Home", "ctrl+x", "Up", "Home", "ctrl+v", "Return");
      player.click("slider.k");
      player.send("key", "End");
      player.waitUntil(
          "the save",
          () ->
              Files.exists(saved)
                  && Files.readString(saved).startsWith("k = 60; M = 9\nM -> N; k*M"));
      player.send("key", "ctrl+z");
      player.waitUntil(
          "the undo", () -> Files.readString(saved).equals("k = 2; M = 9\nM -> N; k*M\n"));
      player.look("workshop");

      player.click("pace.fast");
      player.waitForWords("· 9 events");
      player.click("events.save");
      player.click("notice.ok");
      player.click("workshop.export");
      player.click("notice.ok");
      player.drop(data.resolve("exports/first-1-events-1.csv"));
      player.waitForWords("Replay");
      player.drop(data.resolve("exports/first-1-1.xml"));
      player.waitFor("slider.k");
    }
    try (WindowDriver player = new WindowDriver(1024, 600, data)) {
      player.click("title.workshop");
      player.waitFor("reading.N");
      assertThat(player.words()).contains("Workshop · first-1");
    }
  }
}
