package org.ribosomemuseum.game.homework;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.text.TextFile;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.text.table.Sheet;
import org.ribosomemuseum.text.table.TableFile;
import org.ribosomemuseum.text.table.TableSource;

/**
 * A class's answers, from a spreadsheet or a form. The codes themselves show which columns are
 * meant, whatever the language of the headings.
 *
 * @param rows those under the heading that are not blank, each as wide as the heading
 * @param skipped how many rows above the heading, such as a title, were left out
 * @param strayColumns those where a few students put a code, though the class did not
 */
public record AnswerSheet(
    List<String> heading,
    List<List<String>> rows,
    List<Integer> codeColumns,
    int skipped,
    List<Integer> strayColumns) {
  public static final int MOST_KILOBYTES = 4096;
  public static final int MOST_ROWS = 20_000;
  public static final int MOST_COLUMNS = 200;

  private static final int MOST_CODES_IN_A_CELL = 50;

  /**
   * Something that a student handed in.
   *
   * @param code a code, or else whatever stood in its place
   * @param complaint why it is no code, or empty
   */
  @Internal
  public record Entry(int column, String code, String complaint) {}

  public AnswerSheet(
      List<String> heading, List<List<String>> rows, List<Integer> codeColumns, int skipped) {
    this(heading, rows, codeColumns, skipped, List.of());
  }

  /** Reads delimited text. The column, if named, is the only one to hold codes. */
  public static AnswerSheet parse(String text, @Nullable String column) {
    Sheet sheet =
        TableFile.sheetOf(
            Texts.get("sheet.unnamed"), TextFile.tidied(text), TableFile.Content.WORDS);
    return new AnswerSheetReader(CodeReader.withPuzzles(Campaign.levels()), column, warning -> {})
        .read(List.of(sheet));
  }

  /** Reads a file of any kind of table, whose codes may be for the known levels. */
  @Internal
  public static AnswerSheet read(TableSource source, @Nullable String column, CodeReader known) {
    try (TableFile file = new TableFile(source, TableFile.Content.WORDS, MOST_KILOBYTES >> 10)) {
      AnswerSheet sheet = new AnswerSheetReader(known, column, source.warn()).read(file.sheets());
      file.guess()
          .ifPresent(guess -> source.warn().accept(Texts.get("warning.encoding", guess.name())));
      return sheet;
    }
  }

  /** For each row, what was handed in: at least one entry, and one for each different code. */
  @Internal
  public List<List<Entry>> entries(CodeReader known) {
    CodeFinder finder = new CodeFinder(known);
    return rows.stream().map(row -> entries(row, finder)).toList();
  }

  private List<Entry> entries(List<String> row, CodeFinder finder) {
    List<Entry> entries = new ArrayList<>();
    for (int column : codeColumns) {
      List<Entry> codes = codesIn(row, column, finder);
      entries.addAll(
          codes.isEmpty() ? List.of(withoutCode(column, row.get(column), finder)) : codes);
    }
    for (int column : strayColumns) {
      for (Entry stray : codesIn(row, column, finder)) {
        if (entries.size() == 1 && !entries.get(0).complaint().isEmpty()) {
          entries.set(0, stray);
        } else if (entries.stream().noneMatch(each -> each.code().equals(stray.code()))) {
          entries.add(stray);
        }
      }
    }
    return entries;
  }

  private static List<Entry> codesIn(List<String> row, int column, CodeFinder finder) {
    return finder.in(row.get(column)).codes().stream()
        .limit(MOST_CODES_IN_A_CELL)
        .map(code -> new Entry(column, code, ""))
        .toList();
  }

  private static Entry withoutCode(int column, String cell, CodeFinder finder) {
    Optional<String> flaw = SolutionCode.flaw(SolutionCode.tidy(cell));
    // One word with a digit in it was meant as a code. Anything longer is a sentence.
    boolean meant = cell.matches("[^\\s<>]*") && cell.chars().anyMatch(Character::isDigit);
    if (flaw.isEmpty() && (meant || cell.matches("(?i)[ab].{3}( .{4})+ .{2,5}"))) {
      return new Entry(column, cell, "");
    }
    String key =
        CodeColumns.isBlank(cell)
            ? "error.code.empty"
            : meant
                ? flaw.orElseThrow()
                : finder.in(cell).slipped() ? "error.code.check" : "error.code.not-found";
    return new Entry(column, cell, Texts.get(key));
  }
}
