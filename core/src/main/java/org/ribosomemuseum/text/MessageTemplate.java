package org.ribosomemuseum.text;

import java.text.MessageFormat;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A text with places for arguments. Screens ask for the same texts in every frame, so it is parsed
 * once, and remembers what it last made.
 */
final class MessageTemplate {
  private static final int REMEMBERED = 24;

  private static final Pattern TYPED = Pattern.compile("\\{(\\d{1,3}),");

  private final MessageFormat format;
  private final Locale locale;

  /** The arguments that some place gives a format, such as a choice. */
  private final BitSet typed = new BitSet();

  private final Object[][] recentArguments = new Object[REMEMBERED][];
  private final String[] recentTexts = new String[REMEMBERED];

  @SuppressWarnings("JdkObsolete") // MessageFormat takes no StringBuilder.
  private final StringBuffer buffer = new StringBuffer();

  private @Nullable NumberFormat numbers;
  private int oldest;

  MessageTemplate(String pattern, Locale locale) {
    format = new MessageFormat(pattern, locale);
    this.locale = locale;
    TYPED.matcher(pattern).results().forEach(place -> typed.set(Integer.parseInt(place.group(1))));
  }

  synchronized String fill(Object[] arguments) {
    if (!areValues(arguments)) {
      return format.format(arguments);
    }
    for (int i = 0; i < REMEMBERED; i++) {
      if (Arrays.equals(recentArguments[i], arguments)) {
        return recentTexts[i];
      }
    }
    buffer.setLength(0);
    String text = format.format(withNumbersWritten(arguments), buffer, null).toString();
    recentArguments[oldest] = arguments.clone();
    recentTexts[oldest] = text;
    oldest = (oldest + 1) % REMEMBERED;
    return text;
  }

  /** Any other argument might read differently the next time. */
  private static boolean areValues(Object[] arguments) {
    for (Object argument : arguments) {
      if (!(argument instanceof String
          || argument instanceof Integer
          || argument instanceof Long
          || argument instanceof Double)) {
        return false;
      }
    }
    return true;
  }

  /** MessageFormat would make a new NumberFormat for each. */
  private Object[] withNumbersWritten(Object[] arguments) {
    Object[] written = Arrays.copyOf(arguments, arguments.length, Object[].class);
    for (int i = 0; i < written.length; i++) {
      if (written[i] instanceof Number && !typed.get(i)) {
        if (numbers == null) {
          numbers = NumberFormat.getInstance(locale);
        }
        written[i] = numbers.format(written[i]);
      }
    }
    return written;
  }
}
