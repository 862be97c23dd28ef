package org.ribosomemuseum.view.kit.paint;

/** A size and weight of the one typeface, Inter. */
public record TextStyle(float size, Weight weight) {
  /** The weights in use, by their font files. */
  public enum Weight {
    REGULAR("Inter-Regular"),
    BOLD("Inter-SemiBold"),
    HEAVY("Inter-Bold");

    private final String file;

    Weight(String file) {
      this.file = file;
    }

    String path() {
      return "com/formdev/flatlaf/fonts/inter/" + file + ".otf";
    }
  }

  public static final TextStyle HEADING = heavy(20);
  public static final TextStyle SUBHEADING = heavy(18);
  public static final TextStyle LABEL = bold(15);
  public static final TextStyle BODY = regular(15);
  public static final TextStyle SMALL = regular(13);
  public static final TextStyle SMALL_BOLD = bold(13);

  private static final float SMALLEST = 10;

  public static TextStyle regular(float size) {
    return new TextStyle(size, Weight.REGULAR);
  }

  public static TextStyle bold(float size) {
    return new TextStyle(size, Weight.BOLD);
  }

  public static TextStyle heavy(float size) {
    return new TextStyle(size, Weight.HEAVY);
  }

  public float lineHeight() {
    return Math.round(size * 1.36f);
  }

  /** As small as it should get in order to fit: a heading can give more than a label. */
  public TextStyle least() {
    return new TextStyle(
        size > 18 ? Math.max(16, Math.round(0.7f * size)) : Math.max(SMALLEST, size - 2), weight);
  }

  /** The next size down, or the same at the smallest. */
  public TextStyle smaller() {
    return size <= SMALLEST ? this : new TextStyle(size - 1, weight);
  }
}
