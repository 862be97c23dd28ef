package org.ribosomemuseum.game.scorm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.building.BuildLevel;
import org.ribosomemuseum.game.building.BuildRules;
import org.ribosomemuseum.game.building.StarFactors;
import org.ribosomemuseum.game.building.Tray;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.game.progress.Profiles;
import org.ribosomemuseum.game.storage.DataFolder;
import org.ribosomemuseum.simulation.plan.Plot;
import org.ribosomemuseum.simulation.plan.VisitorCrowd;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.app.LevelKinds;

class HomeworkSittingTest {
  private static final String SCORE = "cmi.core.score.raw";
  private static final String STATUS = "cmi.core.lesson_status";
  private static final String SUSPENDED = "cmi.suspend_data";
  private static final BuildChallenge BUILDING = BuildChallenge.bundled().get(0);
  private static final Challenge<?> TUNING = LevelKinds.CATALOG.find("museum-1");
  private static final Challenge<?> GUESS =
      LevelKinds.CATALOG.all().stream().filter(Challenge::isGuess).findFirst().orElseThrow();
  private static final Assignment SET = new Assignment("", 0, List.of(BUILDING, TUNING, GUESS));

  private final Map<String, String> stored = new HashMap<>();
  private final List<String> told = new ArrayList<>();
  private boolean refusing;
  private long millis;
  private int sittings;
  private Profile profile;

  @TempDir Path folder;

  /** Only what is committed outlives it. */
  private Lms lms() {
    Map<String, String> held = new HashMap<>(stored);
    return new Lms() {
      @Override
      public String get(String key) {
        return held.getOrDefault(key, "");
      }

      @Override
      public boolean set(String key, String value) {
        held.put(key, value);
        return true;
      }

      @Override
      public boolean commit() {
        if (!refusing) {
          stored.putAll(held);
        }
        return !refusing;
      }
    };
  }

  private HomeworkSitting sit() {
    profile = new Profiles(new DataFolder(folder.resolve("s" + sittings++)), told::add).current();
    HomeworkSitting sitting =
        new HomeworkSitting(SET, new Gradebook(lms(), () -> millis, told::add), told::add);
    sitting.resume(sitting.scoreEarlierTries().finish(), profile);
    return sitting;
  }

  private static <A> void play(HomeworkSitting sitting, Challenge<A> level, boolean well) {
    A par = level.findPar().finish();
    A answer = well ? par : level.start();
    // Par may lie between two notches, where no player can put a slider.
    for (long code = 0;
        well && (level.pack(answer).isEmpty() || level.stars(answer, par) < 3);
        code++) {
      answer = level.unpack(BigInteger.valueOf(code));
    }
    sitting.record(level, answer, level.stars(answer, par));
  }

  @Test
  void everyTryIsCommittedAndTheBestIsResumed() {
    HomeworkSitting first = sit();
    assertThat(stored)
        .containsEntry(STATUS, "incomplete")
        .containsEntry("cmi.core.exit", "suspend")
        .doesNotContainKey(SCORE);
    play(first, TUNING, true);
    play(first, TUNING, false);
    assertThat(stored)
        .containsEntry(SCORE, "33.33")
        .containsEntry("cmi.core.score.min", "0")
        .containsEntry("cmi.core.score.max", "100");
    millis += 3_725_900;
    first.gradebook().flush();
    assertThat(stored)
        .containsEntry("cmi.core.session_time", "01:02:05")
        .containsEntry(STATUS, "incomplete");

    HomeworkSitting second = sit();
    assertThat(second.stars(TUNING)).isEqualTo(3);
    assertThat(profile.stars(TUNING)).isEqualTo(3);
    play(second, BUILDING, true);
    play(second, GUESS, true);
    assertThat(stored).containsEntry(SCORE, "100").containsEntry(STATUS, "completed");
    assertThat(sit().allStars()).isEqualTo(9);
    assertThat(stored).containsEntry(STATUS, "completed");
    assertThat(told).isEmpty();
  }

  @Test
  void aWrongGuessStands() {
    play(sit(), GUESS, false);
    HomeworkSitting second = sit();
    assertThat(profile.tries(GUESS)).hasSize(1);
    assertThat(second.isDone(GUESS)).isTrue();
    play(second, GUESS, true);
    assertThat(stored).containsEntry(SCORE, "0");
  }

