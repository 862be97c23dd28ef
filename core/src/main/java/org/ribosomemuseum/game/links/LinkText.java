package org.ribosomemuseum.game.links;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.text.BadInputException;

/** Undoes what mail and chat programs do to a link. */
public final class LinkText {
  /** An escape makes three characters of one, and some programs escape a link again. */
  public static final int LONGEST = 3 * Fragments.LONGEST;

  private static final int MOST_ESCAPINGS = 3;

  private LinkText() {}

  /** The fragment of a whole link, unless the text is no link. */
  public static Optional<String> fragmentOf(String pasted) {
    String text = unescaped(pasted);
    int sign = text.indexOf('#');
    if (sign < 0) {
      return text.contains("://") ? Optional.of("") : Optional.empty();
    }
    return SolutionCode.isCode(pasted) ? Optional.empty() : Optional.of(text.substring(sign + 1));
  }

  /** In lower case, with no escapes, line breaks, added query or surrounding punctuation. */
  static String tidy(String fragment) {
    if (fragment.length() > LONGEST) {
      throw tooLong();
    }
    StringBuilder kept = new StringBuilder();
    for (char each : unescaped(fragment).toLowerCase(Locale.ROOT).toCharArray()) {
      if (each == '?' || each == '&') {
        break;
      }
      int type = Character.getType(each);
      if (type == Character.DASH_PUNCTUATION) {
        kept.append('-');
      } else if (each > ' ' && type != Character.SPACE_SEPARATOR && type != Character.FORMAT) {
        kept.append(each);
      }
    }
    int start = 0;
    int end = kept.length();
    while (end > 0 && !Character.isLetterOrDigit(kept.charAt(end - 1))) {
      end--;
    }
    while (start < end && "#/".indexOf(kept.charAt(start)) >= 0) {
      start++;
    }
    if (end - start > Fragments.LONGEST) {
      throw tooLong();
    }
    return kept.substring(start, end);
  }

  private static BadInputException tooLong() {
    return new BadInputException("error.link.long", Fragments.LONGEST);
  }

  private static String unescaped(String text) {
    String plain = text;
    try {
      for (int round = 0; round < MOST_ESCAPINGS && plain.contains("%"); round++) {
        plain = URLDecoder.decode(plain, StandardCharsets.UTF_8);
      }
    } catch (IllegalArgumentException noEscape) {
      // What is left is read as it stands, and is quoted if it means nothing.
    }
    return plain;
  }
}
