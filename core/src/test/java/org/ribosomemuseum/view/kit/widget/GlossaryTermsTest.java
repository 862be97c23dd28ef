package org.ribosomemuseum.view.kit.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.text.Texts;

class GlossaryTermsTest {
  @ParameterizedTest
  @CsvSource({
    "en, level.ribosome-2.answer, coin",
    "es, level.ribosome-2.answer, moneda",
    "en, level.ribosome-2.question, speed",
    "en, level.museum-5.hint2, speed",
    "en, join.unreachable, Check"
  })
  void aWordInAnotherSenseIsNoLinkWhereverTheLinesBreak(String tag, String key, String word) {
    String text = Texts.in(Language.tagged(tag), () -> Texts.get(key, 1));
    assertThat(text).contains(word);
    for (List<String> lines : List.of(List.of(text), List.of(text.split(" ", -1)))) {
      assertThat(Texts.in(Language.tagged(tag), () -> GlossaryTerms.in(lines)))
          .extracting(found -> lines.get(found.line()).substring(found.start(), found.end()))
          .doesNotContain(word);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "en, For one coin, coin",
    "es, Por una moneda, coin",
    "en, binds with GDP, coin",
    "en, Speed is low, speed",
    "en, check their order, proofreading",
    "en, Fano factor, fano",
    "es, Factor de Fano, fano"
  })
  void aWordInItsOwnSenseLeadsToTheEntryThatExplainsIt(String tag, String text, String term) {
    assertThat(Texts.in(Language.tagged(tag), () -> GlossaryTerms.in(List.of(text))))
        .extracting(GlossaryTerms.Mention::term)
        .endsWith(term);
  }

  @Test
  void aTermThatIsBrokenOverTwoLinesIsMarkedOnTheFirst() {
    assertThat(GlossaryTerms.in(List.of("", "Watch the door", "bill and the", "crowd")))
        .containsExactly(
            new GlossaryTerms.Mention("coin", 1, 10, 14),
            new GlossaryTerms.Mention("crowd", 3, 0, 5));
  }
}