  @Test
  void unreadableDataIsReportedAndTheScoreIsKept() {
    for (String data :
        List.of("rubbish", "2;x:y", "1;museum-1", "1;museum-1:AAAA", "1;museum-1:")) {
      told.clear();
      stored.putAll(Map.of(SUSPENDED, data, SCORE, "66.67"));
      HomeworkSitting sitting = sit();
      assertThat(told).containsExactly(Texts.get("homework.not-resumed"));
      assertThat(stored).containsEntry(SUSPENDED, data);
      play(sitting, BUILDING, true);
      assertThat(stored).containsEntry(SCORE, "66.67");
    }
  }

  @Test
  void aCodeFromAnotherVariantEarnsNothing() {
    String code = SolutionCode.of(BUILDING.varied(3), BUILDING.findPar().finish()).orElseThrow();
    stored.put(SUSPENDED, "1;build-1:" + code);
    assertThat(sit().allStars()).isZero();
    assertThat(told).containsExactly(Texts.get("homework.not-resumed"));
  }

  @Test
  void reviewBrowsingAndNoCreditChangeNothing() {
    play(sit(), BUILDING, true);
    for (Map<String, String> mode :
        List.of(
            Map.of("cmi.core.lesson_mode", "review"),
            Map.of("cmi.core.lesson_mode", "browse"),
            Map.of("cmi.core.lesson_mode", "normal", "cmi.core.credit", "no-credit"))) {
      stored.putAll(mode);
      Map<String, String> before = Map.copyOf(stored);
      told.clear();
      HomeworkSitting sitting = sit();
      assertThat(sitting.stars(BUILDING)).isEqualTo(3);
      play(sitting, GUESS, true);
      millis += 5000;
      sitting.gradebook().flush();
      assertThat(stored).isEqualTo(before);
      assertThat(told).containsExactly(sitting.gradebook().standing().sentence());
    }
  }

  @Test
  void aRefusalIsSaidOnceAndTheWorkIsSentAgain() {
    HomeworkSitting sitting = sit();
    refusing = true;
    play(sitting, BUILDING, true);
    play(sitting, GUESS, true);
    assertThat(told).containsExactly(Gradebook.Standing.REFUSED.sentence());
    refusing = false;
    sitting.gradebook().flush();
    assertThat(stored).containsEntry(SCORE, "66.67");
    assertThat(sitting.gradebook().standing()).isEqualTo(Gradebook.Standing.SENT);
  }

  @Test
  void theLargestAssignmentWithTheLongestAnswersFits() {
    // No level has a longer code or key than an own one with the whole site and tray, in a variant.
    Tray tray = Tray.filling(Plot.MOST_COLUMNS);
    List<BuildChallenge> levels = new ArrayList<>();
    for (int served = 1; served <= Assignment.MOST_LEVELS; served++) {
      BuildRules rules =
          new BuildRules(VisitorCrowd.ALL.get(0), Plot.MOST_COLUMNS, tray, served / 100.0);
      levels.add(
          new BuildChallenge(
              new BuildLevel(
                  "own",
                  false,
                  Map.of(),
                  rules,
                  StarFactors.USUAL,
                  Optional.empty(),
                  Level.LAST_VARIANT)));
    }
    BuildChallenge largest = levels.get(0);
    assertThat(LevelKinds.CATALOG.all())
        .hasSizeLessThanOrEqualTo(Assignment.MOST_LEVELS)
        .allMatch(level -> level.codeCount().compareTo(largest.codeCount()) <= 0);
    Assignment assignment = new Assignment("", 0, List.copyOf(levels));
    HomeworkSitting sitting =
        new HomeworkSitting(assignment, new Gradebook(lms(), () -> 0, told::add), told::add);
    levels.forEach(level -> sitting.record(level, level.start(), 0));
    assertThat(SuspendData.parse(stored.get(SUSPENDED)).codes()).hasSize(Assignment.MOST_LEVELS);
    assertThat(stored.get(SUSPENDED)).hasSizeBetween(3000, SuspendData.LONGEST).matches("[!-~]+");

    List<Challenge<?>> oneMore = new ArrayList<>(levels);
    oneMore.add(TUNING);
    assertThatThrownBy(() -> new Assignment("", 0, oneMore))
        .hasMessage(Texts.get("error.homework.many", 61, 60));
  }
}
