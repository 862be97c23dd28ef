package org.ribosomemuseum.game.contest;

import java.util.List;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Texts;

/** A ready-made set of rounds, from {@code assets/levels/playlists.txt}. */
@Internal
public record RoundSet(String id, List<RoundTask> tasks) {
  /** The first is the default. */
  public static final List<RoundSet> ALL =
      Campaign.asset("playlists.txt").lines().map(RoundSet::parse).toList();

  public static RoundSet named(String typed) {
    List<String> ids = ALL.stream().map(RoundSet::id).toList();
    return ALL.get(ids.indexOf(Names.match(typed, ids, "noun.playlist")));
  }

  public String title() {
    return Texts.get("playlist." + id);
  }

  public List<String> names() {
    return tasks.stream().map(RoundTask::name).toList();
  }

  private static RoundSet parse(String line) {
    List<String> words = List.of(line.split(" +", -1));
    return new RoundSet(words.get(0), words.stream().skip(1).map(RoundCatalog::named).toList());
  }
}
