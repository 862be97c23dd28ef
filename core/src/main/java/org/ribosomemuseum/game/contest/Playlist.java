package org.ribosomemuseum.game.contest;

import java.util.List;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Texts;

/** A ready-made set in which every round is a museum with sliders. The game has other sets too. */
public record Playlist(String id, List<Level> levels) {
  public static final List<Playlist> ALL =
      RoundSet.ALL.stream()
          .filter(set -> set.tasks().stream().allMatch(RoundTask.Tune.class::isInstance))
          .map(set -> new Playlist(set.id(), Plan.levelsAmong(set.tasks())))
          .toList();

  public static Playlist named(String typed) {
    List<String> ids = ALL.stream().map(Playlist::id).toList();
    return ALL.get(ids.indexOf(Names.match(typed, ids, "noun.playlist")));
  }

  public String title() {
    return Texts.get("playlist." + id);
  }
}
