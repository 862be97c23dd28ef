package org.ribosomemuseum.simulation.trajectory;

import java.util.List;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** How one model's states and events are written in a table, and which steps it allows. */
interface RowFormat {
  /** What {@link #explain} returns for a row in which nothing changed. */
  int NOTHING = -1;

  /** In a state, the value of a column that the table does not give. */
  int ABSENT = Integer.MIN_VALUE;

  static RowFormat of(Subject subject) {
    if (subject instanceof Subject.Own own) {
      return new SchemeRowFormat(own.scheme());
    }
    return subject instanceof Subject.Ribosome ribosome
        ? new RibosomeRowFormat(ribosome.model())
        : new SmallModelRowFormat(((Subject.Small) subject).model());
  }

  /** The headings of the state's columns. */
  List<String> columns();

  /** The events' names, by their indexes. */
  List<String> events();

  /** Where in a table each of the state's columns is, or −1. */
  default int[] locate(ColumnLayout layout) {
    int[] places = columns().stream().mapToInt(layout::named).toArray();
    places[0] = layout.state();
    return places;
  }

  String show(int column, long value);

  /** A cell of the state. One that means nothing in this model is refused. */
  int parse(int column, String cell);

  /** Fills in what the first row leaves out. */
  void open(int[] state);

  /**
   * The event that leads from one state to the next, which it completes. An impossible step is
   * refused.
   *
   * @param named one of {@link #events}, or empty
   */
  int explain(double time, int[] before, int[] after, String named);

  /** A whole number in any of the ways that programs write one. */
  static int whole(String cell) {
    double value = Numbers.parseInTable(Texts.get("noun.state"), cell);
    return (int)
        Numbers.requireWhole(Texts.get("noun.state"), value, -Integer.MAX_VALUE, Integer.MAX_VALUE);
  }
}
