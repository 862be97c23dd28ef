package org.ribosomemuseum.text;

import java.text.FieldPosition;
import java.text.Format;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A text with places for arguments. Screens ask for the same texts in every frame, so it is parsed
 * once, and remembers what it last made.
 */
final class MessageTemplate {
  private static final int REMEMBERED = 24;

  private record Filled(Object[] arguments, String text) {}

  private final MessageFormat format;
  private final @Nullable Filled[] recent = new Filled[REMEMBERED];
  private final StringBuffer buffer = new StringBuffer();
  private int oldest;

  MessageTemplate(String pattern, Locale locale) {
    format = new MessageFormat(pattern, locale);
    Format plain = new PlainArgument(locale);
    Format[] places = format.getFormats();
    for (int place = 0; place < places.length; place++) {
      if (places[place] == null) {
        format.setFormat(place, plain);
      }
    }
  }

  synchronized String fill(Object[] arguments) {
    if (!areValues(arguments)) {
      return format.format(arguments);
    }
    for (Filled filled : recent) {
      if (filled != null && Arrays.equals(filled.arguments(), arguments)) {
        return filled.text();
      }
    }
    buffer.setLength(0);
    String text = format.format(arguments, buffer, null).toString();
    recent[oldest] = new Filled(arguments.clone(), text);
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

  /** Writes a bare {0} as MessageFormat does, but without a new NumberFormat for every number. */
  private static final class PlainArgument extends Format {
    private static final long serialVersionUID = 1;

    private final Locale locale;
    private @Nullable NumberFormat numbers;

    PlainArgument(Locale locale) {
      this.locale = locale;
    }

    @Override
    public StringBuffer format(Object argument, StringBuffer text, FieldPosition position) {
      if (!(argument instanceof Number)) {
        return text.append(argument);
      }
      if (numbers == null) {
        numbers = NumberFormat.getInstance(locale);
      }
      return numbers.format(argument, text, position);
    }

    @Override
    public Object parseObject(String text, ParsePosition position) {
      throw new UnsupportedOperationException("Texts are only written");
    }
  }
}
