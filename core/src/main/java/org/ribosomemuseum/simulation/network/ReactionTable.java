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

  /** Up to here, a double holds every whole number. */
  private static final long MOST_EXACT = 1L << 53;

  /** Times any two such numbers, and summed, this is far from overflowing. */
  private static final double MOST_CONSTANT = 1e200;

  /** The species whose counts are the first factors: all that reactions change or multiply by. */
  final int[] species;

  /** Where the factor 1 is. The values of the laws follow it. */
  final int one;

  // By reaction: its constant, where its factors are, and its change to each of the species.
  final double[] constants;
  final int[] firstFactors;
  final int[] secondFactors;
  final double[][] changes;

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
    one = species.length;
    changes =
        Arrays.stream(reactions)
            .map(each -> IntStream.of(species).mapToDouble(each::change).toArray())
            .toArray(double[][]::new);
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
    firstFactors = new int[reactions.length];
    secondFactors = new int[reactions.length];
    for (int index = 0; index < reactions.length; index++) {
      Reaction reaction = reactions[index];
      boolean law = hasLaw(index);
      constants[index] = law ? 1 : reaction.constant;
      firstFactors[index] =
          law ? one + 1 + Arrays.binarySearch(laws, index) : factorOf(reaction.first);
      secondFactors[index] = law ? one : factorOf(reaction.second);
    }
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

  private int factorOf(int counted) {
    return counted == Reaction.NONE ? one : Arrays.binarySearch(species, counted);
  }
}
