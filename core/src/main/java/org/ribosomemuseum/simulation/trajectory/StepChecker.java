package org.ribosomemuseum.simulation.trajectory;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.table.Row;

/** Reads a table's rows one after another as the steps of one model. */
final class StepChecker {
  private final RowFormat format;
  private final ColumnLayout layout;
  private final int eventColumn;
  private final int[] columns;

  /** Each event by its name, in its own letter case or in lower case. */
  private final Map<String, String> events = new HashMap<>();

  private int[] state;
  private double time = Double.NaN;

  StepChecker(RowFormat format, ColumnLayout layout) {
    this.format = format;
    this.layout = layout;
    eventColumn = layout.named("event");
    columns = format.locate(layout);
    format.events().forEach(name -> events.put(name.toLowerCase(Locale.ROOT), name));
    format.events().forEach(name -> events.put(name, name));
    state = new int[columns.length];
  }

  /** Returns a row's event, or {@link RowFormat#NOTHING}. An impossible row is refused. */
  int take(Row row) {
    double now = Numbers.parseInTable("time", row.cell(layout.time()));
    if (now < time) {
      throw new BadInputException("error.step.backwards", Numbers.exact(now), Numbers.exact(time));
    }
    int[] after = read(row);
    int event = RowFormat.NOTHING;
    if (Double.isNaN(time)) {
      format.open(after);
    } else {
      String cell = row.cell(eventColumn);
      String named =
          cell.equals("end")
              ? ""
              : events.getOrDefault(cell, events.getOrDefault(cell.toLowerCase(Locale.ROOT), ""));
      event = format.explain(now, state, after, named);
    }
    time = now;
    state = after;
    return event;
  }

  /** How badly some rows fit the model. A row that changes nothing counts for a little. */
  double misfit(List<Row> rows) {
    double misfit = 0;
    for (Row row : rows) {
      try {
        misfit += take(row) == RowFormat.NOTHING ? 0.5 : 0;
      } catch (BadInputException impossible) {
        misfit++;
        // Start again from this row, so that one slip is not counted against all that follow.
        time = Double.NaN;
        misfit += opens(row) ? 0 : 1;
      }
    }
    return misfit;
  }

  double time() {
    return time;
  }

  int[] state() {
    return state;
  }

  private boolean opens(Row row) {
    try {
      return take(row) == RowFormat.NOTHING;
    } catch (BadInputException impossible) {
      return false;
    }
  }

  private int[] read(Row row) {
    int[] values = new int[columns.length];
    for (int column = 0; column < columns.length; column++) {
      String cell = row.cell(columns[column]);
      values[column] = column > 0 && cell.isEmpty() ? RowFormat.ABSENT : format.parse(column, cell);
    }
    return values;
  }
}
