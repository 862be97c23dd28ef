package org.ribosomemuseum.game.homework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.scoring.LevelAudit;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.BadInputException;

class GraderTest {
  private static final Level LEVEL = Campaign.find("museum-4");
  private static final String BEST =
      SolutionCode.of(new LevelAudit(Par.of(LEVEL)).bestOnNotches()).orElseThrow();
  private static final String START =
      SolutionCode.of(new Try(LEVEL, LEVEL.startValues())).orElseThrow();
  private static final String CLEAN =
      "Name,Answer\nTypo,AAAA-1111-2222\nJosé," + BEST + "\n\"Li, 李\"," + START + "\nAbsent,\n";

  @Test
  void gradesEachRowOrSaysWhyNot() {
    List<NamedCsvRecord> rows = grade(CLEAN);
    assertThat(rows)
        .extracting(row -> row.getField("Name"))
        .containsExactly("Typo", "José", "Li, 李", "Absent");
    assertThat(rows).extracting(row -> row.getField("stars")).containsExactly("", "3", "0", "");
    assertThat(rows.get(0).getField("reason")).contains("checksum");
    assertThat(rows.get(3).getField("reason")).contains("No code");
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "\t", "|"})
  void separatorsTitlesAndBlankRowsMakeNoDifference(String separator) {
    String body = CLEAN.replace(", ", "\0").replace(",", separator).replace("\0", ", ");
    String untidy =
        "sep="
            + separator
            + "\nHomework, week 3\n"
            + separator
            + "\n"
            + body.replace("\n", separator + "\n\n");
    assertThat(fields(grade(untidy))).isEqualTo(fields(grade(CLEAN)));
  }

  @Test
  void aSheetWithNoHeadingLosesNoStudent() {
    assertThat(grade(CLEAN.substring(CLEAN.indexOf('\n') + 1))).hasSize(4);
  }

  @Test
  void aFormWithAQuestionForEachLevelGivesARowForEach() {
    List<NamedCsvRecord> rows = grade("Name,Q1,Q2\nA," + BEST + "," + START + "\n");
    assertThat(rows)
        .extracting(row -> row.getField("graded_column") + row.getField("stars"))
        .containsExactly("Q13", "Q20");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t=1"})
  void namesThatLookLikeFormulasStayText(String name) {
    assertThat(grade("Name,Code\n" + name + "," + BEST + "\n").get(0).getField("Name"))
        .isEqualTo("'" + name.strip());
  }

  @Test
  void lastYearsVariantIsNotGraded() {
    Grader grader = new Grader(Campaign.levels(), OptionalInt.of(2027), ',');
    assertThat(grader.grade(AnswerSheet.parse(CLEAN, null))).contains("variant 0, not 2027");
    assertThat(grader.graded()).isZero();
  }

  @Test
  void refusesWhatItCannotReadWhole() {
    assertThatThrownBy(() -> grade("Name,Code\n\"Open," + BEST + "\nB," + BEST + "\n"))
        .hasMessageContaining("line 2");
    assertThatThrownBy(() -> grade("Name,Age\nA,3\n")).hasMessageContaining("--column");
    assertThatThrownBy(() -> grade("Code\n" + "x\n".repeat(20_001))).hasMessageContaining("20,000");
    assertThatThrownBy(() -> AnswerSheet.parse(CLEAN, "Anser"))
        .isInstanceOf(BadInputException.class);
  }

  private static List<List<String>> fields(List<NamedCsvRecord> rows) {
    return rows.stream().map(NamedCsvRecord::getFields).toList();
  }

  private static List<NamedCsvRecord> grade(String text) {
    String csv =
        new Grader(Campaign.levels(), OptionalInt.empty(), ',')
            .grade(AnswerSheet.parse(text, null));
    return CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
  }
}
