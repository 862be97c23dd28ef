package org.ribosomemuseum.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class LongCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ribosome --preset realistic",
        "birth-death --preset dividing",
        "bursting",
        "switch --preset changing"
      })
  void anyNumberOfThreadsWritesTheSameBytes(String model) throws IOException {
    Set<String> outputs = new HashSet<>();
    for (int threads : new int[] {1, 2, 5}) {
      Path file = folder.resolve(threads + ".csv");
      Outcome outcome =
          Outcome.of(
              "run "
                  + model
                  + " --until 120 --every 7 --runs 300 --seed 3 --json --threads "
                  + threads,
              "--out",
              file.toString());
      outputs.add(outcome.json() + Files.readString(file));
    }

    assertThat(outputs).hasSize(1);
  }

  @Test
  void progressRubsItselfOutAndThenStaysSilent() {
    StringWriter err = new StringWriter();
    ProgressLine progress = new ProgressLine(new PrintWriter(err));

    progress.setShare(0.425);
    progress.show();
    progress.end();
    progress.show();

    assertThat(err.toString()).matches("\rWorking: 42% [^\r]*\r +\r");
  }

  @Test
  void aCrashLeavesALogAndOneReadableLine() {
    StringWriter err = new StringWriter();
    CommandLine command = new CommandLine(new RootCommand());
    command.addSubcommand(
        new ReproduceCommand(
            seed -> {
              throw new StackOverflowError("unforeseen");
            }));

    int code =
        RootCommand.configured(command)
            .setErr(new PrintWriter(err))
            .execute("reproduce", "--out=" + folder, "--data=" + folder);

    assertThat(code).isEqualTo(1);
    assertThat(err.toString()).hasLineCount(1).contains(folder.resolve("crash.log").toString());
    assertThat(folder.resolve("crash.log"))
        .content()
        .contains("unforeseen", "ReproduceCommand", "Java ");
  }
}
