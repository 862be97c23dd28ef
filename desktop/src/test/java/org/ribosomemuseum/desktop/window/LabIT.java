package org.ribosomemuseum.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.game.lab.Protocol;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.widget.GlossaryTerms;

class LabIT {
  @TempDir Path data;

  @Test
  void theSandboxesTheHoodSavingReplayAndFittingWorkByHand() throws Exception {
    try (WindowDriver player = new WindowDriver(1024, 600, data)) {
      player.click("title.levels");
      player.click("map.chance");
      for (SmallSystem system : SmallSystem.values()) {
        tour(player, system);
      }
      player.click("model.bursting");
      readGlossary(player);
      saveAPlot(player);
      fitCounts(player);
      saveAndReplay(player);
      replayAFaultyTable(player);
    }
  }

  private static void tour(WindowDriver player, SmallSystem system) throws Exception {
    player.click("model." + Texts.keyOf(system));
    for (String preset : system.presets()) {
      player.click("preset." + preset);
      for (int size :
          Protocol.sizes(system).size() > 1 ? Protocol.sizes(system) : List.<Integer>of()) {
        player.click("size." + size);
      }
      player.click("pace.fast");
      assertThat(player.layoutFaults()).as(preset).isEmpty();
    }
    player.click("hood.open");
    for (int phase = 0; phase < 4; phase++) {
      assertThat(player.label("hood.next")).isEqualTo(Texts.get("hood.next." + phase));
      player.click("hood.next");
    }
    assertThat(player.layoutFaults()).isEmpty();
    player.click("hood.close");
    player.click("back");
  }

  private static void readGlossary(WindowDriver player) throws Exception {
    player.click("glossary.open");
    for (String term : GlossaryTerms.CHANCE) {
      player.click("term." + term);
      assertThat(player.layoutFaults()).as(term).isEmpty();
    }
    player.send("key", "Escape");
  }

  private void saveAPlot(WindowDriver player) throws Exception {
    player.click("save.bursting-mean-course");
    player.waitForWords("bursting-mean-course-1.png");
    player.click("notice.ok");
    BufferedImage picture =
        ImageIO.read(data.resolve("exports/bursting-mean-course-1.png").toFile());

    assertThat(
            IntStream.of(
                    picture.getRGB(
                        0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                .distinct()
                .count())
        .isGreaterThan(100);
    assertThat(data.resolve("exports/bursting-mean-course-1.csv"))
        .content()
        .contains("series,Time (min),", "\nsimulated,0,0", "\nexact,0,0", "\nreal E. coli,");
  }

  private void fitCounts(WindowDriver player) throws Exception {
    player.drop(
        Files.writeString(
            data.resolve("cells.csv"), "strain;mRNA\nwt;0\nwt;1\nko;5\nwt;\nwt;30\nko;6\nwt;9\n"));
    player.waitForWords(Texts.get("fit.best.bursty"));
    assertThat(player.words()).contains("1 blank cell");
    assertThat(player.layoutFaults()).isEmpty();
    player.click("choice.ko");
    assertThat(player.words()).contains(Texts.get("fit.best.poisson"));
    player.click("back");
  }

  private void saveAndReplay(WindowDriver player) throws Exception {
    player.click("preset.rare");
    player.click("pace.fast");
    player.waitForWords(Texts.get("lab.settled"));
    player.click("events.save");
    player.waitForWords("bursting-events-1.csv");
    player.click("notice.ok");
    Path file = data.resolve("exports/bursting-events-1.csv");
    player.drop(file);
    player.click("slider.scrub");
    player.click("pause");
    player.drag("slider.scrub", 1);
    player.waitForWords("· " + Numbers.count(Files.readAllLines(file).size() - 3L) + " events");
    assertThat(player.layoutFaults()).isEmpty();
  }

  private void replayAFaultyTable(WindowDriver player) throws Exception {
    player.drop(Files.writeString(data.resolve("mine.csv"), "time,state\n0,3\n1,4\n2,5\n3,7\n"));
    player.waitForWords("mine.csv, row 5: No single event leads from n = 5 to n = 7");
    player.click("notice.ok");
    assertThat(player.layoutFaults()).isEmpty();
  }
}
