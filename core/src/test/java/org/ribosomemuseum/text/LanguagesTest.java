package org.ribosomemuseum.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ribosomemuseum.game.homework.SolutionCode;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.LevelFile;
import org.ribosomemuseum.game.level.LevelWriter;
import org.ribosomemuseum.game.naming.Nicknames;
import org.ribosomemuseum.game.naming.RudeWords;
import org.ribosomemuseum.game.scoring.Try;

/** Holds every file in assets/texts to the English one. */
class LanguagesTest {
  private static final Language SPANISH = Language.tagged("es");

  static List<Language> languages() {
    return Language.all();
  }

  private static String suffix(Language language) {
    return language.equals(Language.ENGLISH) ? "" : "_" + language.tag().replace('-', '_');
  }

  private static Map<String, String> file(Language language) throws IOException {
    String name = suffix(language);
    Map<String, String> texts = new TreeMap<>();
    Properties loader =
        new Properties() {
          @Override
          public synchronized Object put(Object key, Object value) {
            assertThat(texts.put((String) key, (String) value)).as("%s twice", key).isNull();
            return null;
          }
        };
    for (String topic : TextBundle.TOPICS) {
      loader.load(
          new StringReader(
              Files.readString(Path.of("../assets/texts/" + topic + name + ".properties"))));
    }
    return texts;
  }

  @Test
  void everyFileOfTextsIsListed() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../assets/texts"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".properties")))
          .containsExactlyInAnyOrderElementsOf(
              Language.all().stream()
                  .flatMap(
                      each ->
                          TextBundle.TOPICS.stream()
                              .map(topic -> topic + suffix(each) + ".properties"))
                  .toList());
    }
  }

  private static Set<String> arguments(String text) {
    return Pattern.compile("\\{(\\d+)")
        .matcher(text)
        .results()
        .map(each -> each.group(1))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @MethodSource("languages")
  void hasEveryKeyWithTheSameArguments(Language language) throws IOException {
    Map<String, String> english = file(Language.ENGLISH);
    Map<String, String> texts = file(language);
    assertThat(texts.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
    texts.forEach(
        (key, text) -> {
          assertThat(arguments(text)).as(key).isEqualTo(arguments(english.get(key)));
          if (!arguments(text).isEmpty()) {
            assertThat(MessageFormat.format(text, Collections.nCopies(10, 2).toArray()))
                .as(key)
                .doesNotContainPattern("\\{\\d");
          }
        });
  }

  @ParameterizedTest
  @MethodSource("languages")
  void theTypefaceHasEveryGlyphInEveryWeight(Language language) throws Exception {
    String all =
        String.join("", file(language).values())
            + Texts.in(language, () -> Numbers.significant(-12345.678, 8));
    for (String weight : List.of("Regular", "SemiBold", "Bold")) {
      try (InputStream in =
          getClass()
              .getResourceAsStream("/com/formdev/flatlaf/fonts/inter/Inter-" + weight + ".otf")) {
        Font font = Font.createFont(Font.TRUETYPE_FONT, in);
        assertThat(
                (all + all.toUpperCase(language.locale()))
                    .codePoints()
                    .distinct()
                    .filter(each -> !font.canDisplay(each))
                    .mapToObj(Character::toString))
            .isEmpty();
        assertThat(font.canDisplay('李')).isFalse();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("languages")
  void noNicknameIsRudeOrRepeated(Language language) {
    assertThat(
            Texts.in(
                language,
                () -> IntStream.range(0, Nicknames.count()).mapToObj(Nicknames::numbered).toList()))
        .hasSize(Nicknames.count())
        .doesNotHaveDuplicates()
        .noneMatch(RudeWords::foundIn);
  }

  @Test
  void numbersAreWrittenInTheLocalStyleButFilesAreNot() {
    assertThat(
            Texts.in(
                SPANISH,
                () ->
                    List.of(
                        Numbers.significant(12345.67, 6),
                        Numbers.brief(0.25, 2),
                        Numbers.count(1_000_000),
                        Numbers.exact(0.25))))
        .containsExactly("12.345,7", "0,25", "1.000.000", "0.25");
    assertThat(Numbers.brief(0.25, 2)).isEqualTo("0.25");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "en; 0,5; 0.5",
        "en; 1.250; 1.25",
        "es; 0.5; 0.5",
        "es; 0.125; 0.125",
        "es; 1,250; 1.25"
      })
  void eitherDecimalMarkMayBeTyped(String tag, String typed, double value) {
    assertThat(Texts.in(Language.tagged(tag), () -> Numbers.parseLocal("x", typed)))
        .isEqualTo(value);
  }

  @Test
  void whatCouldBeThousandsIsRefusedOnScreenButAFileReadsAlikeInEveryLanguage() {
    assertThatThrownBy(() -> Texts.in(SPANISH, () -> Numbers.parseLocal("x", "1.250")))
        .hasMessageContainingAll("1250", "1,250");
    assertThat(Texts.in(SPANISH, () -> Numbers.parse("x", "1.250"))).isEqualTo(1.25);
  }

  @Test
  void levelFilesAndCodesDoNotDependOnTheLanguage(@TempDir Path folder) throws IOException {
    Level level =
        Texts.in(SPANISH, () -> LevelFile.read(Path.of("src/test/resources/formats/level-1.toml")));
    Path saved =
        Files.writeString(
            folder.resolve("level-1.toml"), Texts.in(SPANISH, () -> LevelWriter.toToml(level)));
    assertThat(SolutionCode.of(new Try(LevelFile.read(saved), level.startValues())))
        .isPresent()
        .isEqualTo(Texts.in(SPANISH, () -> SolutionCode.of(new Try(level, level.startValues()))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "es-MX,es;q=0.9,en;q=0.8 | es",
        "de,en;q=0.5,es;q=0.4 | en",
        "zz | en",
        "?! | en",
        "- | en"
      })
  void theNearestLanguageIsChosen(String wishes, String tag) {
    assertThat(Language.nearest(wishes).tag()).isEqualTo(tag);
  }
}
