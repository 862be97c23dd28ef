package org.ribosomemuseum.game.progress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.LevelCatalog;
import org.ribosomemuseum.game.challenge.MainPath;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.view.app.LevelKinds;

class PathProgressTest {
  private static final LevelCatalog CATALOG = LevelKinds.CATALOG;

  @TempDir Path folder;

  private Profile profile() {
    return new Profiles(new DataFolder(folder), notice -> fail(notice)).current();
  }

  private static <A> void win(Profile profile, Challenge<A> level) {
    profile.record(level, level.findPar().finish(), 3);
  }

  @Test
  void everyLevelHasOnePlaceOnTheMap() {
    List<String> placed = new ArrayList<>(MainPath.STEPS.subList(1, MainPath.STEPS.size()));
    CATALOG.wings().forEach(wing -> wing.levels().get().forEach(level -> placed.add(level.id())));
    assertThat(placed).containsExactlyInAnyOrderElementsOf(CATALOG.ids());
  }

  @Test
  void releasedLevelsKeepTheirNumbers() {
    assertThat(
            Stream.of("12", "13", "18", "19", "34", "46", "47")
                .map(number -> CATALOG.find(number).id()))
        .containsExactly(
            "museum-12",
            "ribosome-1",
            "ribosome-6",
            "waiting-1",
            "build-1",
            "build-13",
            "museum-13");
    assertThat(Campaign.find("13").id()).isEqualTo("ribosome-1");
  }

  @Test
  void noLevelHandsOverADoorBeforeOneIsBuilt() {
    assertThat(MainPath.STEPS.subList(1, MainPath.STEPS.indexOf("build-3")))
        .map(CATALOG::find)
        .noneMatch(level -> level instanceof LevelChallenge tuned && tuned.level().maxStages() > 0);
  }

  @Test
  void itGoesOnPastASkippedStepAndComesBackToItLast() {
    Profile profile = profile();
    assertThat(new PathProgress(profile, CATALOG, 0).next()).contains(MainPath.RAINCOATS);
    new Milestones(profile.files()).reach(MainPath.RAINCOATS);
    win(profile, CATALOG.find("museum-2"));

    PathProgress reopened = new PathProgress(profile(), CATALOG, 0);
    assertThat(reopened.next()).contains("build-1");
    assertThat(reopened.nextAfter("build-1")).contains("build-2");
    assertThat(reopened.nextAfter(MainPath.LAST)).contains("build-1");
    assertThat(reopened.allStars()).isEqualTo(3);
    assertThat(new PathProgress(profile(), CATALOG, 7).allStars()).isZero();
  }

  @Test
  void aTryWithNoStarIsNeverTheOneThatOpens() {
    Profile profile = profile();
    Level level = Campaign.find("museum-4");
    Try slow = new Try(level, new double[] {0.02, 0.02});
    Try won = new Try(level, new double[] {0.5, 0.5});
    profile.record(slow, 0);
    profile.record(won, 3);
    assertThat(
            PathProgress.errorOf(
                new PathProgress(profile, CATALOG, 0).mostAccurate(level.id()).orElseThrow()))
        .isEqualTo(won.goalValue());
  }

  @Test
  void milestonesOfVersion1OpenAndSurviveAnotherCopyOfTheGame() throws IOException {
    Path file = folder.resolve("players/p-").resolve(Milestones.FILE);
    Files.createDirectories(file.getParent());
    Files.copy(Path.of("src/test/resources/formats/milestones-1.json"), file);
    Milestones one = new Milestones(profile().files());
    new Milestones(profile().files()).reach("guess:museum-7");
    one.reach("guess:museum-9");
    assertThat(
            List.of(
                MainPath.RAINCOATS,
                Milestones.guessIn(CATALOG.find("museum-2")),
                "guess:museum-7",
                "guess:museum-9"))
        .allMatch(new Milestones(profile().files())::has);
    assertThat(one.has("guess:museum-13")).isFalse();
  }
}
