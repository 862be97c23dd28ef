package org.ribosomemuseum.view.kit.paint;

import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /** On the class path. */
    public String path() {
      return "com/formdev/flatlaf/fonts/inter/" + file + ".otf";
    }
  }

  /** The whole sizes, made once, as drawing code asks for its styles in every frame. */
  private static final TextStyle[] WHOLE_SIZES = wholeSizes();

  public static final TextStyle HEADING = heavy(20);
  public static final TextStyle SUBHEADING = heavy(18);
  public static final TextStyle LABEL = bold(15);
  public static final TextStyle BODY = regular(15);
  public static final TextStyle SMALL = regular(13);
  public static final TextStyle SMALL_BOLD = bold(13);

  private static final float SMALLEST = 10;
  private static final int SIZES_KEPT = 64;

  public static TextStyle regular(float size) {
    return of(size, Weight.REGULAR);
  }

  public static TextStyle bold(float size) {
    return of(size, Weight.BOLD);
  }

  public static TextStyle heavy(float size) {
    return of(size, Weight.HEAVY);
  }

  public float lineHeight() {
    return Math.round(size * 1.36f);
  }

  /** As small as it should get in order to fit: a heading can give more than a label. */
  public TextStyle least() {
    return of(
        size > 18 ? Math.max(16, Math.round(0.7f * size)) : Math.max(SMALLEST, size - 2), weight);
  }

  /** The nearest whole size to a multiple of this one. */
  public TextStyle scaled(float factor) {
    return of((float) Math.round(size * factor), weight);
  }

  /** The next size down, or the same at the smallest. */
  public TextStyle smaller() {
    return size <= SMALLEST ? this : of(size - 1, weight);
  }

  private static TextStyle of(float size, Weight weight) {
    int whole = (int) size;
    return whole == size && whole >= 0 && whole < SIZES_KEPT
        ? WHOLE_SIZES[weight.ordinal() * SIZES_KEPT + whole]
        : new TextStyle(size, weight);
  }

  private static TextStyle[] wholeSizes() {
    return Stream.of(Weight.values())
        .flatMap(
            weight -> IntStream.range(0, SIZES_KEPT).mapToObj(size -> new TextStyle(size, weight)))
        .toArray(TextStyle[]::new);
  }
}
