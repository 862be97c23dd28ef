package org.ribosomemuseum.game.counts;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.text.table.HeadingWords;
import org.ribosomemuseum.text.table.NumberTable;
import org.ribosomemuseum.text.table.Row;
import org.ribosomemuseum.text.table.TableSource;

/** Counts in single cells, one cell a row, as a spreadsheet or a program saved them. */
public final class CountSheet {
  public static final int MOST_MEGABYTES = 32;
  public static final int MOST_ROWS = 500_000;
  public static final long LARGEST_COUNT = 1_000_000;

  /** The counts that were read, and the lines whose cell was blank. */
  public record Sample(String column, List<Long> counts, List<Long> blankLines) {
    public String blanksInWords() {
      return Texts.get("warning.blank", blankLines.size(), Names.few(blankLines, ", "));
    }
  }

  private static final int MOST_GROUPS = 8;
  private static final int MOST_GENES = 50_000;

  /** Past this, a table is more likely to lie on its side than to have so many kinds of count. */
  private static final int MOST_COLUMNS_TO_OFFER = 200;

  private static final int CELLS_TO_JUDGE_BY = 200_000;
  private static final Pattern THREE_DECIMALS = Pattern.compile("\\d{1,3}[.,]\\d{3}");

  private final String name;
  private final CellCountTable table;
  private final List<String> headings;
  private final List<Row> rows;

  public CountSheet(Path path) {
    this(new TableSource(path), null);
  }

  /** Of several tables in the file, one with the named column is preferred. */
  @Internal
  public CountSheet(TableSource source, @Nullable String column) {
    this(source.name(), CellCountTable.read(source, column));
  }

  private CountSheet(String name, CellCountTable table) {
    this.name = name;
    this.table = table;
    headings = table.headings();
    rows = table.rows();
  }

  public String name() {
    return name;
  }

  /** The headings of the columns that hold mostly whole numbers, or failing that any numbers. */
  public List<String> countColumns() {
    List<String> whole = columnsMostly(cell -> Numbers.numberOrNaN(cell) % 1 == 0);
    return whole.isEmpty() ? columnsMostly(Numbers::isNumber) : whole;
  }

  /** The only column of counts, or the only one whose heading says so. */
  public Optional<String> likelyColumn() {
    List<String> all = countColumns();
    List<String> named =
        table.isTurned() || all.size() > MOST_COLUMNS_TO_OFFER
            ? List.of()
            : columnsMostly(Numbers::isNumber).stream().filter(HeadingWords::isCount).toList();
    return named.size() == 1
        ? Optional.of(named.get(0))
        : all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }

  /** The column of genes, or else the first whose words sort the rows into a few groups. */
  public Optional<Map.Entry<String, List<String>>> groups() {
    return Stream.concat(
            groupsIn(headings.stream().filter(CellCountTable::namesGenes), MOST_GENES),
            groupsIn(columnsMostly(cell -> !Numbers.isNumber(cell)).stream(), MOST_GROUPS))
        .findFirst();
  }

