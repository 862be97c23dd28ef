package org.ribosomemuseum.game.homework;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.text.table.Row;
import org.ribosomemuseum.text.table.RowStream;
import org.ribosomemuseum.text.table.Sheet;
import org.ribosomemuseum.text.table.TableFile;

/** Makes one answer sheet of a file's tables, and says where it had to choose. */
final class AnswerSheetReader {
  private static final int FEWEST_ALIKE_TO_MENTION = 3;

  /** One table, split at its headings. */
  private record Part(
      Sheet sheet,
      List<String> heading,
      List<List<String>> rows,
      int skipped,
      List<String> warnings) {}

  private final CodeFinder finder;
  private final @Nullable String column;
  private final Consumer<String> warn;

  AnswerSheetReader(CodeReader known, @Nullable String column, Consumer<String> warn) {
    finder = new CodeFinder(known);
    this.column = column;
    this.warn = warn;
  }

  AnswerSheet read(List<Sheet> sheets) {
    boolean oneEach =
        sheets.size() > 1 && sheets.stream().allMatch(sheet -> sheet.name().endsWith(".txt"));
    List<Part> parts = sheets.stream().flatMap(sheet -> split(sheet).stream()).toList();
    if (oneEach && parts.stream().allMatch(part -> students(part) <= 1)) {
      return new AnswerSheet(
          List.of("file", "answer"),
          sheets.stream().map(sheet -> List.of(sheet.name(), textOf(sheet))).toList(),
          List.of(1),
          0);
    }
    if (parts.isEmpty()) {
      throw new BadInputException("error.sheet.empty");
    }
    Part most =
        parts.stream()
            .max(
                Comparator.comparing(
                        (Part part) ->
                            students(part) > 0 && !AnswerHeadingWords.isKey(part.sheet().name()))
                    .thenComparingLong(this::students))
            .orElseThrow();
    List<Part> alike =
        parts.stream().filter(part -> part.heading().equals(most.heading())).toList();
    List<Sheet> others =
        parts.stream()
            .filter(part -> !part.heading().equals(most.heading()) && students(part) > 0)
            .map(Part::sheet)
            .toList();
    if (!others.isEmpty()) {
      warn.accept(TableFile.otherSheets(most.sheet(), others));
    }
    Part whole = alike.size() == 1 ? most : stacked(alike);
    whole.warnings().forEach(warn);
    if (whole.rows().isEmpty()) {
      throw new BadInputException("error.sheet.no-students");
    }
    CodeColumns columns = column == null ? found(whole) : named(whole.heading(), column);
    return new AnswerSheet(
        whole.heading(), whole.rows(), columns.answers(), whole.skipped(), columns.strays());
  }

