package org.ribosomemuseum.simulation.network;

import java.util.List;
import java.util.stream.IntStream;
import org.ribosomemuseum.simulation.engine.Draw;

/** Species that are counted without bound, and the reactions among them. */
public record Network(List<String> species, List<Long> start, List<Reaction> reactions) {
  public Network {
    species = List.copyOf(species);
    start = List.copyOf(start);
    reactions = List.copyOf(reactions);
  }

  public long[] startCounts() {
    long[] counts = new long[start.size()];
    for (int species = 0; species < counts.length; species++) {
      counts[species] = start.get(species);
    }
    return counts;
  }

  /** The reactions that can happen at some counts, with their rates. */
  public List<Draw.Choice> options(long[] counts) {
    return options(reactions, counts);
  }

  /** The same among any reactions. */
  public static List<Draw.Choice> options(List<Reaction> reactions, long[] counts) {
    return IntStream.range(0, reactions.size())
        .mapToObj(index -> new Draw.Choice(index, reactions.get(index).rate(counts)))
        .filter(option -> option.rate() > 0)
        .toList();
  }
}
