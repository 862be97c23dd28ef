package org.ribosomemuseum.game.counts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.text.table.HeadingWords;
import org.ribosomemuseum.text.table.NumberTable;
import org.ribosomemuseum.text.table.Row;
import org.ribosomemuseum.text.table.TableFile;
import org.ribosomemuseum.text.table.TableSource;

/**
 * A table of counts in memory, with a row for each cell.
 *
 * @param indexes the columns that only number or name the rows
 * @param isTurned whether the file had a row for each gene, and a column for each cell
 */
record CellCountTable(
    List<String> headings, List<Row> rows, Set<Integer> indexes, boolean isTurned) {
  private static final Pattern GENES =
      Pattern.compile("(?i)gene?s?([ _.]?(name|id|symbol)s?)?|symbol|feature");

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)((grand )?totals?|sum(me|a)?|mean|average|median?|promedio|variance|varianza|sd|std|stdev):?");

  /** A table of genes by cells has at least so many cells. Fewer columns are other measures. */
  private static final int FEWEST_CELLS_ACROSS = 4;

  static CellCountTable read(TableSource source, @Nullable String column) {
    try (TableFile file =
        new TableFile(source, TableFile.Content.NUMBERS, CountSheet.MOST_MEGABYTES)) {
      NumberTable numbers = NumberTable.bestOf(file, each -> merit(each, column), source.warn());
      // A lone 0 is a very common count, and so is a 0 that starts an index.
      if (numbers.mayBeNumbered() && !(numbers.width() > 1 && numbers.countsRows(0))) {
        numbers.settleNumbering(numbers.width() > 1);
      }
      CellCountTable table = of(numbers, source).withoutTotals(source).withCellsWrittenOut(source);
      if (!namesGenes(table.headings.get(0))
          || table.headings.size() <= FEWEST_CELLS_ACROSS
          || !table.hasRowForEachName()
          || table.hasCountHeading()) {
        return table;
      }
      source.warn().accept(Texts.get("warning.turned"));
      return table.turned();
    }
  }

  static boolean namesGenes(String heading) {
    return GENES.matcher(heading).matches();
  }

  /** Whether a name is that of a row, in a table that could be read on its side. */
  boolean hasRowNamed(String name) {
    return !isTurned
        && hasRowForEachName()
        && rows.stream().anyMatch(row -> Names.same(row.cell(0), name));
  }

  /** On its side, so that the names in the first column become the headings. */
  CellCountTable turned() {
    List<Row> named = rows.stream().filter(row -> row.filled() > 0).toList();
    return new CellCountTable(
        named.stream().map(row -> row.cell(0)).toList(),
        IntStream.range(1, headings.size())
            .mapToObj(
                column -> new Row(column + 1, named.stream().map(row -> row.cell(column)).toList()))
            .toList(),
        Set.of(),
        true);
  }

  /** Without the sums and averages that a spreadsheet has at its foot. */
  private CellCountTable withoutTotals(TableSource source) {
    int end = rows.size();
    while (end > 1
        && (rows.get(end - 1).filled() == 0
            || TOTAL.matcher(rows.get(end - 1).cell(0)).matches())) {
      end--;
    }
    List<String> labels =
        rows.subList(end, rows.size()).stream()
            .map(row -> row.cell(0))
            .filter(label -> !label.isEmpty())
            .toList();
    if (labels.isEmpty() || TOTAL.matcher(rows.get(0).cell(0)).matches()) {
      return this;
    }
    source.warn().accept(Texts.get("warning.totals", Names.few(labels)));
    return new CellCountTable(headings, rows.subList(0, end), indexes, false);
  }

  private CellCountTable withCellsWrittenOut(TableSource source) {
    return FrequencyTable.writtenOut(this, source).orElse(this);
  }

  private boolean hasCountHeading() {
    return headings.stream().filter(HeadingWords::isCount).count() == 1;
  }

  private boolean hasRowForEachName() {
    List<Row> named = rows.stream().filter(row -> row.filled() > 0).toList();
    return headings.size() > 2
        && named.stream()
                .map(row -> row.cell(0))
                .filter(name -> !Numbers.isNumber(name))
                .distinct()
                .count()
            == named.size()
        && IntStream.range(1, headings.size())
            .mapToObj(named.get(0)::cell)
            .allMatch(cell -> Numbers.isNumber(cell) || NumberTable.isMissing(cell));
  }

  private static CellCountTable of(NumberTable numbers, TableSource source) {
    List<Row> all = new ArrayList<>();
    int end = 0;
    for (Row row = numbers.next();
        row != null && all.size() <= 2 * CountSheet.MOST_ROWS;
        row = numbers.next()) {
      all.add(row);
      end = row.filled() > 0 ? all.size() : end;
      if (end > CountSheet.MOST_ROWS) {
        throw new BadInputException("error.fit.large", source.path(), CountSheet.MOST_ROWS);
      }
    }
    if (numbers.head().isEmpty()) {
      throw new BadInputException("error.fit.no-numbers", source.name());
    }
    List<Row> rows = all.subList(0, end);
    int width = Math.max(numbers.width(), rows.stream().mapToInt(Row::width).max().orElse(0));
    return new CellCountTable(
        IntStream.range(0, width).mapToObj(numbers::nameOf).toList(),
        rows,
        indexes(numbers),
        false);
  }

  /** A column that counts the rows is one only beside other numbers, or it would leave nothing. */
  private static Set<Integer> indexes(NumberTable numbers) {
    Set<Integer> indexes =
        IntStream.range(0, numbers.width())
            .filter(
                column ->
                    numbers.isIndex(column)
                        || (numbers.countsRows(column)
                            && !HeadingWords.isCount(numbers.heading(column))))
            .boxed()
            .collect(Collectors.toSet());
    boolean othersHoldNumbers =
        IntStream.range(0, numbers.width())
            .filter(column -> !indexes.contains(column))
            .anyMatch(
                column ->
                    numbers.head().stream().anyMatch(row -> Numbers.isNumber(row.cell(column))));
    return othersHoldNumbers ? indexes : Set.of();
  }

  private static int merit(NumberTable table, @Nullable String column) {
    int rows =
        (int)
            table.head().stream()
                .filter(row -> row.cells().stream().anyMatch(Numbers::isNumber))
                .count();
    boolean lacksColumn =
        column != null
            && !Numbers.isNumber(column)
            && IntStream.range(0, table.width())
                .noneMatch(each -> Names.same(table.nameOf(each), column));
    return rows < 2 || lacksColumn ? 0 : rows;
  }
}
