package org.ribosomemuseum.game.level;

import java.util.List;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** A bundled level's id is its chapter and its number there, such as {@code museum-4}. */
@Internal
public final class LevelIds {
  private LevelIds() {}

  public static String chapterOf(String id) {
    return id.substring(0, id.lastIndexOf('-'));
  }

  public static int numberOf(String id) {
    return Integer.parseInt(id.substring(id.lastIndexOf('-') + 1));
  }

  /** The index of the id that was typed, or of a number counted from 1 through them all. */
  public static int indexOf(String typed, List<String> ids) {
    return typed.matches("\\d{1,9}")
        ? (int)
                Numbers.requireWhole(
                    Texts.get("noun.level"), Integer.parseInt(typed), 1, ids.size())
            - 1
        : ids.indexOf(Names.match(typed, ids, "noun.level"));
  }
}
