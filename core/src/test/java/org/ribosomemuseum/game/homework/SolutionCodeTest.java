package org.ribosomemuseum.game.homework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;

class SolutionCodeTest {
  private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

  static Try randomTry(Level level, SplittableRandom random) {
    return new Try(
        level,
        level.knobs().stream()
            .mapToDouble(
                knob ->
                    random.nextInt(10) == 0
                        ? knob.start()
                        : knob.scale().notch(random.nextInt(knob.scale().steps() + 1)))
            .toArray());
  }

  @Test
  void holdsTheLevelAndEverySettingHoweverItIsTyped() {
    SplittableRandom random = new SplittableRandom(1);
    for (Level plain : Campaign.levels()) {
      for (int trial = 0; trial < 100; trial++) {
        Try attempt = randomTry(plain.varied(trial % 2 * random.nextInt(10_000)), random);
        String code = SolutionCode.of(attempt).orElseThrow();
        String sloppy =
            " "
                + code.toLowerCase(Locale.ROOT)
                    .replace('0', 'O')
                    .replace('1', 'l')
                    .replace("-", " \u00a0")
                + "\t";
        Try read = SolutionCode.read(sloppy, Campaign.levels());
        assertThat(read.level().key()).isEqualTo(attempt.level().key());
        assertThat(read.values()).isEqualTo(attempt.values());
        assertThat(code.replace("-", "")).hasSizeLessThanOrEqualTo(18);
      }
    }
  }

  @Test
  void everySingleSlipAndEverySwapIsCaught() {
    SplittableRandom random = new SplittableRandom(2);
    for (Level level : Campaign.levels()) {
      String code = SolutionCode.of(randomTry(level, random)).orElseThrow().replace("-", "");
      List<String> slips = new ArrayList<>();
      for (int at = 0; at < code.length(); at++) {
        for (int letter = 0; letter < ALPHABET.length(); letter++) {
          slips.add(code.substring(0, at) + ALPHABET.charAt(letter) + code.substring(at + 1));
        }
        if (at > 0) {
          slips.add(
              code.substring(0, at - 1)
                  + code.charAt(at)
                  + code.charAt(at - 1)
                  + code.substring(at + 1));
        }
      }
      assertThat(slips.stream().filter(SolutionCode::isCode)).containsOnly(code);
    }
  }

  /** Codes that have been handed in must keep their meaning: this fails if a level is retuned. */
  @Test
  void theSamplesOfFormatOneKeepTheirScores() throws IOException {
    List<String> rows;
    try (InputStream in = getClass().getResourceAsStream("/formats/codes-1.csv")) {
      rows = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList();
    }
    assertThat(rows).hasSize(36);
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      Try read = SolutionCode.read(cells[0], Campaign.levels());
      assertThat(read.level().key()).isEqualTo(cells[1]);
      assertThat(Par.of(read.level()).stars(read)).isEqualTo(Integer.parseInt(cells[2]));
      assertThat(read.measure(Measure.ERROR))
          .isCloseTo(Double.parseDouble(cells[3]), withinPercentage(1e-10));
    }
  }

  @Test
  void aSettingBetweenNotchesHasNoCode() {
    assertThat(SolutionCode.of(new Try(Campaign.find("1"), new double[] {0.33333}))).isEmpty();
  }
}
