package org.ribosomemuseum.simulation.trajectory;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.text.table.NumberTable;
import org.ribosomemuseum.text.table.Row;
import org.ribosomemuseum.text.table.RowStream;
import org.ribosomemuseum.text.table.TableFile;
import org.ribosomemuseum.text.table.TableSource;

/** Reads a trajectory, or a plain table of times and states, and checks every step. */
public final class TrajectoryReader {
  public static final long MOST_MEGABYTES = 8192;

  /** Where two models fit a plain table equally well, the earlier is taken. */
  private static final List<String> GUESSES =
      List.of("double-well", "birth-death", "random-walk", Subject.RIBOSOME);

  private final TableSource source;
  private final Path path;
  private @Nullable Subject given;
  private boolean ratesGiven;
  private int run;

  public TrajectoryReader(Path path) {
    this(new TableSource(path));
  }

  @Internal
  public TrajectoryReader(TableSource source) {
    this.source = source;
    path = source.path();
  }

  /** Says what a plain table is of, and whether the subject's rates are the table's own. */
  public TrajectoryReader of(Subject subject, boolean withItsRates) {
    given = subject;
    ratesGiven = withItsRates;
    return this;
  }

  /** Picks one of several runs by its number, in place of the first. */
  public TrajectoryReader run(int number) {
    run = number;
    return this;
  }

  /** Whether a file's headings say that it is a trajectory. */
  public static boolean recognises(Path path) {
    return recognises(new TableSource(path));
  }

