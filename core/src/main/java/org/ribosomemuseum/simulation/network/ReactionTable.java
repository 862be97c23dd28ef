package org.ribosomemuseum.simulation.network;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A small network in the uniform shape that {@link RateRow} works on. Runs share it.
 *
 * <p>Every rate is a constant times two factors. A factor is a count, the number 1, or the value of
 * a law that is not mass action. Multiplying by 1 is exact, so each rate is the very number that
 * its {@link Reaction} gives.
 */
final class ReactionTable {
  static final int MOST_REACTIONS = 32;

  /** So many rates are worked out together. */
  static final int GROUP = 4;

  /** Up to here, a double holds every whole number. */
  private static final long MOST_EXACT = 1L << 53;

  /** Times any two such numbers, and summed, this is far from overflowing. */
  private static final double MOST_CONSTANT = 1e200;

  /** All that reactions change or multiply by. */
  final int[] species;

  // By reaction: its constant, and the species that its factors count, each perhaps NONE.
  final double[] constants;
  final int[] firstSpecies;
  final int[] secondSpecies;

  /** The reactions, rounded up to whole groups with some whose rate is always 0. */
  final int width;

  /**
   * A row for each reaction that fires, and a last one for none. A row holds what is added to the
   * first and second factor of each reaction in turn.
   */
  final double[] changes;

  /** The reactions that have a law, and those of them that each reaction disturbs. */
  final int[] laws;

  final int[][] disturbedLaws;

  /** Whether all rates are mass action, cannot overflow, and never take a count below 0. */
  final boolean isPlain;

  /** The most that one event adds to a count, and at least 1. */
  final int largestStep;

  ReactionTable(Reaction[] reactions, int[][] disturbed, long least, long most) {
    species =
        Arrays.stream(reactions)
            .flatMapToInt(
                each ->
                    IntStream.concat(
                        IntStream.of(each.first, each.second), IntStream.of(each.changed)))
            .filter(each -> each != Reaction.NONE)
            .distinct()
            .sorted()
            .toArray();

    // A product is never checked, so one that could be negative or inexact counts as a law.
    boolean plainCounts = least == 0 && most <= MOST_EXACT;
    laws =
        IntStream.range(0, reactions.length)
            .filter(index -> !(plainCounts && isMassAction(reactions[index])))
            .toArray();
    disturbedLaws =
        Arrays.stream(disturbed)
            .map(all -> IntStream.of(all).filter(this::hasLaw).toArray())
            .toArray(int[][]::new);
    constants = new double[reactions.length];
    firstSpecies = new int[reactions.length];
    secondSpecies = new int[reactions.length];
    for (int index = 0; index < reactions.length; index++) {
      Reaction reaction = reactions[index];
      boolean law = hasLaw(index);
      constants[index] = law ? 1 : reaction.constant;
      firstSpecies[index] = law ? Reaction.NONE : reaction.first;
      secondSpecies[index] = law ? Reaction.NONE : reaction.second;
    }
    width = (reactions.length + GROUP - 1) / GROUP * GROUP;
    changes = changesOf(reactions);
    isPlain =
        laws.length == 0
            && Arrays.stream(reactions)
                .allMatch(each -> each.constant < MOST_CONSTANT && stopsAtZero(each));
    largestStep =
        Arrays.stream(reactions)
            .flatMapToInt(each -> IntStream.of(each.steps))
            .reduce(1, Math::max);
  }

  private static boolean isMassAction(Reaction reaction) {
    return reaction.law == null && reaction.constant >= 0;
  }

  /** It takes at most one of a species, and only of one that its rate is multiplied by. */
  private static boolean stopsAtZero(Reaction reaction) {
    return IntStream.of(reaction.changed)
        .allMatch(
            each ->
                reaction.change(each)
                    >= (each == reaction.first || each == reaction.second ? -1 : 0));
  }

  private boolean hasLaw(int reaction) {
    return Arrays.binarySearch(laws, reaction) >= 0;
  }

  /** Where the changes begin that a reaction makes. */
  int rowOf(int fired) {
    return 2 * width * fired;
  }

  private double[] changesOf(Reaction[] reactions) {
    double[] all = new double[rowOf(reactions.length + 1)];
    for (int fired = 0; fired < reactions.length; fired++) {
      for (int index = 0; index < reactions.length; index++) {
        all[rowOf(fired) + 2 * index] = reactions[fired].change(firstSpecies[index]);
        all[rowOf(fired) + 2 * index + 1] = reactions[fired].change(secondSpecies[index]);
      }
    }
    return all;
  }
}
