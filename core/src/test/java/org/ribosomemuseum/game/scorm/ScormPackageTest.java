package org.ribosomemuseum.game.scorm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.LevelCatalog;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.app.LevelKinds;

class ScormPackageTest {
  private static final LevelCatalog CATALOG = LevelKinds.CATALOG;
  private static final Assignment SET = Assignment.parse("1;Week+3;0;museum-4,build-1", CATALOG);

  @Test
  void anAssignmentOfVersionOneIsRead() {
    Assignment read = Assignment.parse("1;Semana+3%3A+ni%C3%B1os;7;museum-4/7,waiting-1", CATALOG);
    assertThat(read.title()).isEqualTo("Semana 3: niños");
    assertThat(read.levels()).extracting(Challenge::key).containsExactly("museum-4/7", "waiting-1");
  }

  @Test
  void aFaultyAssignmentNamesItsCause() {
    for (String text : List.of("", "1;;0", "1;%z;0;museum-4", "1;;0;map", "1;;0;")) {
      assertThatThrownBy(() -> Assignment.parse(text, CATALOG))
          .hasMessage(Texts.get("error.homework.damaged"));
    }
    assertThatThrownBy(() -> Assignment.parse("2;x", CATALOG))
        .hasMessage(Texts.get("error.homework.newer"));
  }

  @Test
  void itWaitsForTheSiteAndZipsALittleInEachSlice() {
    byte[] page = "<meta name=\"homework\" content=\"\" />".getBytes(StandardCharsets.UTF_8);
    Map<String, byte[]> files =
        Map.of("index.html", page, "game.wasm", new byte[100 * ZipJob.SLICE_BYTES]);
    int[] waits = {50};
    Job<byte[]> job =
        ScormPackage.make(SET, () -> --waits[0] > 0 ? Optional.empty() : Optional.of(files));
    int slices = 1;
    while (job.step().isEmpty()) {
      slices++;
    }
    assertThat(slices).isBetween(150, 170);
  }

  @Test
  void aPageWithNoPlaceForHomeworkIsRefused() {
    Job<byte[]> job = ScormPackage.make(SET, Job.whole(() -> Map.of("index.html", new byte[9])));
    assertThatThrownBy(job::finish).hasMessage(Texts.get("error.homework.page"));
  }
}
