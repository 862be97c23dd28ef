package org.ribosomemuseum.web.jdk;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.hipparchus.exception.Localizable;

/** Methods of libraries, less the parts that the game never uses, to keep the download small. */
public final class LighterMethods {
  private LighterMethods() {}

  /** The usual one looks up a bundle, for messages that no player sees. */
  @MethodOf(Localizable.class)
  public static String getLocalizedString(
      Localizable message, String bundle, String key, Locale locale) {
    return message.getSourceString();
  }

  // Jackson's own readers and writers of numbers are options that the game leaves off.

  @MethodOf(value = NumberInput.class, isStatic = true)
  public static double parseDouble(String text, boolean fast) {
    return Double.parseDouble(text);
  }

  @MethodOf(value = NumberInput.class, isStatic = true)
  public static double parseDouble(char[] text, int start, int length, boolean fast) {
    return Double.parseDouble(new String(text, start, length));
  }

  @MethodOf(value = NumberInput.class, isStatic = true)
  public static float parseFloat(String text, boolean fast) {
    return Float.parseFloat(text);
  }

  @MethodOf(value = NumberInput.class, isStatic = true)
  public static float parseFloat(char[] text, int start, int length, boolean fast) {
    return Float.parseFloat(new String(text, start, length));
  }

  @MethodOf(value = NumberInput.class, isStatic = true)
  public static BigDecimal parseBigDecimal(String text, boolean fast) {
    return new BigDecimal(text);
  }

  @MethodOf(value = NumberInput.class, isStatic = true)
  public static BigDecimal parseBigDecimal(char[] text, int start, int length, boolean fast) {
    return new BigDecimal(text, start, length);
  }

  @MethodOf(value = NumberInput.class, isStatic = true)
  public static BigInteger parseBigInteger(String text, boolean fast) {
    return new BigInteger(text);
  }

  @MethodOf(value = NumberOutput.class, isStatic = true)
  public static String toString(double number, boolean fast) {
    return Double.toString(number);
  }

  @MethodOf(value = NumberOutput.class, isStatic = true)
  public static String toString(float number, boolean fast) {
    return Float.toString(number);
  }
}
