package org.ribosomemuseum.simulation.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some reactions, and which rates each one disturbs: the dependency graph of Gibson and Bruck (J.
 * Phys. Chem. A 104:1876, 2000). Runs share it.
 */
public final class Wiring {
  /** Past this many, all rates are worked out again, which bounds the graph's size. */
  private static final int MOST_DISTURBED = 512;

  final Reaction[] reactions;
  final int[][] disturbed;
  final int[] everyRate;

  /** The species that any rate depends on, in order. */
  final int[] read;

  /** Only for a small network. */
  final @Nullable ReactionTable table;

  final long least;
  final long most;

  /** A run halts where a count would leave the bounds. */
  public Wiring(List<Reaction> reactions, long least, long most) {
    this.reactions = reactions.toArray(Reaction[]::new);
    this.least = least;
    this.most = most;
    everyRate = IntStream.range(0, reactions.size()).toArray();
    BitSet unknown = new BitSet();
    Map<Integer, BitSet> readers = new HashMap<>();
    for (int index : everyRate) {
      Set<Integer> reads = reactions.get(index).reads;
      if (reads == null) {
        unknown.set(index);
      } else {
        reads.forEach(species -> readers.computeIfAbsent(species, each -> new BitSet()).set(index));
      }
    }
    // A rate that does not say what it reads can only change with what reactions change.
    reactions.stream()
        .filter(each -> !unknown.isEmpty())
        .flatMapToInt(each -> Arrays.stream(each.changed))
        .forEach(species -> readers.putIfAbsent(species, unknown));
    read = readers.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    disturbed = new int[reactions.size()][];
    for (int index : everyRate) {
      BitSet all = (BitSet) unknown.clone();
      for (int species : reactions.get(index).changed) {
        all.or(readers.getOrDefault(species, unknown));
      }
      disturbed[index] = all.cardinality() > MOST_DISTURBED ? everyRate : all.stream().toArray();
    }
    table =
        reactions.size() <= ReactionTable.MOST_REACTIONS
            ? new ReactionTable(this.reactions, disturbed, least, most)
            : null;
  }

  /** With no bounds on the counts. */
  public Wiring(Network network) {
    this(network.reactions(), Long.MIN_VALUE, Long.MAX_VALUE);
  }

  public List<Reaction> reactions() {
    return List.of(reactions);
  }

  /** Makes a reaction's change to some counts, or else throws and changes none. */
  void apply(int fired, long[] counts) {
    int[] changed = reactions[fired].changed;
    int[] steps = reactions[fired].steps;
    for (int i = 0; i < changed.length; i++) {
      long count = counts[changed[i]] + steps[i];
      if (count < least || count > most) {
        for (int done = 0; done < i; done++) {
          counts[changed[done]] -= steps[done];
        }
        throw new HaltException(fired, changed[i], (double) count);
      }
      counts[changed[i]] = count;
    }
  }

  /** Makes the changes of so many firings of each reaction, unchecked, and sets those to 0. */
  void applyAll(long[] firings, long[] counts) {
    for (int index = 0; index < reactions.length; index++) {
      Reaction each = reactions[index];
      for (int i = 0; i < each.changed.length; i++) {
        counts[each.changed[i]] += firings[index] * each.steps[i];
      }
      firings[index] = 0;
    }
  }
}
