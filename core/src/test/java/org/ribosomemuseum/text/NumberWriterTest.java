package org.ribosomemuseum.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The quick ways with numbers give exactly what the JDK's slow ones do. */
class NumberWriterTest {
  @Test
  void roundingAgreesWithBigDecimalToTheBit() {
    for (double value : awkwardValues()) {
      for (int digits = 1; digits <= 12; digits++) {
        double expected = new BigDecimal(value).round(new MathContext(digits)).doubleValue();
        assertThat(Double.valueOf(Numbers.round(value, digits)))
            .as("%s to %d", value, digits)
            .isEqualByComparingTo(expected);
      }
    }
  }

  @Test
  void separatorsAgreeWithStringFormatInEveryLanguage() {
    for (Language language : Language.all()) {
      NumberWriter writer = Texts.in(language, NumberWriter::current);
      for (double value : awkwardValues()) {
        assertThat(writer.whole((long) value))
            .isEqualTo(String.format(language.locale(), "%,d", (long) value));
        for (int digits : new int[] {1, 3, 9, 16}) {
          double rounded = Numbers.round(value, digits);
          if (Math.abs(rounded) >= 1e-5 && Math.abs(rounded) < 1e9) {
            int decimals =
                Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(rounded))));
            assertThat(writer.fixed(rounded, decimals))
                .isEqualTo(String.format(language.locale(), "%,." + decimals + "f", rounded));
          }
        }
      }
    }
  }

  /** Ties, powers of ten, their neighbours, and random values of every size. */
  private static double[] awkwardValues() {
    SplittableRandom random = new SplittableRandom(1);
    return LongStream.rangeClosed(-26, 26)
        .mapToDouble(power -> Double.parseDouble("1e" + power))
        .flatMap(
            unit ->
                DoubleStream.concat(
                        DoubleStream.of(0, 1, 1.25, 1.005, 2.5, 9.5, 9.995),
                        random.doubles(20, 1, 10))
                    .map(each -> each * unit))
        .flatMap(each -> DoubleStream.of(each, -each, Math.nextUp(each), Math.nextDown(each)))
        .toArray();
  }
}