  @Internal
  public static boolean recognises(TableSource source) {
    try (TableFile file = open(source)) {
      return ColumnSearch.isExplicit(NumberTable.bestOf(file, TrajectoryReader::merit, any -> {}));
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  /**
   * Reads up to the first impossible row, which the recording then names. A file with no good step
   * before it is refused.
   */
  public Recording read() {
    return read(TemporaryFile::new);
  }

  @Internal
  public Recording read(ScratchFile.Source scratch) {
    try (TableFile file = open(source)) {
      NumberTable table = NumberTable.bestOf(file, TrajectoryReader::merit, source.warn());
      if (table.head().isEmpty()) {
        throw new BadInputException(
            ColumnSearch.timeByName(table) < 0
                ? "error.trajectory.columns"
                : "error.trajectory.empty",
            path);
      }
      Optional<Subject> own = named(table.head().get(0), ColumnLayout.named(table, "event"));
      Optional<Subject> known = own.or(() -> Optional.ofNullable(given));
      if (table.mayBeNumbered()) {
        table.settleNumbering(startsWithHeadings(table, known));
      }
      ColumnLayout layout = columns(table, known);
      Recording.Origin origin =
          own.isPresent() || ratesGiven
              ? Recording.Origin.RATES_KNOWN
              : given != null ? Recording.Origin.MODEL_KNOWN : Recording.Origin.GUESSED;
      return record(known.orElseGet(() -> guess(firstRun(table), layout)), origin, layout, scratch);
    } catch (IOException e) {
      throw new BadInputException("error.trajectory.no-room", path, String.valueOf(e.getMessage()));
    }
  }

  private static TableFile open(TableSource source) {
    return new TableFile(source, TableFile.Content.NUMBERS, MOST_MEGABYTES);
  }

  private static int merit(NumberTable table) {
    if (ColumnSearch.timeByName(table) >= 0) {
      return table.head().size();
    }
    return table.width() == 2
            && table.head().size() > 1
            && Numbers.isNumber(table.head().get(0).cell(0))
        ? 1
        : 0;
  }

  private ColumnLayout columns(NumberTable table, Optional<Subject> known) {
    int time = ColumnSearch.timeByName(table);
    if (time >= 0 && known.filter(Subject.Own.class::isInstance).isPresent()) {
      return new ColumnLayout(table, time, -1, -1);
    }
    List<Row> rows = firstRun(table);
    return new ColumnSearch(table, source, reading -> misfit(known, rows, reading)).find();
  }

  /** A first row of 0, 1 is a start in state 1 only if a step leads on from it, after some time. */
  private static boolean startsWithHeadings(NumberTable table, Optional<Subject> known) {
    List<Row> rows = table.head();
    String next = rows.get(1).cell(0);
    if (table.width() != 2 || Numbers.numberOrNaN(next) == 0) {
      return true;
    }
    ColumnLayout plain = new ColumnLayout(table, 0, 1, -1);
    return misfit(known, rows, plain) > misfit(known, rows.subList(1, rows.size()), plain);
  }

  private static List<Row> firstRun(NumberTable table) {
    int column = ColumnLayout.named(table, "run");
    String first = table.head().get(0).cell(column);
    return table.head().stream().filter(row -> row.cell(column).equals(first)).toList();
  }

  private static double misfit(Optional<Subject> known, List<Row> rows, ColumnLayout layout) {
    return misfit(known.orElseGet(() -> guess(rows, layout)), rows, layout);
  }

  private static double misfit(Subject subject, List<Row> rows, ColumnLayout layout) {
    return new StepChecker(RowFormat.of(subject), layout).misfit(rows);
  }

  private Optional<Subject> named(Row first, int eventColumn) {
    Optional<Subject> own;
    try {
      own = StartRow.read(first.cell(eventColumn));
    } catch (BadInputException e) {
      throw new BadInputException("error.at-row", name(), first.line(), e.getMessage());
    }
    if (own.isPresent()
        && given != null
        && (ratesGiven || !given.name().equals(own.get().name()))) {
      throw new BadInputException("error.trajectory.own-model", name(), own.get().name());
    }
    return own;
  }

  private static Subject guess(List<Row> rows, ColumnLayout layout) {
    List<String> names = layout.gene() >= 0 ? List.of("bursting") : GUESSES;
    return names.stream()
        .map(name -> Subject.named(name, null))
        .min(Comparator.comparingDouble(subject -> misfit(subject, rows, layout)))
        .orElseThrow();
  }

  private Recording record(
      Subject subject, Recording.Origin origin, ColumnLayout layout, ScratchFile.Source scratch)
      throws IOException {
    RowFormat format = RowFormat.of(subject);
    StepChecker checker = new StepChecker(format, layout);
    Tape tape = new Tape(format.columns().size(), scratch.create());
    boolean kept = false;
    try {
      Optional<String> fault =
          copy(layout.table(), layout.named("run"), checker, tape)
              .map(
                  each ->
                      origin == Recording.Origin.GUESSED
                          ? Texts.get("error.trajectory.guessed", each, subject.name())
                          : each);
      tape.finish();
      if (tape.size() == 0 || (fault.isPresent() && tape.size() == 1)) {
        throw fault
            .map(each -> new BadInputException("error.plain", each))
            .orElseGet(() -> new BadInputException("error.trajectory.no-run", name(), run));
      }
      kept = true;
      return new Recording(name(), subject, origin, tape, checker.time(), fault);
    } finally {
      if (!kept) {
        tape.close();
      }
    }
  }

  /** Returns the complaint about the first impossible row, if there is one. */
  private Optional<String> copy(RowStream rows, int runColumn, StepChecker checker, Tape tape)
      throws IOException {
    String wanted = run > (runColumn < 0 ? 1 : 0) ? String.valueOf(run) : null;
    boolean others = false;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.filled() == 0) {
        continue;
      }
      wanted = wanted == null ? row.cell(runColumn) : wanted;
      if (!isSameRun(row.cell(runColumn), wanted)) {
        others = true;
      } else {
        try {
          int event = checker.take(row);
          if (event != RowFormat.NOTHING || tape.size() == 0) {
            tape.append(checker.time(), row.line(), event, checker.state());
          }
        } catch (BadInputException e) {
          return Optional.of(Texts.get("error.at-row", name(), row.line(), e.getMessage()));
        }
      }
    }
    if (others && run == 0) {
      source.warn().accept(Texts.get("warning.runs"));
    }
    return Optional.empty();
  }

  /** NumPy writes run 2 as 2.000000000000000000e+00. */
  private static boolean isSameRun(String cell, String wanted) {
    return cell.equals(wanted)
        || (cell.length() != wanted.length()
            && Numbers.numberOrNaN(cell) == Numbers.numberOrNaN(wanted));
  }

  private String name() {
    return source.name();
  }
}