  /** One column, in the rows that have the given values under the given headings. */
  public Sample sample(@Nullable String column, Map<String, String> where) {
    if (column == null
        && table.isTurned()
        && where.size() == 1
        && CellCountTable.namesGenes(where.keySet().iterator().next().strip())) {
      return sample(where.values().iterator().next(), Map.of());
    }
    if (column != null && headed(column).isEmpty() && table.hasRowNamed(column)) {
      return new CountSheet(name, table.turned()).sample(column, where);
    }
    int index = columnOf(column == null ? likelyColumn().orElseThrow(this::whichColumn) : column);
    List<Row> chosen = rows;
    for (Map.Entry<String, String> condition : where.entrySet()) {
      chosen = filter(chosen, columnOf(condition.getKey()), condition.getValue());
    }
    boolean allDecimals =
        chosen.stream()
            .map(row -> row.cell(index))
            .allMatch(cell -> NumberTable.isMissing(cell) || cell.matches(".*[.,]\\d{3}"));
    List<Long> counts = new ArrayList<>();
    List<Long> blanks = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Row row : chosen) {
      String cell = row.cell(index);
      if (NumberTable.isMissing(cell)) {
        blanks.add(row.line());
      } else {
        flaw(cell, allDecimals)
            .ifPresentOrElse(
                key ->
                    faults.add(
                        Texts.get(key, row.line(), BadInputException.quote(cell), LARGEST_COUNT)),
                () -> counts.add((long) Numbers.parseInTable("", cell)));
      }
    }
    if (!faults.isEmpty()) {
      throw new BadInputException(
          "error.fit.rows",
          name,
          BadInputException.quote(headings.get(index)),
          Names.few(faults, "; "));
    }
    return new Sample(headings.get(index), counts, blanks);
  }

  private Stream<Map.Entry<String, List<String>>> groupsIn(Stream<String> columns, int most) {
    return columns
        .map(
            heading ->
                Map.entry(heading, values(headings.indexOf(heading)).limit(most + 1).toList()))
        .filter(each -> each.getValue().size() > 1 && each.getValue().size() <= most);
  }

  /** The text key for what is wrong with a count. */
  private static Optional<String> flaw(String cell, boolean allDecimals) {
    if (!Numbers.isNumber(cell)) {
      return Optional.of("error.count.word");
    }
    double value = Numbers.parseInTable("", cell);
    if (!allDecimals && value >= 1 && THREE_DECIMALS.matcher(cell).matches()) {
      return Optional.of("error.count.ambiguous");
    }
    return Optional.ofNullable(
        value < 0
            ? "error.count.negative"
            : value % 1 != 0
                ? "error.count.fraction"
                : value > LARGEST_COUNT ? "error.count.large" : null);
  }

  private List<Row> filter(List<Row> among, int column, String wanted) {
    List<Row> kept =
        among.stream().filter(row -> matches(row.cell(column), wanted.strip())).toList();
    if (kept.isEmpty()) {
      throw new BadInputException(
          "error.fit.no-match",
          BadInputException.quote(headings.get(column)),
          BadInputException.quote(wanted),
          Names.few(values(column).toList()));
    }
    return kept;
  }

  private static boolean matches(String cell, String wanted) {
    return (Numbers.isNumber(cell) && Numbers.isNumber(wanted))
        ? Numbers.parseInTable("", cell) == Numbers.parseInTable("", wanted)
        : Normalizer.normalize(cell, Normalizer.Form.NFC)
            .equalsIgnoreCase(Normalizer.normalize(wanted, Normalizer.Form.NFC));
  }

  /** Letter case counts only where it tells two columns apart, as R's X and x. */
  private List<Integer> headed(String typed) {
    List<Integer> alike =
        IntStream.range(0, headings.size())
            .filter(column -> Names.same(headings.get(column), typed))
            .boxed()
            .toList();
    List<Integer> exact =
        alike.stream().filter(column -> headings.get(column).equals(typed)).toList();
    return exact.isEmpty() ? alike : exact;
  }

  private int columnOf(String typed) {
    List<Integer> found = headed(typed);
    if (found.size() > 1) {
      throw new BadInputException("error.fit.twice", BadInputException.quote(typed));
    }
    if (found.isEmpty()
        && !(typed.matches("[1-9]\\d{0,3}") && Integer.parseInt(typed) <= headings.size())) {
      throw Names.unknown(
          typed, headings.stream().map(BadInputException::quote).toList(), "noun.column");
    }
    return found.isEmpty() ? Integer.parseInt(typed) - 1 : found.get(0);
  }

  private BadInputException whichColumn() {
    List<String> columns = countColumns();
    if (columns.isEmpty()) {
      return new BadInputException("error.fit.no-numbers", name);
    }
    return !table.isTurned() && (columns.size() > MOST_COLUMNS_TO_OFFER || rows.size() == 1)
        ? new BadInputException(
            rows.size() == 1 ? "error.fit.one-row" : "error.fit.wide", name, headings.size())
        : new BadInputException("error.fit.which", Names.few(columns));
  }

  private Stream<String> values(int column) {
    return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).distinct();
  }

  private List<String> columnsMostly(Predicate<String> test) {
    return IntStream.range(0, headings.size())
        .filter(column -> !table.indexes().contains(column))
        .filter(
            column ->
                rows.stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> !NumberTable.isMissing(cell))
                        .limit(Math.min(1000, CELLS_TO_JUDGE_BY / headings.size() + 1))
                        .mapToInt(cell -> test.test(cell) ? 1 : -1)
                        .sum()
                    > 0)
        .mapToObj(headings::get)
        .toList();
  }
}
