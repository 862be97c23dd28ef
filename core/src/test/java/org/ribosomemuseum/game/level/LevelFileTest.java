package org.ribosomemuseum.game.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.text.BadInputException;

class LevelFileTest {
  @TempDir Path folder;

  static String sample() throws IOException {
    try (InputStream in = LevelFileTest.class.getResourceAsStream("/formats/level-1.toml")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void theSampleOfFormatOneOpensWhole() throws IOException {
    Level level = read(sample());
    assertThat(level.text("title")).isEqualTo("Café crowd");
    assertThat(level.text("goal"))
        .isEqualTo(
            "Fewest wrong tickets, with at least 4.5 tickets a minute and at most 3 coins each.");
    assertThat(level.knobs())
        .containsExactly(Knob.of(Control.DOOR, 0.02, 20, 8), Knob.of(Control.TICKET, 0.02, 20, 8));
    assertThat(level.base().crowd()).isEqualTo(2);
    assertThat(level.presentation().prediction().orElseThrow().turned()).containsEntry("door", 0.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void readsAnyEncodingWithOrWithoutItsMark(String encoding) throws IOException {
    for (String mark :
        encoding.startsWith("UTF-32")
            ? List.of("\uFEFF")
            : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
      Path file =
          Files.write(
              folder.resolve("a.toml"), (mark + sample().replace("\n", "\r\n")).getBytes(encoding));
      assertSame(LevelFile.read(file), read(sample()));
    }
  }

  @Test
  void readsLetterCaseDecimalCommasAndCurlyQuotes() throws IOException {
    String untidy =
        sample()
            .replace("[knobs]", "[Knobs]")
            .replace("min_speed = 4.5", "MIN_SPEED = 4,5")
            .replace("0.02", "0,02")
            .replace("\"error\"", "“Error”");
    assertSame(read(untidy), read(sample()));
  }

  @Test
  void aStrayByteSpoilsNothingAndAnUncertainCodePageIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("a.toml"), sample().replace("Café", "Çà été"));
    Files.write(file, "# Zoë".getBytes("windows-1252"), StandardOpenOption.APPEND);
    assertThat(LevelFile.read(file).text("title")).isEqualTo("Çà été crowd");
    Files.write(file, sample().replace("Café", "Музей").getBytes("windows-1251"));
    assertThatThrownBy(() -> LevelFile.read(file))
        .hasMessageContaining("line 5")
        .hasMessageContaining("UTF-8");
  }

  @Test
  void whatIsWrittenReadsBackTheSame() throws IOException {
    List<Level> levels =
        new ArrayList<>(
            Campaign.levels().stream()
                .filter(each -> each.presentation().prediction().isEmpty())
                .toList());
    levels.add(read(sample()).varied(77));
    for (Level level : levels) {
      assertSame(read(LevelWriter.toToml(level)), level);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "format = 1|format = 2|format 2",
        "goal = \"error\"|goal = \"eror\"|Did you mean \"error\"",
        "goal = \"error\"|goal = error|not valid TOML",
        "crowd = 2|crowd = -2|negative",
        "crowd = 2|crowd = inf|finite",
        "crowd = 2|crowd = true|must be a number",
        "crowd = 2|crod = 2|Did you mean \"crowd\"",
        "max_gtp = 3|max_error = 12|between 0 and 1",
        "max_gtp = 3|MIN_SPEED = 3|twice",
        "door = { min = 0.02|door = { min = 30|below its max",
        "door = { min = 0.02|door = { min = 0|must be from",
        "door = { min = 0.02|door = { min = 9|from 9 to 20",
        "door = { min = 0.02,|door = {|\"min\" is missing",
        "title = \"|title = \"Far too long a title for the room that there is |room for 40"
      })
  void aFaultIsNamedWithItsLine(String good, String bad, String cause) throws IOException {
    long line = sample().lines().takeWhile(each -> !each.contains(good)).count() + 1;
    String faulty = sample().replace(good, bad);
    assertThatThrownBy(() -> read(faulty))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line " + line + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void refusesWhatIsTooLargeTooDeepOrImpossible() throws IOException {
    assertThatThrownBy(() -> read("#".repeat(70_000))).hasMessageContaining("64 KB");
    assertThatThrownBy(() -> read("a = " + "[".repeat(30_000))).hasMessageContaining("brackets");
    Level impossible = read(sample().replace("4.5", "4500"));
    assertThatThrownBy(() -> Par.of(impossible)).hasMessageContaining("impossible");
  }

  /** Any exception but the expected one is a real fault, so there are no false alarms. */
  @Test
  void aMangledFileIsReadOrRefusedButNeverCrashes() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    String junk = "[]{}=\",.'#\\\n-e0 9";
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      StringBuilder text = new StringBuilder(sample());
      int at = random.nextInt(text.length());
      text.replace(
          at, at + random.nextInt(4), String.valueOf(junk.charAt(random.nextInt(junk.length()))));
      try {
        read(text.toString());
      } catch (BadInputException e) {
        assertThat(e.getMessage()).hasLineCount(1).contains("line");
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 599);
  }

  @Test
  void theShelfNeverSavesOverAnotherLevel() throws IOException {
    Shelf shelf = new Shelf(new DataFolder(folder));
    Level level = read(sample());
    Path first = shelf.save(level);
    assertThat(shelf.save(level)).isEqualTo(first).hasFileName("level-cafe-crowd.toml");
    assertThat(shelf.save(level.varied(3))).isNotEqualTo(first);
    assertThat(LevelFile.read(first).variant()).isZero();
  }

  private Level read(String text) throws IOException {
    return LevelFile.read(Files.writeString(folder.resolve("level.toml"), text));
  }

  private static void assertSame(Level actual, Level expected) {
    assertThat(actual.base().values()).isEqualTo(expected.base().values());
    assertThat(actual.plainRules().fingerprint()).isEqualTo(expected.plainRules().fingerprint());
    assertThat(actual.limits()).isEqualTo(expected.limits());
    assertThat(actual.presentation()).isEqualTo(expected.presentation());
  }
}
