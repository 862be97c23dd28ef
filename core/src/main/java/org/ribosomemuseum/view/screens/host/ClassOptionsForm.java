package org.ribosomemuseum.view.screens.host;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.ribosomemuseum.game.contest.Plan;
import org.ribosomemuseum.game.contest.PointRules;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.SegmentedControl;
import org.ribosomemuseum.view.kit.widget.ValueField;

/** The choices for a class, beside its levels. */
final class ClassOptionsForm extends Table {
  private static final List<Double> MINUTES = List.of(1.0, 2.0, 3.0, 4.0, 5.0, 8.0);
  private static final List<Double> TRIES = List.of(1.0, 3.0, 4.0, 6.0, 10.0, 15.0);
  private static final List<Double> TEAMS = List.of(0.0, 2.0, 3.0, 4.0, 6.0, 8.0);

  /** What is being chosen. */
  private enum Choice {
    MINUTES,
    TRIES,
    TEAMS,
    NICKNAMES,
    VARIATION
  }

  private final Painter painter;
  private final Consumer<String> complain;
  private final Plan first;
  private Map<Choice, Double> chosen;

  ClassOptionsForm(Painter painter, Plan plan, Consumer<String> complain) {
    this.painter = painter;
    this.complain = complain;
    first = plan;
    chosen =
        Map.of(
            Choice.MINUTES, plan.minutes(),
            Choice.TRIES, (double) plan.tries(),
            Choice.TEAMS, (double) plan.teams(),
            Choice.NICKNAMES, plan.nicknames() ? 1.0 : 0.0,
            Choice.VARIATION, (double) plan.variation());
    Layouts.column(this);
    addChoice(Choice.MINUTES, MINUTES, true);
    addChoice(Choice.TRIES, TRIES, true);
    add(new LiveLabel(painter, TextStyle.regular(14), Texts.get("setup.tries.why"))
            .ink(ThemeColour.MUTED)
            .wrapped())
        .padTop(4)
        .row();
    addChoice(Choice.TEAMS, TEAMS, false);
    addChoice(Choice.NICKNAMES, List.of(0.0, 1.0), false);
    addChoice(Choice.VARIATION, List.of((double) Plan.SECRET, 0.0), true);
    add(new LiveLabel(painter, TextStyle.regular(14), Texts.get("setup.variation.why"))
            .ink(ThemeColour.MUTED)
            .wrapped())
        .padTop(6);
  }

  Plan planFor(List<RoundTask> tasks) {
    return plan(tasks, chosen);
  }

  private static Plan plan(List<RoundTask> tasks, Map<Choice, Double> values) {
    ToDoubleFunction<Choice> of = choice -> Objects.requireNonNull(values.get(choice));
    ToIntFunction<Choice> whole =
        choice ->
            (int)
                Numbers.requireWhole(
                    Texts.keyOf(choice),
                    of.applyAsDouble(choice),
                    Integer.MIN_VALUE,
                    Integer.MAX_VALUE);
    return new Plan(
        tasks,
        of.applyAsDouble(Choice.MINUTES),
        whole.applyAsInt(Choice.TRIES),
        whole.applyAsInt(Choice.TEAMS),
        whole.applyAsInt(Choice.NICKNAMES) == 1,
        whole.applyAsInt(Choice.VARIATION),
        PointRules.VERSION_2);
  }

  private double valueOf(Choice choice) {
    return Objects.requireNonNull(chosen.get(choice));
  }

  private void choose(Choice choice, DoubleSupplier value) {
    try {
      Map<Choice, Double> changed = new EnumMap<>(chosen);
      changed.put(choice, value.getAsDouble());
      plan(first.tasks(), changed);
      chosen = changed;
    } catch (BadInputException e) {
      complain.accept(e.getMessage());
    }
  }

  private void addChoice(Choice choice, List<Double> usual, boolean typed) {
    String key = "setup." + Texts.keyOf(choice);
    add(new LiveLabel(painter, TextStyle.bold(16), Texts.get(key))).padTop(12).row();
    SegmentedControl choices = new SegmentedControl(painter, TextStyle.bold(16));
    for (double value : usual) {
      String name = key + "." + Numbers.exact(value);
      choices.addChoice(
          name,
          Texts.has(name) ? Texts.get(name) : Numbers.local(value),
          () -> valueOf(choice) == value,
          () -> choose(choice, () -> value));
    }
    Table line = new Table();
    line.add(choices).growX().height(42);
    if (typed) {
      Supplier<String> shown =
          () ->
              usual.contains(valueOf(choice))
                  ? Texts.get("setup.other")
                  : Numbers.local(valueOf(choice));
      Consumer<String> submit =
          text -> choose(choice, () -> Numbers.parseLocal(Texts.get(key), text));
      line.add(
              new ValueField(
                  painter, "field." + Texts.keyOf(choice), TextStyle.bold(16), shown, submit))
          .size(76, 40)
          .padLeft(8);
    }
    add(line).padTop(4).row();
  }
}
