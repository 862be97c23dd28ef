package org.ribosomemuseum.game.homework;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Any bytes in the digits of a solution code, with its check at the end. So letter case does not
 * matter, and text that was cut short is noticed.
 */
@Internal
public final class CheckedDigits {
  private CheckedDigits() {}

  public static String write(byte[] bytes) {
    StringBuilder digits = new StringBuilder();
    int held = 0;
    int bits = 0;
    for (byte each : bytes) {
      held = (held << 8) | (each & 0xff);
      for (bits += 8; bits >= 5; bits -= 5) {
        digits.append(SolutionCode.ALPHABET.charAt((held >> (bits - 5)) & 31));
      }
    }
    if (bits > 0) {
      digits.append(SolutionCode.ALPHABET.charAt((held << (5 - bits)) & 31));
    }
    return digits + SolutionCode.check(digits.toString());
  }

  /** Nothing, unless the check holds. */
  public static Optional<byte[]> read(String typed) {
    String digits = SolutionCode.tidy(typed);
    int end = digits.length() - SolutionCode.CHECK_DIGITS;
    if (end <= 0
        || digits.chars().anyMatch(each -> SolutionCode.ALPHABET.indexOf(each) < 0)
        || !digits.endsWith(SolutionCode.check(digits.substring(0, end)))) {
      return Optional.empty();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int held = 0;
    int bits = 0;
    for (int at = 0; at < end; at++) {
      held = (held << 5) | SolutionCode.ALPHABET.indexOf(digits.charAt(at));
      bits += 5;
      if (bits >= 8) {
        bits -= 8;
        bytes.write(held >> bits);
      }
    }
    return Optional.of(bytes.toByteArray());
  }
}
