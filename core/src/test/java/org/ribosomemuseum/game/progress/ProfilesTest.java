package org.ribosomemuseum.game.progress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.game.storage.AtomicFile;
import org.ribosomemuseum.game.storage.DataFolder;

class ProfilesTest {
  private static final Level ONE = Campaign.find("museum-1");
  private static final Level FOUR = Campaign.find("museum-4");
  private static final Try WALL_BEATER = new Try(FOUR, new double[] {0.5, 0.5});

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"José", "李", "../up", "CON", "a.b*c/d\\e:", "100% +"})
  void anyNameKeepsItsOwnStars(String name) {
    open().enter(name).record(WALL_BEATER, 2);
    Profiles again = open();
    assertThat(again.current().name()).isEqualTo(name);
    assertThat(again.enter(" " + name.toUpperCase(Locale.ROOT)).stars(FOUR)).isEqualTo(2);
    assertThat(again.choose(Profiles.GUEST).stars(FOUR)).isZero();
    assertThat(again.names()).containsExactly(name);
    assertThat(notices).isEmpty();
  }

  @Test
  void twoCopiesKeepEachOthersStars() {
    Profile one = open().current();
    Profile other = open().current();
    one.record(WALL_BEATER, 3);
    other.record(new Try(ONE, ONE.startValues()), 1);
    other.record(WALL_BEATER.with(0, 9), 0);
    one.refresh();
    for (Profile profile : List.of(one, open().current())) {
      assertThat(List.of(profile.stars(FOUR), profile.stars(ONE))).containsExactly(3, 1);
      assertThat(profile.tries(FOUR)).hasSize(2);
    }
  }

  @Test
  void aDamagedFileIsSetAsideAndReportedAndANewerOneLeftAlone() throws IOException {
    open().current().record(WALL_BEATER, 2);
    Path guest = folder.resolve("players/p-");
    Files.writeString(guest.resolve("1.json"), "{\"format\":1,\"lev");
    Path newer =
        Files.writeString(
            guest.resolve("2.json"), "{\"format\":" + (SavedTryFiles.FORMAT + 1) + "}");
    assertThat(open().current().stars(FOUR)).isEqualTo(2);
    assertThat(DataFolder.list(guest, ".damaged"))
        .singleElement()
        .satisfies(file -> assertThat(file).hasContent("{\"format\":1,\"lev"));
    assertThat(newer).exists();
    assertThat(notices)
        .satisfiesExactly(
            first -> assertThat(first).contains("set aside"),
            second -> assertThat(second).contains("newer"));
  }

  @Test
  void aSaveThatStopsHalfwayIsNeverSeen() throws IOException {
    open().current().record(WALL_BEATER, 2);
    Path target = folder.resolve("players/p-/9.json");
    AtomicFile.Content dying =
        stream -> {
          stream.write("{\"format\":1,".getBytes(StandardCharsets.UTF_8));
          // What the next launch would find if the process were killed now.
          assertThat(open().current().stars(FOUR)).isEqualTo(2);
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> AtomicFile.write(target, dying)).hasMessage("disk full");
    assertThat(target).doesNotExist();
    assertThat(notices).isEmpty();
  }

  @Test
  void whereNothingCanBeSavedPlayGoesOnWithOneNotice() throws IOException {
    Profiles profiles =
        new Profiles(new DataFolder(Files.createFile(folder.resolve("file"))), notices::add);
    profiles.enter("Ada").record(WALL_BEATER, 3);
    profiles.choose(Profiles.GUEST);
    assertThat(profiles.enter("ada").stars(FOUR)).isEqualTo(3);
    assertThat(notices).singleElement().asString().contains("nothing can be saved");
  }

  @Test
  void theWallIsBeatenForTheFirstTimeOnlyOnce() {
    assertThat(open().current().record(new Try(FOUR, FOUR.startValues()), 0)).isFalse();
    assertThat(open().current().record(WALL_BEATER, 1)).isTrue();
    assertThat(open().current().record(WALL_BEATER.with(0, 0.4), 1)).isFalse();
  }

  @Test
  void theSampleOfFormatOneOpensWhole() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/formats/try-1.json")) {
      Files.copy(
          in, Files.createDirectories(folder.resolve("players/p-Jos%C3%A9")).resolve("1.json"));
    }
    Profile profile = open().enter("José");
    assertThat(profile.stars(FOUR)).isEqualTo(2);
    assertThat(profile.tries(FOUR).get(0).values()).containsExactly(0.5, 0.55);
    assertThat(profile.record(WALL_BEATER, 1)).isFalse();
  }

  private Profiles open() {
    return new Profiles(new DataFolder(folder), notices::add);
  }
}
