package org.ribosomemuseum.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.game.contest.Archive;
import org.ribosomemuseum.game.contest.Contest;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.storage.DataFolder;

class HostCommandTest {
  @TempDir Path data;

  @ParameterizedTest
  @CsvSource({
    "--port 70000, --port",
    "--bind my-laptop, IP address",
    "--bind 1.2.3, IP address",
    "--minutes 0, minutes",
    "--teams 1, teams",
    "--rounds quik, Did you mean",
    "--level switch-3, cannot be a round",
    "--rounds quick --level 4, only once"
  })
  void aBadOptionIsNamedBeforeAnythingIsOpened(String options, String words) {
    Outcome outcome = Outcome.of("host --headless " + options, "--data=" + data);

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains(words);
    assertThat(data).isEmptyDirectory();
  }

  @Test
  void aClassThatIsOpenElsewhereIsLeftToItsHost() {
    try (Contest open = new Archive(new DataFolder(data)).create(Plan.usual())) {
      Outcome outcome = Outcome.of("host --headless --bind 127.0.0.1 --port 0", "--data=" + data);

      assertThat(outcome.code()).isEqualTo(1);
      assertThat(outcome.err()).hasLineCount(1).contains(open.id(), "open in another");
    }
  }
}
