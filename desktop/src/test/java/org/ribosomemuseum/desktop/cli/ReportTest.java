package org.ribosomemuseum.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ribosomemuseum.game.challenge.SavedAnswer;
import org.ribosomemuseum.text.Texts;
import picocli.CommandLine;

class ReportTest {
  @Test
  void anAnswerOfSlidersHasNoFurtherKey() {
    assertThat(printed(SavedAnswer.ofSliders(Map.of("door", 0.5)), "--json"))
        .isEqualTo("{\"knobs\":{\"door\":0.5},\"best\":{\"door\":0.5}}");
  }

  @Test
  void anAnswerInAFormOfItsOwnIsPrintedAsText() {
    SavedAnswer answer = SavedAnswer.ofText("on \"off\"");
    assertThat(printed(answer, "--json"))
        .contains("\"answer\":\"on \\\"off\\\"\"", "\"best_answer\":\"on \\\"off\\\"\"");
    assertThat(printed(answer).lines().filter(line -> line.endsWith(answer.text())))
        .map(line -> line.replace(answer.text(), "").strip())
        .containsExactly(Texts.get("report.answer"), Texts.get("report.best_answer"));
  }

  private static String printed(SavedAnswer answer, String... options) {
    Map<String, Object> values = new LinkedHashMap<>();
    Report.putAnswer(values, "knobs", "answer", answer);
    Report.putAnswer(values, "best", "best_answer", answer);
    StringWriter text = new StringWriter();
    CommandLine.populateCommand(new Report(), options).print(new PrintWriter(text), values);
    return text.toString().strip();
  }
}
