package org.ribosomemuseum.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads numbers as people type them, and writes them as people read them. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
  private static final Pattern THOUSANDS_OR_DECIMAL =
      Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");
  private static final int LONGEST = 64;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private static final int MOST_QUICK_DIGITS = 9;

  private Numbers() {}

  /** A finite number, with a decimal point or comma. The name is for the message. */
  public static double parse(String name, String typed) {
    return parse(name, typed, '.');
  }

  /** The same as typed on a screen, where 1,250 and 1.250 depend on the language. */
  public static double parseLocal(String name, String typed) {
    return parse(name, typed, NumberWriter.current().decimalMark());
  }

  /** The same from a cell that a program wrote, where a comma is always a decimal mark. */
  public static double parseInTable(String name, String cell) {
    double value = numberOrNaN(cell);
    if (Double.isNaN(value)) {
      throw new BadInputException("error.number", name, BadInputException.quote(cell));
    }
    return value;
  }

  /** The same, with NaN in place of a refusal. */
  public static double numberOrNaN(String cell) {
    double value = valueInTable(cell);
    if (!Double.isFinite(value)) {
      return Double.NaN;
    }
    return value == 0 ? 0 : value;
  }

  /** Whether {@link #parseInTable} takes a cell. */
  public static boolean isNumber(String cell) {
    return Double.isFinite(valueInTable(cell));
  }

  /** A spreadsheet may group thousands. That is read only where it cannot be a decimal mark. */
  private static double valueInTable(String cell) {
    double value = valueOf(cell);
    if (!Double.isNaN(value) || cell.length() > LONGEST) {
      return value;
    }
    Matcher grouped = GROUPED.matcher(cell.strip());
    return grouped.matches() ? valueOf(cell.strip().replace(grouped.group(1), "")) : value;
  }

  /** The value itself, if it lies within the bounds. */
  public static double requireBetween(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new BadInputException("error.range", name, local(value), local(min), local(max));
    }
    return value;
  }

  /** The value as a whole number, if it is one and lies within the bounds. */
  public static long requireWhole(String name, double value, long min, long max) {
    if (value != Math.rint(value) || value < (double) min || value > (double) max) {
      throw new BadInputException("error.whole", name, local(value), min, max);
    }
    return (long) value;
  }

  public static double round(double value, int digits) {
    if (!Double.isFinite(value)) {
      return value;
    }
    double size = Math.abs(value);
    double shift = size == 0 ? 0 : digits - 1 - Math.floor(Math.log10(size));
    if (digits > 0 && digits <= MOST_QUICK_DIGITS && Math.abs(shift) < POWERS.length) {
      double power = POWERS[(int) Math.abs(shift)];
      double scaled = shift < 0 ? size / power : size * power;
      double whole = Math.rint(scaled);
      // Near a tie, the scaling's own error could tip it the wrong way.
      if (Math.abs(scaled - whole) < 0.49999) {
        return (value < 0 ? -1 : 1) * (shift < 0 ? whole * power : whole / power);
      }
    }
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }

  /** Every digit and no separators, so that the text reads back as the same number. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    if (!needsExponent(value)) {
      return decimal.toPlainString();
    }
    int exponent = decimal.precision() - decimal.scale() - 1;
    return decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Every digit, with the language's decimal mark. */
  public static String local(double value) {
    return NumberWriter.current().everyDigit(value);
  }

  /** The same with a true minus sign, for an axis. */
  public static String signed(double value) {
    return NumberWriter.current().everyDigitSigned(value);
  }

  /** At most so many significant digits, without trailing zeros. */
  public static String brief(double value, int digits) {
    double rounded = round(value, digits);
    boolean plain = Double.isFinite(value) && Math.abs(rounded) < 1000;
    return plain ? local(rounded) : significant(value, digits);
  }

  /** So many significant digits, trailing zeros and thousands separators included. */
  public static String significant(double value, int digits) {
    if (Double.isNaN(value)) {
      return Texts.get("number.none");
    }
    if (Double.isInfinite(value)) {
      return Texts.get(value > 0 ? "number.infinite" : "number.minus-infinite");
    }
    double rounded = round(value, digits);
    if (rounded == 0 || needsExponent(rounded)) {
      return local(rounded);
    }
    int decimals = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(rounded))));
    return NumberWriter.current().fixed(rounded, decimals);
  }

  public static String percent(double fraction, int digits) {
    return Texts.get("number.percent", significant(100 * fraction, digits));
  }

  /** A share of a whole for a sentence, which never rounds to all or none. */
  public static String share(double fraction) {
    if (fraction > 0.99) {
      return Texts.get("number.over", percent(0.99, 2));
    }
    return fraction < 0.001 ? Texts.get("number.under", percent(0.001, 1)) : percent(fraction, 2);
  }

  public static String count(long value) {
    return NumberWriter.current().whole(value);
  }

  /** A count that stays short however large it grows. */
  public static String shortCount(long value) {
    if (value < 1_000_000) {
      return count(value);
    }
    return value < 1_000_000_000
        ? Texts.get("number.millions", significant((double) value / 1e6, 3))
        : Texts.get("number.billions", significant((double) value / 1e9, 3));
  }

  /** Minutes and seconds, rounded up so that 0:00 means that time is up. */
  public static String countdown(long millis) {
    long seconds = (Math.max(0, millis) + 999) / 1000;
    return seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60;
  }

  /** A span of time in its two largest units. */
  public static String duration(double seconds) {
    // As JavaScript, a cast that overflows wraps round.
    long whole = (long) Math.min(seconds, 1e15);
    if (whole < 60) {
      return Texts.get("time.seconds", significant(seconds, 2));
    }
    if (whole < 3600) {
      return Texts.get("time.minutes", whole / 60, whole % 60);
    }
    return whole < 2 * 86_400
        ? Texts.get("time.hours", whole / 3600, whole / 60 % 60)
        : Texts.get("time.days", significant(seconds / 86_400, 3));
  }

  private static double parse(String name, String typed, char mark) {
    String text = typed.strip().replace('−', '-');
    if (THOUSANDS_OR_DECIMAL.matcher(text).matches() && text.indexOf(mark) < 0) {
      throw new BadInputException(
          "error.number.ambiguous",
          name,
          text,
          text.replaceAll("[.,]", ""),
          text.replace('.', mark).replace(',', mark));
    }
    return parseInTable(name, typed);
  }

  private static boolean needsExponent(double value) {
    return value != 0 && (Math.abs(value) < 1e-5 || Math.abs(value) >= 1e9);
  }

  private static double valueOf(String cell) {
    String text = cell.strip().replace('−', '-');
    return text.length() <= LONGEST && DECIMAL.matcher(text).matches()
        ? Double.parseDouble(text.replace(',', '.'))
        : Double.NaN;
  }
}
