package org.ribosomemuseum.game.scorm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.ChallengeInfo;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.homework.CodeReader;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.game.progress.Profile;
import org.ribosomemuseum.simulation.jobs.Job;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;

/** A student at an assignment: their best try at each level, which the gradebook is told of. */
public final class HomeworkSitting {
  /** A try from an earlier sitting, with its stars worked out again. */
  public record Earlier<A>(Submission<A> tried, int stars) {
    void recordIn(Profile profile) {
      profile.record(tried.challenge(), tried.answer(), stars);
    }
  }

  private final Assignment assignment;
  private final Gradebook gradebook;
  private final Map<String, Integer> stars = new HashMap<>();
  private final Map<String, String> codes = new LinkedHashMap<>();
  private final List<Submission<?>> resumed = new ArrayList<>();

  /** Saved answers that cannot be read are reported, and the rest are kept. */
  public HomeworkSitting(Assignment assignment, Gradebook gradebook, Consumer<String> report) {
    this.assignment = assignment;
    this.gradebook = gradebook;
    SuspendData saved = SuspendData.parse(gradebook.suspendData());
    boolean whole = saved.whole();
    for (Challenge<?> level : assignment.levels()) {
      String code = saved.codes().get(level.key());
      if (code != null) {
        try {
          resumed.add(
              new CodeReader(List.of(level))
                  .read(code)
                  .requireVariant(OptionalInt.of(level.variant())));
          codes.put(level.key(), code);
        } catch (BadInputException unreadable) {
          whole = false;
        }
      }
    }
    if (!whole) {
      report.accept(Texts.get("homework.not-resumed"));
    }
  }

  public Assignment assignment() {
    return assignment;
  }

  public Gradebook gradebook() {
    return gradebook;
  }

  public boolean hasEarlierTries() {
    return !resumed.isEmpty();
  }

  /** Scores the tries that the LMS kept. Its result is for {@link #resume}. */
  public Job<List<Earlier<?>>> scoreEarlierTries() {
    return Job.each(resumed, HomeworkSitting::score);
  }

  /** Gives the player those tries, so that a level opens at its best, and a guess stays made. */
  public void resume(List<Earlier<?>> tries, Profile profile) {
    for (Earlier<?> each : tries) {
      stars.put(each.tried().challenge().key(), each.stars());
      each.recordIn(profile);
    }
  }

  /** Takes a scored try, and tells the gradebook. One at another level counts for nothing. */
  public <A> void record(Challenge<A> level, A answer, int earned) {
    String key = level.key();
    if (assignment.levels().stream().noneMatch(each -> each.key().equals(key))) {
      return;
    }
    if (level.isGuess() ? !codes.containsKey(key) : earned >= stars(level)) {
      stars.put(key, earned);
      SolutionCode.of(level, answer).ifPresent(code -> codes.put(key, code));
    }
    gradebook.send(
        shareOfStars(),
        assignment.levels().stream().allMatch(this::isDone),
        SuspendData.write(codes));
  }

  public int stars(ChallengeInfo level) {
    return stars.getOrDefault(level.key(), 0);
  }

  public int allStars() {
    return assignment.levels().stream().mapToInt(this::stars).sum();
  }

  /** Whether a level has a star, or is a guess that has been made. */
  public boolean isDone(Challenge<?> level) {
    return level.isGuess() ? codes.containsKey(level.key()) : stars(level) > 0;
  }

  /** Out of 100, and never less than the LMS had already. */
  public double percent() {
    return Math.max(gradebook.score(), shareOfStars());
  }

  private double shareOfStars() {
    return Math.round(10_000.0 * allStars() / assignment.mostStars()) / 100.0;
  }

  private static <A> Job<Earlier<?>> score(Submission<A> tried) {
    Challenge<A> level = tried.challenge();
    return level.findPar().map(par -> new Earlier<>(tried, level.stars(tried.answer(), par)));
  }
}
