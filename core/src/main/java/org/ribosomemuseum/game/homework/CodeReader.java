package org.ribosomemuseum.game.homework;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.puzzle.PuzzleChallenge;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.text.BadInputException;

/** Reads the solution codes of some known levels, of any kind. */
@Internal
public final class CodeReader {
  private final List<Challenge<?>> known;

  /**
   * By a code's opening and then its length. Of two levels with the same rules, the first counts.
   */
  private final Map<String, Map<Integer, Challenge<?>>> levels = new HashMap<>();

  public CodeReader(List<? extends Challenge<?>> known) {
    this.known = List.copyOf(known);
    for (Challenge<?> level : known) {
      int length =
          SolutionCode.OPENING + SolutionCode.answerDigits(level) + SolutionCode.CHECK_DIGITS;
      index(SolutionCode.opening(level, false), length, level);
      if (level.hasVariants()) {
        index(SolutionCode.opening(level, true), length + SolutionCode.VARIANT_DIGITS, level);
      }
    }
  }

  /** For some levels on the ribosome, and all the puzzles. */
  public static CodeReader withPuzzles(List<Level> known) {
    return new CodeReader(
        Stream.<Challenge<?>>concat(
                LevelChallenge.of(known).stream(), PuzzleChallenge.bundled().stream())
            .toList());
  }

  /** What a code holds. A faulty one, or one for another level, is refused with its cause. */
  public Submission<?> read(String typed) {
    String code = SolutionCode.tidy(typed);
    return find(code)
        .orElseThrow(
            () ->
                new BadInputException(
                    SolutionCode.flaw(code)
                        .orElseGet(
                            () ->
                                code.charAt(0) == SolutionCode.PLAIN
                                        || code.charAt(0) == SolutionCode.VARIED
                                    ? "error.code.level"
                                    : "error.code.newer")));
  }

  /** What a tidied code holds, if it is a good one for a known level. */
  Optional<Submission<?>> find(String code) {
    if (SolutionCode.flaw(code).isPresent()) {
      return Optional.empty();
    }
    return Optional.<Challenge<?>>ofNullable(byLength(code).get(code.length()))
        .map(level -> unpack(level, code));
  }

  /** How long a code can be that opens as this text does. */
  Set<Integer> lengths(String opening) {
    return byLength(opening).keySet();
  }

  List<String> bundledIds() {
    return known.stream().filter(Challenge::isBundled).map(Challenge::id).distinct().toList();
  }

  private Map<Integer, Challenge<?>> byLength(String code) {
    return levels.getOrDefault(code.substring(0, SolutionCode.OPENING), Map.of());
  }

  private void index(String opening, int length, Challenge<?> level) {
    levels.computeIfAbsent(opening, unused -> new TreeMap<>()).putIfAbsent(length, level);
  }

  private static <A> Submission<A> unpack(Challenge<A> known, String code) {
    int answerAt =
        SolutionCode.OPENING
            + (code.charAt(0) == SolutionCode.VARIED ? SolutionCode.VARIANT_DIGITS : 0);
    Challenge<A> level =
        known.varied(
            SolutionCode.number(code.substring(SolutionCode.OPENING, answerAt)).intValue());
    BigInteger packed =
        SolutionCode.number(code.substring(answerAt, code.length() - SolutionCode.CHECK_DIGITS));
    if (packed.compareTo(level.codeCount()) >= 0) {
      throw new BadInputException("error.code.check");
    }
    return new Submission<>(level, level.unpack(packed));
  }
}
