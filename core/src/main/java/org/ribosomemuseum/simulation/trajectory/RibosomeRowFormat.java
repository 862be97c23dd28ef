package org.ribosomemuseum.simulation.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Transition;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** The ribosome's table: the state of its site, and the residues so far. */
final class RibosomeRowFormat implements RowFormat {
  static final int RESIDUES = 1;
  static final int WRONG = 2;

  /** A plain table's word for a site that has just been emptied by adding the residue. */
  private static final int ADDED = -100;

  private static final Pattern BOUND =
      Pattern.compile("(c|correct|right|w|wrong)(?:(gtp|t)|(?:gdp|d)([1-4]?))");

  private final RibosomeModel model;
  private final List<String> events;
  private final List<String> states = new ArrayList<>(List.of("empty"));

  /** The paper's script writes a state as negative if it is left by adding its residue. */
  private boolean willAdd;

  RibosomeRowFormat(RibosomeModel model) {
    this.model = model;
    events = model.transitions().stream().map(each -> Texts.keyOf(each.step())).toList();
    for (int state = 1; state < Site.MAX_STATES; state++) {
      int stage = Site.stage(state);
      states.add(
          (Site.kind(state) == Kind.CORRECT ? "C" : "W")
              + (stage == 0 ? ".GTP" : ".GDP")
              + (stage > 1 ? String.valueOf(stage) : ""));
    }
  }

  @Override
  public List<String> columns() {
    return List.of("state", "residues", "wrong");
  }

  @Override
  public List<String> events() {
    return events;
  }

  @Override
  public String show(int column, long value) {
    return column == 0 ? states.get((int) value) : Long.toString(value);
  }

  @Override
  public int parse(int column, String cell) {
    if (column > 0) {
      return (int)
          Numbers.requireWhole(columns().get(column), RowFormat.whole(cell), 0, Integer.MAX_VALUE);
    }
    int state = states.contains(cell) ? states.indexOf(cell) : parseLoosely(cell);
    if (state != ADDED && Math.abs(state) >= model.graph().states()) {
      throw unknown(cell);
    }
    return state;
  }

  @Override
  public void open(int[] state) {
    unsign(state);
    Arrays.setAll(state, column -> Math.max(0, state[column]));
  }

  @Override
  public int explain(double time, int[] before, int[] after, String named) {
    boolean adds =
        after[0] == ADDED
            || (willAdd && Math.abs(after[0]) != before[0])
            || named.equals(Texts.keyOf(Step.ADD))
            || after[RESIDUES] > before[RESIDUES];
    unsign(after);
    if (before[0] == after[0] && named.isEmpty() && !adds) {
      complete(before, after, 0, 0);
      return NOTHING;
    }
    for (Transition transition : model.transitions()) {
      if (transition.from() == before[0]
          && transition.to() == after[0]
          && (transition.step() == Step.ADD) == adds) {
        String name = events.get(transition.index());
        if (!named.isEmpty() && !named.equals(name)) {
          throw new BadInputException(
              "error.step.misnamed", named, states.get(before[0]), states.get(after[0]));
        }
        if (transition.rate() == 0) {
          throw new BadInputException("error.step.no-rate", name, states.get(before[0]));
        }
        complete(before, after, adds ? 1 : 0, adds && transition.kind() == Kind.WRONG ? 1 : 0);
        return transition.index();
      }
    }
    throw adds
        ? new BadInputException("error.step.early-residue", states.get(before[0]))
        : new BadInputException("error.step.leap", states.get(before[0]), states.get(after[0]));
  }

  private void unsign(int[] state) {
    willAdd = state[0] < 0 && state[0] != ADDED;
    state[0] = state[0] == ADDED ? Site.EMPTY : Math.abs(state[0]);
  }

  private void complete(int[] before, int[] after, int residues, int wrong) {
    for (int column = RESIDUES; column <= WRONG; column++) {
      int expected = before[column] + (column == RESIDUES ? residues : wrong);
      if (after[column] != ABSENT && after[column] != expected) {
        throw new BadInputException(
            "error.step.tally", columns().get(column), after[column], expected);
      }
      after[column] = expected;
    }
  }

  private int parseLoosely(String cell) {
    if (cell.matches("[-+\\d.,eE]*\\d")) {
      int state = RowFormat.whole(cell);
      if (state <= -Site.MAX_STATES) {
        throw unknown(cell);
      }
      return state;
    }
    String word = cell.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    Matcher bound = BOUND.matcher(word);
    if (bound.matches()) {
      int stage =
          bound.group(2) != null
              ? 0
              : bound.group(3).isEmpty() ? 1 : Integer.parseInt(bound.group(3));
      return Site.state(word.startsWith("w") ? Kind.WRONG : Kind.CORRECT, stage);
    }
    return switch (word) {
      case "empty", "e" -> Site.EMPTY;
      case "added", "add" -> ADDED;
      default -> throw unknown(cell);
    };
  }

  private BadInputException unknown(String cell) {
    return new BadInputException(
        "error.step.site",
        BadInputException.quote(cell),
        String.join(", ", states.subList(0, model.graph().states())));
  }
}
