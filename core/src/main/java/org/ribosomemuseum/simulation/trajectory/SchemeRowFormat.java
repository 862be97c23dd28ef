package org.ribosomemuseum.simulation.trajectory;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ribosomemuseum.simulation.kinetics.Scheme;
import org.ribosomemuseum.simulation.network.Reaction;
import org.ribosomemuseum.text.BadInputException;

/** The table of a user's own model: a column for each species that reactions change. */
final class SchemeRowFormat implements RowFormat {
  private static final List<String> TAKEN = List.of("time", "event", "run");

  private final Scheme scheme;
  private final List<String> events;
  private final List<String> columns;
  private final List<Reaction> reactions;
  private final boolean checksRates;

  SchemeRowFormat(Scheme scheme) {
    this.scheme = scheme;
    events = scheme.happenings();
    reactions = scheme.reactions();
    checksRates = scheme.ratesFollowCounts();
    // No name holds a full stop, so these headings are no other species'.
    columns =
        scheme.species().stream()
            .map(name -> TAKEN.contains(name.toLowerCase(Locale.ROOT)) ? name + ".count" : name)
            .toList();
  }

  @Override
  public List<String> columns() {
    return columns;
  }

  @Override
  public List<String> events() {
    return events;
  }

  @Override
  public int[] locate(ColumnLayout layout) {
    return columns.stream().mapToInt(layout::exactly).toArray();
  }

  @Override
  public String show(int column, long value) {
    return Long.toString(value);
  }

  @Override
  public int parse(int column, String cell) {
    int value = cell.isEmpty() ? ABSENT : RowFormat.whole(cell);
    if (value < 0 && value != ABSENT) {
      throw new BadInputException("error.step.negative", value);
    }
    return value;
  }

  @Override
  public void open(int[] state) {
    for (int column = 0; column < state.length; column++) {
      if (state[column] == ABSENT) {
        throw new BadInputException("error.step.no-column", columns.get(column));
      }
    }
  }

  @Override
  public int explain(double time, int[] before, int[] after, String named) {
    open(after);
    if (named.isEmpty() && Arrays.equals(before, after)) {
      return NOTHING;
    }
    int event =
        named.isEmpty()
            ? IntStream.range(0, events.size())
                .filter(each -> makes(each, before, after) && canHappen(each, before))
                .findFirst()
                .orElse(NOTHING)
            : events.indexOf(named);
    if (event == NOTHING) {
      throw new BadInputException(
          "error.step.leap", describe(before, after), describe(after, before));
    }
    if (!makes(event, before, after)) {
      throw new BadInputException(
          "error.step.misnamed", named, describe(before, after), describe(after, before));
    }
    if (!canHappen(event, before)) {
      throw new BadInputException("error.step.no-rate", named, describe(before, after));
    }
    return event;
  }

  /** One of the model's events may set its targets to anything. */
  private boolean makes(int event, int[] before, int[] after) {
    for (int species = 0; species < before.length; species++) {
      boolean fits =
          event < reactions.size()
              ? (long) before[species] + reactions.get(event).change(species) == after[species]
              : before[species] == after[species]
                  || scheme
                      .blueprint()
                      .events()
                      .get(event - reactions.size())
                      .assignments()
                      .containsKey(scheme.species().get(species));
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private boolean canHappen(int event, int[] state) {
    return event >= reactions.size()
        || !checksRates
        || reactions.get(event).rate(Arrays.stream(state).asLongStream().toArray()) > 0;
  }

  /** The first few species that differ between two states, or else simply the first few. */
  private String describe(int[] state, int[] other) {
    return IntStream.range(0, state.length)
        .filter(column -> state[column] != other[column] || Arrays.equals(state, other))
        .limit(4)
        .mapToObj(column -> columns.get(column) + " = " + state[column])
        .collect(Collectors.joining(", "));
  }
}
