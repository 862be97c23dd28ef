package org.ribosomemuseum.game.homework;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Texts;

/**
 * A class's answers, from a spreadsheet or a form. The codes' own checksums show which separator
 * and which columns are meant, whatever the language of the headings.
 *
 * @param rows those under the heading that are not blank, each as wide as the heading
 * @param skipped how many rows above the heading, such as a title, were left out
 */
public record AnswerSheet(
    List<String> heading, List<List<String>> rows, List<Integer> codeColumns, int skipped) {
  public static final int MOST_KILOBYTES = 4096;
  public static final int MOST_ROWS = 20_000;
  public static final int MOST_COLUMNS = 200;

  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pattern CODE_HEADING = Pattern.compile("(?iu)c[oó]d[ei]|kod");
  private static final Pattern CODE_SHAPE = Pattern.compile("(?i).*\\d.*\\d.*|\\w{4}-\\w+.*");

  /** Reads the text. The column, if named, is the only one to hold codes. */
  public static AnswerSheet parse(String text, @Nullable String column) {
    String body = text.replaceFirst("(?i)^\"?sep=.\"?\\n", "");
    List<List<String>> table = List.of();
    for (char separator : SEPARATORS) {
      List<List<String>> split =
          body.indexOf(separator) >= 0 || separator == ',' ? split(body, separator) : List.of();
      table = merit(split) > merit(table) ? split : table;
    }
    if (table.isEmpty()) {
      throw new BadInputException("error.sheet.empty");
    }
    int width = table.stream().mapToInt(List::size).max().orElseThrow();
    if (table.size() > MOST_ROWS || width > MOST_COLUMNS) {
      throw new BadInputException("error.sheet.large", MOST_ROWS, MOST_COLUMNS);
    }
    table.forEach(row -> row.addAll(Collections.nCopies(width - row.size(), "")));
    return locate(table, width, column);
  }

  private static AnswerSheet locate(List<List<String>> table, int width, @Nullable String column) {
    int firstCode =
        (int) table.stream().takeWhile(row -> row.stream().noneMatch(SolutionCode::isCode)).count();
    Predicate<String> isHeading =
        cell -> column == null ? CODE_HEADING.matcher(cell).find() : Names.same(cell, column);
    List<Integer> columns =
        IntStream.range(0, width)
            .filter(i -> table.stream().anyMatch(row -> SolutionCode.isCode(row.get(i))))
            .boxed()
            .toList();
    int headingRow =
        headingRow(table.subList(0, firstCode), isHeading, column == null ? columns : List.of());
    List<String> heading =
        IntStream.range(0, width)
            .mapToObj(
                i ->
                    headingRow < 0
                        ? Texts.get("sheet.column", i + 1)
                        : table.get(headingRow).get(i))
            .toList();
    if (column != null || columns.isEmpty()) {
      columns =
          IntStream.range(0, width).filter(i -> isHeading.test(heading.get(i))).boxed().toList();
    }
    if (columns.isEmpty()) {
      throw column == null
          ? new BadInputException("error.sheet.no-codes")
          : Names.unknown(
              column,
              table.get(Math.max(0, firstCode - 1)).stream().map(BadInputException::quote).toList(),
              "noun.column");
    }
    return new AnswerSheet(
        heading, table.subList(headingRow + 1, table.size()), columns, Math.max(0, headingRow));
  }

  /**
   * Above the first good code there may be a title, the heading, and students with bad codes. The
   * heading is the fullest row that is not a student's, and best of all one that says "code".
   */
  private static int headingRow(
      List<List<String>> above, Predicate<String> isHeading, List<Integer> columns) {
    int best = -1;
    long bestRank = 0;
    for (int index = 0; index < above.size(); index++) {
      List<String> row = above.get(index);
      boolean named = row.stream().anyMatch(isHeading);
      boolean plausible =
          !columns.isEmpty()
              && columns.stream()
                  .map(row::get)
                  .allMatch(cell -> !cell.isEmpty() && !CODE_SHAPE.matcher(cell).matches());
      long rank =
          named || plausible
              ? 2 * row.stream().filter(cell -> !cell.isEmpty()).count() + (named ? 1 : 0)
              : 0;
      if (rank > bestRank) {
        best = index;
        bestRank = rank;
      }
    }
    return best;
  }

  /** Good codes count most, and then cells, so that a sheet with no good code still splits. */
  private static long merit(List<List<String>> table) {
    return table.stream()
        .flatMap(List::stream)
        .mapToLong(cell -> SolutionCode.isCode(cell) ? 1_000_000 : 1)
        .sum();
  }

  /** The reader allows spaces round quotes, or text after them, but not both at once. */
  private static List<List<String>> split(String text, char separator) {
    var builder =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true);
    try {
      return rows(builder.trimWhitespacesAroundQuotes(true).ofCsvRecord(text));
    } catch (CsvParseException first) {
      try {
        return rows(
            builder
                .trimWhitespacesAroundQuotes(false)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(text));
      } catch (CsvParseException second) {
        throw new BadInputException("error.sheet.unreadable", String.valueOf(second.getMessage()));
      }
    }
  }

  private static List<List<String>> rows(CsvReader<CsvRecord> reader) {
    List<List<String>> table = new ArrayList<>();
    try (reader) {
      for (CsvRecord record : reader) {
        List<String> cells =
            new ArrayList<>(
                record.getFields().stream()
                    .map(cell -> cell.replace('\u00a0', ' ').strip())
                    .toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty() && table.size() <= MOST_ROWS) {
          requireClosedQuotes(record, cells);
          table.add(cells);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table;
  }

  /** A stray quote swallows the rows after it, and their students would silently go ungraded. */
  private static void requireClosedQuotes(CsvRecord record, List<String> cells) {
    for (String cell : cells) {
      if (cell.lines()
          .skip(1)
          .anyMatch(
              line ->
                  line.matches(".*[,;\t|].*")
                      && Stream.of(line.split("[,;\t|]", -1)).anyMatch(SolutionCode::isCode))) {
        throw new BadInputException("error.sheet.quote", record.getStartingLineNumber());
      }
    }
  }
}
