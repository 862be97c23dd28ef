package org.ribosomemuseum.game.progress;

import java.util.List;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.challenge.ChallengeInfo;
import org.ribosomemuseum.text.JsonObject;

/** What a player has done that leaves no try: the raincoats, and each opening guess. */
@Internal
public final class Milestones {
  static final String FILE = "story/milestones.json";
  private static final int FORMAT = 1;

  private final PlayerFiles files;
  private JsonObject reached;

  public Milestones(PlayerFiles files) {
    this.files = files;
    reached = read();
  }

  public static String guessIn(ChallengeInfo level) {
    return "guess:" + level.key();
  }

  public boolean has(String milestone) {
    return reached.truth(milestone, false);
  }

  /** Returns whether it is new. */
  public boolean reach(String milestone) {
    // Another copy of the game may have saved some since.
    reached = read();
    if (has(milestone)) {
      return false;
    }
    reached.put(milestone, true);
    files.write(FILE, new JsonObject().put("format", FORMAT).put("reached", reached));
    return true;
  }

  public List<String> all() {
    return reached.keys().stream().filter(this::has).toList();
  }

  private JsonObject read() {
    return files
        .read(
            FILE, FORMAT, json -> json.get("reached", JsonObject.class).orElseGet(JsonObject::new))
        .orElseGet(JsonObject::new);
  }
}
