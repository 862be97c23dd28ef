package org.ribosomemuseum.game.homework;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ribosomemuseum.text.Texts;

/** Flags a code for another level than its column's heading names, or than the class handed in. */
final class WrongLevelCheck {
  /** A level's id and variant. */
  record Played(String id, int variant) {
    String inWords() {
      return variant == 0 ? id : Texts.get("level.varied", id, variant);
    }
  }

  private final List<String> named;
  private final Map<Played, Integer> counts = new LinkedHashMap<>();

  WrongLevelCheck(String heading, List<String> ids) {
    named =
        ids.stream()
            .filter(
                id ->
                    Pattern.compile("(?i)\\b" + id.replace("-", "[-_ ]?") + "(?!\\d)")
                        .matcher(heading)
                        .find())
            .toList();
  }

  void count(Played played) {
    counts.merge(played, 1, Integer::sum);
  }

  /** What is odd about a code that was counted, if anything. */
  Optional<String> doubt(Played played) {
    if (!named.isEmpty() && !named.contains(played.id())) {
      return Optional.of(Texts.get("flag.column", played.inWords(), String.join(", ", named)));
    }
    int same = counts.getOrDefault(played, 0);
    return counts.entrySet().stream()
        .filter(other -> !other.getKey().equals(played))
        .filter(other -> named.isEmpty() || other.getKey().id().equals(played.id()))
        .max(Map.Entry.comparingByValue())
        .filter(other -> other.getValue() > same || (same == 1 && counts.size() == 2))
        .map(other -> Texts.get("flag.class", played.inWords(), other.getKey().inWords()));
  }
}
