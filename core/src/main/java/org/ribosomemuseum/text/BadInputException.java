package org.ribosomemuseum.text;

/** Input that the user can mend. The message is one line, fit to show as it is. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 60;

  public BadInputException(String key, Object... arguments) {
    super(Texts.get(key, arguments));
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** What the user typed, made safe to repeat inside a one-line message. */
  public static String quote(String typed) {
    String line = typed;
    for (int i = 0; i < typed.length(); i++) {
      if (typed.charAt(i) < ' ' || typed.charAt(i) == 0x7f) {
        line = line.replace(typed.charAt(i), ' ');
      }
    }
    return line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
  }
}
