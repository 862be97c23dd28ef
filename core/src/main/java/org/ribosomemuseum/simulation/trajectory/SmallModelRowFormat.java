package org.ribosomemuseum.simulation.trajectory;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ribosomemuseum.simulation.network.Network;
import org.ribosomemuseum.simulation.network.Reaction;
import org.ribosomemuseum.simulation.network.Upheaval;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.text.BadInputException;

/** A small system's table: a column for each species. */
final class SmallModelRowFormat implements RowFormat {
  private static final List<String> LEFT = List.of("left", "l", "a", "-1", "-1.0");
  private static final List<String> RIGHT = List.of("right", "r", "b");

  /** A typed time may be rounded, and still be that of a division. */
  private static final double TIME_SLACK = 1e-6;

  private final SmallModel model;
  private final Network network;
  private final List<String> events;

  SmallModelRowFormat(SmallModel model) {
    this.model = model;
    network = model.network();
    events = model.eventNames();
  }

  @Override
  public List<String> columns() {
    return network.species();
  }

  @Override
  public List<String> events() {
    return events;
  }

  @Override
  public String show(int column, long value) {
    return Long.toString(value);
  }

  @Override
  public int parse(int column, String cell) {
    boolean twoWay = column > 0 || model.system() == SmallSystem.DOUBLE_WELL;
    if (twoWay) {
      String word = cell.toLowerCase(Locale.ROOT);
      if (column > 0 ? word.equals("off") || word.equals("false") : LEFT.contains(word)) {
        return 0;
      }
      if (column > 0 ? word.equals("on") || word.equals("true") : RIGHT.contains(word)) {
        return 1;
      }
    }
    int value = RowFormat.whole(cell);
    if (twoWay && value != 0 && value != 1) {
      throw new BadInputException(column > 0 ? "error.step.gene" : "error.step.trap", value);
    }
    if (value < 0 && model.system().countsMolecules()) {
      throw new BadInputException("error.step.negative", value);
    }
    return value;
  }

  @Override
  public void open(int[] state) {
    if (state[state.length - 1] == ABSENT) {
      throw new BadInputException("error.step.no-column", columns().get(state.length - 1));
    }
  }

  @Override
  public int explain(double time, int[] before, int[] after, String named) {
    open(after);
    int upheaval = network.reactions().size();
    boolean namesUpheaval = events.size() > upheaval && events.get(upheaval).equals(named);
    if (named.isEmpty() && Arrays.equals(before, after)) {
      return NOTHING;
    }
    for (int event = 0; event < upheaval && !namesUpheaval; event++) {
      Reaction reaction = network.reactions().get(event);
      if (makes(reaction, before, after)) {
        if (!named.isEmpty() && !named.equals(reaction.name())) {
          throw new BadInputException(
              "error.step.misnamed", named, describe(before), describe(after));
        }
        if (!(reaction.rate(Arrays.stream(before).asLongStream().toArray()) > 0)) {
          throw new BadInputException("error.step.no-rate", reaction.name(), describe(before));
        }
        return event;
      }
    }
    if (model
        .upheaval()
        .filter(each -> isDue(each, time) && each.allows(before[0], after[0]))
        .isPresent()) {
      return upheaval;
    }
    throw new BadInputException("error.step.leap", describe(before), describe(after));
  }

  private static boolean makes(Reaction reaction, int[] before, int[] after) {
    for (int species = 0; species < before.length; species++) {
      if ((long) before[species] + reaction.change(species) != after[species]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDue(Upheaval upheaval, double time) {
    return Math.abs(Math.IEEEremainder(time, upheaval.period())) <= TIME_SLACK * time;
  }

  private String describe(int[] state) {
    return IntStream.range(0, state.length)
        .mapToObj(column -> columns().get(column) + " = " + state[column])
        .collect(Collectors.joining(", "));
  }
}
