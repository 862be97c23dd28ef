package org.ribosomemuseum.game.homework;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.challenge.Challenge;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Rules;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.puzzle.PuzzleChallenge;
import org.ribosomemuseum.game.scoring.LevelChallenge;
import org.ribosomemuseum.game.scoring.Try;

/**
 * A short code that holds a level, its variant and an answer, in Crockford's base 32. The layout is
 * in docs/formats.md.
 */
public final class SolutionCode {
  static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
  static final char PLAIN = 'A';
  static final char VARIED = 'B';
  private static final int LEVEL_DIGITS = Rules.FINGERPRINT_BITS / 5;
  static final int VARIANT_DIGITS = 3;
  static final int CHECK_DIGITS = 3;

  /** The digits that name the version and the level. */
  static final int OPENING = 1 + LEVEL_DIGITS;

  static final int SHORTEST = OPENING + 1 + CHECK_DIGITS;
  static final int LONGEST = 64;

  /** The largest plan's code and a doubled letter. Longer text is hardly a code with a slip. */
  private static final int LONGEST_USUAL = 46;

  /** The largest prime that three digits hold, so any one slip or swap changes the check. */
  private static final int MODULUS = 32_749;

  private SolutionCode() {}

  /** The code for an answer to a level of any kind, unless no code can hold it. */
  @Internal
  public static <A> Optional<String> of(Challenge<A> level, A answer) {
    String variant = level.variant() == 0 ? "" : digits(level.variant(), VARIANT_DIGITS);
    return level
        .pack(answer)
        .map(
            packed ->
                opening(level, level.variant() != 0)
                    + variant
                    + digits(packed, answerDigits(level)))
        .map(body -> (body + check(body)).replaceAll("(.{4})(?=..)", "$1-"));
  }

  /** The code for a try, if every knob is on a notch or at its start, as it is in the game. */
  public static Optional<String> of(Try attempt) {
    return of(new LevelChallenge(attempt.level()), attempt);
  }

  /** The same for a puzzle, which has no variants. */
  public static Optional<String> of(Answer answer) {
    return of(new PuzzleChallenge(answer.puzzle()), answer);
  }

  /** Whether the text is a code with a good checksum, for whatever level. */
  public static boolean isCode(String typed) {
    return flaw(tidy(typed)).isEmpty();
  }

  /** The try that a code holds, for one of the known levels. */
  public static Try read(String typed, List<Level> known) {
    return (Try) new CodeReader(LevelChallenge.of(known)).read(typed).answer();
  }

  /** The answer that a code holds, if it is a good code for a puzzle. */
  public static Optional<Answer> readPuzzle(String typed) {
    return new CodeReader(PuzzleChallenge.bundled())
        .find(tidy(typed))
        .map(held -> (Answer) held.answer());
  }

  /** The digits with which a level's codes begin. */
  static String opening(Challenge<?> level, boolean varied) {
    return (varied ? VARIED : PLAIN) + digits(level.fingerprint(), LEVEL_DIGITS);
  }

  static int answerDigits(Challenge<?> level) {
    return level.codeCount().subtract(BigInteger.ONE).toString(ALPHABET.length()).length();
  }

  static BigInteger number(String digits) {
    BigInteger number = BigInteger.ZERO;
    for (int place = 0; place < digits.length(); place++) {
      number = number.shiftLeft(5).add(BigInteger.valueOf(ALPHABET.indexOf(digits.charAt(place))));
    }
    return number;
  }

  static String tidy(String typed) {
    return Normalizer.normalize(typed, Normalizer.Form.NFKC)
        .toUpperCase(Locale.ROOT)
        .replaceAll("[\\p{Z}\\p{C}\\p{P}−]", "")
        .replace('O', '0')
        .replaceAll("[IİL]", "1");
  }

  /** The text key for what is wrong with a tidied code. */
  static Optional<String> flaw(String code) {
    if (code.isEmpty()) {
      return Optional.of("error.code.empty");
    }
    boolean fits = code.length() >= SHORTEST && code.length() <= LONGEST;
    boolean lettered = code.chars().allMatch(each -> ALPHABET.indexOf(each) >= 0);
    if (fits && lettered && code.endsWith(check(code.substring(0, code.length() - CHECK_DIGITS)))) {
      return Optional.empty();
    }
    if (!fits || code.length() > LONGEST_USUAL) {
      return Optional.of("error.code.length");
    }
    return Optional.of(lettered ? "error.code.check" : "error.code.letters");
  }

  /** The digits that make the whole code, read as one number, leave a remainder of 1. */
  static String check(String body) {
    int remainder = 0;
    for (char digit : (body + "0".repeat(CHECK_DIGITS)).toCharArray()) {
      remainder = (remainder * ALPHABET.length() + ALPHABET.indexOf(digit)) % MODULUS;
    }
    return digits(Math.floorMod(1 - remainder, MODULUS), CHECK_DIGITS);
  }

  private static String digits(long number, int count) {
    return digits(BigInteger.valueOf(number), count);
  }

  private static String digits(BigInteger number, int count) {
    StringBuilder text = new StringBuilder();
    for (int place = count - 1; place >= 0; place--) {
      text.append(ALPHABET.charAt(number.shiftRight(5 * place).intValue() & 31));
    }
    return text.toString();
  }
}
