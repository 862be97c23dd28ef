package org.ribosomemuseum.text;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes numbers in one locale's style. Screens ask for the same numbers in every frame, so it
 * remembers the latest. Any thread may use it: a race can only lose an entry.
 */
final class NumberWriter {
  private static final int SLOT_BITS = 12;
  private static final int EVERY_DIGIT = -1;
  private static final int SIGNED = -2;
  private static final int WHOLE = -3;
  private static final Map<Locale, NumberWriter> WRITERS = new ConcurrentHashMap<>();

  /** The style is a count of decimals, or one of the constants. */
  private record Written(long bits, int style, String text) {}

  private final Locale locale;
  private final DecimalFormatSymbols symbols;
  private final @Nullable Written[] recent = new Written[1 << SLOT_BITS];

  private NumberWriter(Locale locale) {
    this.locale = locale;
    symbols = DecimalFormatSymbols.getInstance(locale);
  }

  /** The one for the language being spoken. */
  static NumberWriter current() {
    return WRITERS.computeIfAbsent(Texts.language().locale(), NumberWriter::new);
  }

  char decimalMark() {
    return symbols.getDecimalSeparator();
  }

  String everyDigit(double value) {
    return text(Double.doubleToLongBits(value), EVERY_DIGIT);
  }

  String everyDigitSigned(double value) {
    return text(Double.doubleToLongBits(value), SIGNED);
  }

  /** With thousands separators. */
  String whole(long value) {
    return text(value, WHOLE);
  }

  /** With thousands separators, for a value that has been rounded to so many decimals. */
  String fixed(double rounded, int decimals) {
    return text(Double.doubleToLongBits(rounded), decimals);
  }

  private String text(long bits, int style) {
    long hash = (bits + 0x632be59bd9b4e019L * style) * 0x9e3779b97f4a7c15L;
    int slot = (int) (hash >>> (Long.SIZE - SLOT_BITS));
    // Two slots, so that two numbers on one screen do not keep pushing each other out.
    for (int way = 0; way < 2; way++) {
      Written known = recent[slot ^ way];
      if (known != null && known.bits() == bits && known.style() == style) {
        return known.text();
      }
    }
    String text = write(bits, style);
    recent[slot ^ 1] = recent[slot];
    recent[slot] = new Written(bits, style, text);
    return text;
  }

  private String write(long bits, int style) {
    if (style == WHOLE) {
      return grouped(bits, 0);
    }
    double value = Double.longBitsToDouble(bits);
    if (style == EVERY_DIGIT) {
      return Numbers.exact(value).replace('.', decimalMark());
    }
    if (style == SIGNED) {
      return everyDigit(value).replace('-', '−');
    }
    double units = value * Math.pow(10, style);
    return Math.abs(units) < 1e14
        ? grouped(Math.round(units), style)
        : String.format(locale, "%,." + style + "f", value);
  }

  /** What String.format gives, at a tenth of its garbage. The units are of the last decimal. */
  private String grouped(long units, int decimals) {
    StringBuilder reversed = new StringBuilder();
    long rest = units;
    for (int place = -decimals; rest != 0 || place <= 0; place++) {
      if (place == 0 && decimals > 0) {
        reversed.append(decimalMark());
      } else if (place > 0 && place % 3 == 0) {
        reversed.append(symbols.getGroupingSeparator());
      }
      reversed.append((char) (symbols.getZeroDigit() + Math.abs(rest % 10)));
      rest /= 10;
    }
    return reversed.append(units < 0 ? "-" : "").reverse().toString();
  }
}
