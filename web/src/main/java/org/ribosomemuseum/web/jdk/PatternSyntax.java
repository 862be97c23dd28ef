package org.ribosomemuseum.web.jdk;

import java.util.regex.Pattern;

/** Rewrites a regular expression without the newer syntax that TeaVM's engine lacks. */
public final class PatternSyntax {
  private static final String SPACES = " \\t\u00A0\u1680\u180E\u2000-\u200A\u202F\u205F\u3000";
  private static final String LINE_END = "(?:\\r\\n|[\\n\\x0B\\f\\r\\x85\u2028\u2029])";

  /** The most characters that a look-behind may span. */
  private static final int LONGEST_BEHIND = 16;

  private PatternSyntax() {}

  public static int earliestBehind(int start, int place) {
    return Math.max(start, place - LONGEST_BEHIND);
  }

  public static int plainFlags(int flags) {
    return isUnicode(flags)
        ? (flags & ~Pattern.UNICODE_CHARACTER_CLASS) | Pattern.UNICODE_CASE
        : flags;
  }

  public static String plain(String pattern, int flags) {
    if ((flags & Pattern.LITERAL) != 0) {
      return pattern;
    }
    StringBuilder plain = new StringBuilder();
    int brackets = 0;
    int at = 0;
    while (at < pattern.length()) {
      int end = endOfPiece(pattern, at);
      String piece = pattern.substring(at, end);
      brackets = Math.max(0, brackets + (piece.equals("[") ? 1 : piece.equals("]") ? -1 : 0));
      String members = membersOf(piece, isUnicode(flags));
      if (!members.isEmpty()) {
        plain.append(brackets > 0 ? members : "[" + members + "]");
      } else if (piece.equals("\\R")) {
        plain.append(LINE_END);
      } else if (piece.startsWith("\\x{")) {
        plain.appendCodePoint(Integer.parseInt(piece.substring(3, piece.length() - 1), 16));
      } else {
        plain.append(piece);
      }
      at = end;
    }
    return plain.toString();
  }

  private static boolean isUnicode(int flags) {
    return (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0;
  }

  /** A piece is one character, one escape, or a quotation. */
  private static int endOfPiece(String pattern, int start) {
    if (pattern.charAt(start) != '\\') {
      return start + 1;
    }
    String closing = pattern.startsWith("\\Q", start) ? "\\E" : isBraced(pattern, start) ? "}" : "";
    int found = pattern.indexOf(closing, start + 2);
    return found < 0 ? pattern.length() : found + closing.length();
  }

  private static boolean isBraced(String pattern, int start) {
    return pattern.startsWith("\\p{", start) || pattern.startsWith("\\x{", start);
  }

  /** What stands between brackets for a class of characters, if it needs rewriting. */
  private static String membersOf(String piece, boolean unicode) {
    return switch (piece) {
      case "\\h" -> SPACES;
      case "\\p{C}" -> "\\p{C}\\x00-\\x1F\\x7F-\\x9F";
      case "\\w" -> unicode ? "\\p{L}\\p{M}\\p{Nd}_" : "";
      default -> "";
    };
  }
}
