package org.ribosomemuseum.game.progress;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.LevelCatalog;
import org.ribosomemuseum.game.challenge.MainPath;
import org.ribosomemuseum.game.challenge.Submission;

/** How far one player has come along the main path, in one variant. */
@Internal
public final class PathProgress {
  private final Profile profile;
  private final Milestones milestones;
  private final Map<String, Challenge<?>> levels = new HashMap<>();

  public PathProgress(Profile profile, LevelCatalog catalog, int variant) {
    this.profile = profile;
    milestones = new Milestones(profile.files());
    for (Challenge<?> level : catalog.all()) {
      if (MainPath.stepOf(level) > 0) {
        levels.put(level.id(), level.varied(variant));
      }
    }
  }

  /** Empty for the raincoats. */
  public Optional<Challenge<?>> level(String step) {
    return Optional.ofNullable(levels.get(step));
  }

  public int stars(String step) {
    return level(step).map(profile::stars).orElse(0);
  }

  public int allStars() {
    return MainPath.STEPS.stream().mapToInt(this::stars).sum();
  }

  public int mostStars() {
    return Challenge.MOST_STARS * levels.size();
  }

  public boolean isDone(String step) {
    return level(step).isPresent() ? stars(step) > 0 : milestones.has(step);
  }

  /** The first step that is not done. */
  public Optional<String> next() {
    return MainPath.STEPS.stream().filter(step -> !isDone(step)).findFirst();
  }

  /** For one who goes on from a step, won or not. Any that were passed over come last. */
  public Optional<String> nextAfter(String left) {
    return MainPath.STEPS.stream()
        .skip(MainPath.STEPS.indexOf(left) + 1L)
        .filter(step -> !isDone(step))
        .findFirst()
        .or(this::next);
  }

  /** The player's try at a step with the fewest wrong tickets, of those that won a star. */
  public Optional<Submission<?>> mostAccurate(String step) {
    return level(step).flatMap(this::mostAccurate);
  }

  public static <A> double errorOf(Submission<A> tried) {
    return (Double)
        Objects.requireNonNull(tried.challenge().results(tried.answer()).get("error_fraction"));
  }

  private <A> Optional<Submission<?>> mostAccurate(Challenge<A> level) {
    return profile.winningTries(level).stream()
        .<Submission<?>>map(answer -> new Submission<>(level, answer))
        .min(Comparator.comparingDouble(PathProgress::errorOf));
  }
}