  /** All of a file that one student handed in. */
  private static String textOf(Sheet sheet) {
    StringJoiner text = new StringJoiner(" ");
    RowStream rows = sheet.rows().get();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      row.cells().forEach(text::add);
    }
    return text.toString().strip();
  }

  private long students(Part part) {
    return part.rows().stream()
        .filter(row -> row.stream().anyMatch(cell -> finder.in(cell).isAny()))
        .count();
  }

  /** Sheets with the same headings are the sections of one class. */
  private static Part stacked(List<Part> parts) {
    List<List<String>> rows =
        parts.stream()
            .flatMap(part -> part.rows().stream().map(row -> with(row, part.sheet().name())))
            .toList();
    requireSmall(rows.size(), 0);
    return new Part(
        parts.get(0).sheet(),
        with(parts.get(0).heading(), "sheet"),
        rows,
        parts.stream().mapToInt(Part::skipped).sum(),
        parts.stream().flatMap(part -> part.warnings().stream()).distinct().toList());
  }

  private Optional<Part> split(Sheet sheet) {
    List<Row> rows = new ArrayList<>();
    RowStream stream = sheet.rows().get();
    for (Row row = stream.next(); row != null; row = stream.next()) {
      if (row.filled() > 0) {
        requireSmall(rows.size() + 1, row.width());
        rows.add(new Row(row.line(), List.copyOf(row.cells().subList(0, row.width()))));
      }
    }
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    AnswerHeadingRow found = headingsOf(rows);
    int width = rows.stream().mapToInt(Row::width).max().orElseThrow();
    List<String> warnings = new ArrayList<>();
    if (found.row() > 0) {
      warnings.add(
          Texts.get(
              "warning.skipped",
              found.row(),
              Names.few(
                  rows.subList(0, found.row()).stream()
                      .map(row -> String.join(" ", row.cells()).strip())
                      .toList())));
    }
    if (found.doubted() >= 0) {
      Row doubted = rows.get(found.doubted());
      warnings.add(
          Texts.get(
              found.row() < 0 ? "warning.student" : "warning.headings",
              doubted.line(),
              Names.few(doubted.cells())));
    }
    return Optional.of(
        new Part(
            sheet,
            IntStream.range(0, width)
                .mapToObj(
                    i ->
                        found.row() < 0
                            ? Texts.get("sheet.column", i + 1)
                            : rows.get(found.row()).cell(i))
                .toList(),
            rows.stream()
                .skip(found.row() + 1)
                .map(row -> IntStream.range(0, width).mapToObj(row::cell).toList())
                .toList(),
            Math.max(0, found.row()),
            warnings));
  }

  /** Naming the column settles which row the headings are, unless a student comes before it. */
  private AnswerHeadingRow headingsOf(List<Row> rows) {
    AnswerHeadingRow byShape = AnswerHeadingRow.find(rows, finder);
    int last = Math.max(byShape.row(), byShape.doubted());
    return IntStream.rangeClosed(0, Math.max(0, last))
        .filter(
            index ->
                column != null
                    && !Numbers.isNumber(column)
                    && index >= byShape.row()
                    && rows.get(index).cells().stream().anyMatch(cell -> Names.same(cell, column)))
        .mapToObj(index -> new AnswerHeadingRow(index, -1))
        .findFirst()
        .orElse(byShape);
  }

  private CodeColumns found(Part part) {
    CodeColumns columns = CodeColumns.find(part.heading(), part.rows(), finder);
    String keys = Names.few(columns.keys().stream().map(part.heading()::get).toList());
    if (columns.answers().isEmpty()) {
      throw keys.isEmpty()
          ? new BadInputException("error.sheet.no-codes")
          : new BadInputException("error.sheet.only-key", keys);
    }
    if (!keys.isEmpty()) {
      warn.accept(Texts.get("warning.key", keys));
    }
    for (int answers : columns.answers()) {
      if (part.rows().size() >= FEWEST_ALIKE_TO_MENTION
          && part.rows().stream().map(row -> row.get(answers)).distinct().count() == 1) {
        warn.accept(
            Texts.get("warning.all-alike", BadInputException.quote(part.heading().get(answers))));
      }
    }
    return columns;
  }

  private static CodeColumns named(List<String> heading, String column) {
    List<Integer> headed =
        IntStream.range(0, heading.size())
            .filter(i -> Names.same(heading.get(i), column))
            .boxed()
            .toList();
    boolean numbered =
        column.matches("[1-9]\\d{0,2}") && Integer.parseInt(column) <= heading.size();
    if (headed.isEmpty() && !numbered) {
      throw Names.unknown(
          column, heading.stream().map(BadInputException::quote).toList(), "noun.column");
    }
    return new CodeColumns(
        headed.isEmpty() ? List.of(Integer.parseInt(column) - 1) : headed, List.of(), List.of());
  }

  private static void requireSmall(int rows, int columns) {
    if (columns > AnswerSheet.MOST_COLUMNS) {
      throw new BadInputException(
          "error.table.wide", Texts.get("sheet.unnamed"), AnswerSheet.MOST_COLUMNS);
    }
    if (rows > AnswerSheet.MOST_ROWS) {
      throw new BadInputException("error.sheet.large", AnswerSheet.MOST_ROWS);
    }
  }

  private static List<String> with(List<String> cells, String last) {
    return Stream.concat(cells.stream(), Stream.of(last)).toList();
  }
}
