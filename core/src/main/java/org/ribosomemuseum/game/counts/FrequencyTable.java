package org.ribosomemuseum.game.counts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.text.table.Row;
import org.ribosomemuseum.text.table.TableSource;

/** A histogram in place of the cells: each row has a count, and how many cells had it. */
final class FrequencyTable {
  private static final Pattern CELLS =
      Pattern.compile(
          "(?iu)((n|no|num|number)([ _.]*of)?[ _.]*)?(cells|células)|freq(uency)?|frecuencia");

  private FrequencyTable() {}

  /** With a row for each cell, if the last of its two columns is headed as a number of cells. */
  static Optional<CellCountTable> writtenOut(CellCountTable table, TableSource source) {
    int cells = table.headings().size() - 1;
    int counts = cells - 1;
    List<Row> rows = table.rows().stream().filter(row -> row.filled() > 0).toList();
    boolean twoColumns = counts == 0 || (counts == 1 && table.indexes().contains(0));
    if (!twoColumns
        || !areWhole(rows, counts)
        || !areWhole(rows, cells)
        || rows.stream().map(row -> row.cell(counts)).distinct().count() < rows.size()) {
      return Optional.empty();
    }
    String heading = table.headings().get(cells);
    if (!CELLS.matcher(heading).matches() || isNumbering(rows, cells)) {
      // pandas heads its value_counts so, but a table of chosen rows looks the same.
      if (heading.equals("count")
          && table.indexes().contains(counts)
          && !isNumbering(rows, counts)) {
        source.warn().accept(Texts.get("warning.maybe-frequencies"));
      }
      return Optional.empty();
    }
    List<Row> each = new ArrayList<>();
    for (Row row : rows) {
      double many = value(row, cells);
      if (each.size() + many > CountSheet.MOST_ROWS) {
        throw new BadInputException("error.fit.large", source.path(), CountSheet.MOST_ROWS);
      }
      each.addAll(Collections.nCopies((int) many, new Row(row.line(), List.of(row.cell(counts)))));
    }
    source.warn().accept(Texts.get("warning.frequencies", BadInputException.quote(heading)));
    return Optional.of(
        new CellCountTable(List.of(table.headings().get(counts)), each, Set.of(), false));
  }

  private static boolean areWhole(List<Row> rows, int column) {
    return rows.stream()
        .mapToDouble(row -> value(row, column))
        .allMatch(value -> value >= 0 && value % 1 == 0);
  }

  private static boolean isNumbering(List<Row> rows, int column) {
    return IntStream.range(0, rows.size())
        .allMatch(row -> value(rows.get(row), column) == value(rows.get(0), column) + row);
  }

  private static double value(Row row, int column) {
    return Numbers.numberOrNaN(row.cell(column));
  }
}
