package org.ribosomemuseum.game.level;

import java.util.Map;
import java.util.Optional;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.text.BadInputException;

/**
 * How a level is shown. None of it bears on a score.
 *
 * @param asRibosome whether it opens in the ribosome's view
 * @param words the level's own texts, by the names in {@link #PARTS}
 */
public record Presentation(
    Pace pace, boolean asRibosome, Map<String, String> words, Optional<Prediction> prediction) {
  /** The texts that a level can have, and the most characters that each has room for. */
  public static final Map<String, Integer> PARTS =
      Map.of(
          "title",
          40,
          "goal",
          100,
          "tip",
          130,
          "hint1",
          240,
          "hint2",
          240,
          "cell",
          190,
          "question",
          240,
          "answer",
          240);

  public Presentation {
    words = Map.copyOf(words);
    words.forEach(Presentation::requireFits);
  }

  static String requireFits(String part, String text) {
    int room = PARTS.getOrDefault(part, 0);
    if (text.length() > room) {
      throw new BadInputException("error.level.long-text", part, text.length(), room);
    }
    return text;
  }
}
