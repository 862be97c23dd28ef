package org.ribosomemuseum.game.challenge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.game.homework.AnswerSheet;
import org.ribosomemuseum.game.homework.CodeReader;
import org.ribosomemuseum.game.homework.Grader;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.progress.Profiles;
import org.ribosomemuseum.game.puzzle.PuzzleChallenge;
import org.ribosomemuseum.game.puzzle.Puzzles;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.simulation.jobs.FrameJobRunner;
import org.ribosomemuseum.text.Texts;

/** A kind of level that the game has never heard of gets all of this from the interface alone. */
class NewKindOfLevelTest {
  private static final LightsChallenge LEVEL = new LightsChallenge("lights-1");
  private static final BitSet TWO_STARS = LightsChallenge.everyThird(99);

  private final LevelCatalog catalog =
      new LevelCatalog(
          List.of(
              new LevelCatalog.Page("chance", PuzzleChallenge::bundled, List.of()),
              new LevelCatalog.Page(
                  "lights", () -> List.of(LEVEL, new LightsChallenge("lights-2")), List.of())));
  private final List<String> reported = new ArrayList<>();

  @TempDir Path folder;

  private Profile profile() {
    return new Profiles(new DataFolder(folder), reported::add).current();
  }

  @Test
  void itIsNumberedAfterTheOthersAndLeadsOn() {
    assertThat(catalog.find(String.valueOf(Puzzles.all().size() + 1))).isSameAs(LEVEL);
    assertThat(catalog.find("Lights_1")).isSameAs(LEVEL);
    Challenge<?> second = catalog.after(LEVEL).orElseThrow();
    assertThat(List.of(second.chapter(), second.number())).containsExactly("lights", 2);
    assertThat(catalog.after(second)).isEmpty();
    assertThat(catalog.wings()).last().extracting(LevelCatalog.Page::id).isEqualTo("lights");
  }

  @Test
  void itsTriesAreScoredOnceAndOutliveTheGame() {
    ChallengeAttempt<BitSet> attempt =
        new ChallengeAttempt<>(LEVEL, List.of(), new FrameJobRunner());
    attempt.goTo(TWO_STARS);
    assertThat(attempt.score()).isTrue();
    attempt.goTo(LightsChallenge.everyThird(99));
    assertThat(attempt.score()).isFalse();
    profile().record(LEVEL, attempt.current(), attempt.stars(attempt.current()));

    assertThat(profile().stars(LEVEL)).isEqualTo(2);
    assertThat(profile().tries(LEVEL)).containsExactly(TWO_STARS);
    assertThat(reported).isEmpty();
  }

  @Test
  void aSavedTryOfFormatTwoOpens() throws IOException {
    Path guest = Files.createDirectories(folder.resolve("players/p-"));
    Files.copy(Path.of("src/test/resources/formats/try-2.json"), guest.resolve("1.json"));
    assertThat(profile().tries(LEVEL)).containsExactly(LightsChallenge.everyThird(7));
    assertThat(reported).isEmpty();
  }

  @Test
  void itsLongCodeIsReadBackAndGradedInsideASentence() {
    CodeReader known = new CodeReader(catalog.all());
    String code = SolutionCode.of(LEVEL, TWO_STARS).orElseThrow();
    assertThat(known.read(code.toLowerCase(Locale.ROOT)))
        .isEqualTo(new Submission<>(LEVEL, TWO_STARS));
    assertThatThrownBy(() -> new CodeReader(PuzzleChallenge.bundled()).read(code))
        .hasMessage(Texts.get("error.code.level"));

    AnswerSheet sheet =
        new AnswerSheet(
            List.of("name", "code"),
            List.of(List.of("Ana", "Mine is " + code + " at last")),
            List.of(1),
            0);
    assertThat(new Grader(known, OptionalInt.empty(), ',').grade(sheet).lines())
        .last()
        .asString()
        .endsWith(",lights-1,0,2,,0.01,,,,,\"" + TWO_STARS + "\",");
  }
}
