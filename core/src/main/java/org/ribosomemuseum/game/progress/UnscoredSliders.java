package org.ribosomemuseum.game.progress;

import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.challenge.ChallengeInfo;
import org.ribosomemuseum.game.challenge.SavedAnswer;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.JsonObject;

/** Where a player had put a level's sliders when the page was closed, before scoring them. */
@Internal
public record UnscoredSliders(PlayerFiles files) {
  private static final String FILE = "story/sliders.json";
  private static final int FORMAT = 1;

  public <A> void keep(ChallengeAttempt<A> attempt) {
    JsonObject knobs = new JsonObject();
    attempt.challenge().save(attempt.current()).sliders().forEach(knobs::put);
    write(
        read()
            .put(
                attempt.challenge().key(),
                new JsonObject().put("tries", attempt.tries().size()).put("knobs", knobs)));
  }

  /** Moves the sliders back to there, unless a try has been made since. */
  public <A> void restore(ChallengeAttempt<A> attempt) {
    Challenge<A> level = attempt.challenge();
    Optional<JsonObject> knobs =
        read()
            .get(level.key(), JsonObject.class)
            .filter(kept -> (int) kept.number("tries", -1) == attempt.tries().size())
            .flatMap(kept -> kept.get("knobs", JsonObject.class));
    if (knobs.isPresent() && (!level.isGuess() || attempt.tries().isEmpty())) {
      try {
        attempt.goTo(level.restore(SavedAnswer.ofSliders(SavedTryFiles.numbers(knobs.get()))));
      } catch (BadInputException noLongerAllowed) {
        forget(level);
      }
    }
  }

  public void forget(ChallengeInfo level) {
    JsonObject levels = read();
    if (levels.keys().remove(level.key())) {
      write(levels);
    }
  }

  private JsonObject read() {
    return files
        .read(FILE, FORMAT, json -> json.get("levels", JsonObject.class).orElseGet(JsonObject::new))
        .orElseGet(JsonObject::new);
  }

  private void write(JsonObject levels) {
    files.write(FILE, new JsonObject().put("format", FORMAT).put("levels", levels));
  }
}
