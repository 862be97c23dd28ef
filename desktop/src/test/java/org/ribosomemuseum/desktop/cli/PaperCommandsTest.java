package org.ribosomemuseum.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.desktop.paper.Comparison;
import org.ribosomemuseum.desktop.paper.PaperSection;
import picocli.CommandLine;

/** The commands for the small systems, trajectories, counts and the paper. */
@Tag("slow")
class PaperCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "birth-death --preset large, 800, 800",
    "bursting --preset golding, 16.7755, 76.7329",
    "double-well --set tau=3, 0.5, 0.25"
  })
  void solveGivesTheMeanAndVariance(String model, double mean, double variance) throws IOException {
    JsonNode steady = Outcome.of("solve " + model + " --json").json();

    assertThat(steady.get("mean").asDouble()).isCloseTo(mean, within(1e-4));
    assertThat(steady.get("variance").asDouble()).isCloseTo(variance, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"double-well", "random-walk", "birth-death", "bursting", "switch"})
  void aRunItsGridItsEventsAndTheirReplayAllAgree(String model) throws IOException {
    String run = "run " + model + " --until 300 --seed 3 --json";
    Path events = folder.resolve("events.csv");
    Path grid = folder.resolve("grid.csv");
    JsonNode plain = Outcome.of(run).json();
    long last = plain.at("/final/n/mean").asLong();

    assertThat(Outcome.of(run, "--out=" + events).json()).isEqualTo(plain);
    assertThat(Outcome.of(run, "--every=100", "--out=" + grid).json()).isEqualTo(plain);
    assertThat(Files.readAllLines(grid))
        .hasSize(5)
        .last()
        .asString()
        .matches("300," + last + "(,[01])?");
    JsonNode replayed = Outcome.of("replay --json", events.toString()).json();
    assertThat(replayed.get("events").asLong())
        .isPositive()
        .isEqualTo(plain.get("events").asLong());
    assertThat(replayed.get("state").asLong()).isEqualTo(last);
  }

  @Test
  void theRibosomesFileHoldsTheRunThatIsReported() throws IOException {
    Path events = folder.resolve("events.csv");
    JsonNode run = Outcome.of("run ribosome --chain 100 --seed 1 --json", "--out=" + events).json();

    assertThat(Files.readAllLines(events))
        .hasSize(run.get("events").asInt() + 3)
        .last()
        .isEqualTo(run.get("time").asDouble() + ",end,empty,100," + run.get("wrong"));
  }

  @Test
  void replayRefusesAnImpossibleRowByNumber() throws IOException {
    Path table = Files.writeString(folder.resolve("mine.csv"), "time,state\n0,1\n1,0\n2,-1\n");
    Outcome outcome = Outcome.of("replay --model birth-death", table.toString());

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains("row 4", "negative");
  }

  @Test
  void fitReportsTheCellsThatWereAskedForAndTheBlanks() throws IOException {
    Path counts =
        Files.writeString(
            folder.resolve("cells.csv"),
            "Strain;Copies\nwt;0\nwt;1\nko;5\nwt;\nwt;30\nko;6\nwt;9\n");
    Outcome wild = Outcome.of("fit --column copies --where strain=WT --json", counts.toString());

    assertThat(wild.err()).contains("1 blank cell, in row 5");
    assertThat(wild.json().get("cells").asInt()).isEqualTo(4);
    assertThat(wild.json().get("mean").asDouble()).isEqualTo(10);
    assertThat(wild.json().get("fano").asDouble()).isCloseTo(19.4, within(1e-9));
    assertThat(wild.json().get("best").asText()).isEqualTo("bursty");
    assertThat(
            Outcome.of("fit --where strain=ko --json", counts.toString())
                .json()
                .get("best")
                .asText())
        .isEqualTo("poisson");
  }

  /** A right simulator disagrees for about one seed in 1,000. */
  @Test
  void reproduceWritesOnePageOnWhichEverythingAgrees() throws IOException {
    Outcome outcome = Outcome.of("reproduce", "--out=" + folder.resolve("new folder"));
    String page = Files.readString(folder.resolve("new folder/index.html"));

    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(page.split("<figure>", -1)).hasSize(1 + 4 + 3 + 1 + 3 + 2);
    assertThat(page)
        .contains("49 of 1000", "16.776", "0.043019", "0.46184")
        .doesNotContain("class=\"bad\"", "src=", "href=");
  }

  @Test
  void reproduceFailsWhenSimulatedAndExactDisagree() {
    PaperSection wrong =
        new PaperSection(
            "bursts",
            List.of(),
            List.of(new Comparison("a <biased> mean", "", 10.8, 0.02, 10.538)));
    StringWriter err = new StringWriter();
    CommandLine command = new CommandLine(new RootCommand());
    command.getCommandSpec().removeSubcommand("reproduce");
    command.addSubcommand(new ReproduceCommand(seed -> List.of(wrong)));

    int code =
        RootCommand.configured(command)
            .setOut(new PrintWriter(new StringWriter()))
            .setErr(new PrintWriter(err))
            .execute("reproduce", "--out=" + folder);

    assertThat(code).isEqualTo(1);
    assertThat(err.toString()).contains("a <biased> mean");
    assertThat(folder.resolve("index.html"))
        .content()
        .contains("a &lt;biased&gt; mean", "class=\"bad\"");
  }
}
