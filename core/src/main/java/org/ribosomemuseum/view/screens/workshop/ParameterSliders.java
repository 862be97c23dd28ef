package org.ribosomemuseum.view.screens.workshop;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.game.workshop.Workshop;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.kinetics.Scheme;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Pager;
import org.ribosomemuseum.view.kit.widget.Slider;

/**
 * A slider for the run's length, each free parameter and each starting count. They write into the
 * text.
 */
final class ParameterSliders extends Container<Actor> {
  private static final double REACH = 30;

  private final Painter painter;
  private final Workshop workshop;
  private final Runnable changed;
  private final Map<String, Double> values = new LinkedHashMap<>();
  private Map<String, Scale> scales = Map.of();
  private @Nullable Scheme shown;

  ParameterSliders(Painter painter, Workshop workshop, Runnable changed) {
    this.painter = painter;
    this.workshop = workshop;
    this.changed = changed;
    fill();
    follow(false);
  }

  @Override
  public void act(float delta) {
    follow(false);
    super.act(delta);
  }

  /** A slider keeps its range while it is being moved, and centres on a value that is typed. */
  private void follow(boolean slid) {
    Scheme scheme = workshop.scheme();
    if (scheme.equals(shown)) {
      return;
    }
    shown = scheme;
    Map<String, Double> before = Map.copyOf(values);
    values.clear();
    values.put(Workshop.UNTIL, workshop.until());
    Map<String, Double> settings = scheme.settings();
    scheme.blueprint().symbols().values().stream()
        .sorted(Comparator.comparing(Blueprint.Symbol::isSpecies))
        .filter(
            symbol ->
                symbol.value().isPresent()
                    && Math.abs(settings.getOrDefault(symbol.name(), Double.NaN)) < 1e300
                    && scheme.isFree(symbol.name()))
        .forEach(symbol -> values.put(symbol.name(), settings.get(symbol.name())));
    Set<String> counted = Set.copyOf(scheme.species());
    Map<String, Scale> wanted = new LinkedHashMap<>();
    values.forEach(
        (name, value) ->
            wanted.put(
                name,
                scales.containsKey(name) && (slid || value.equals(before.get(name)))
                    ? scales.get(name)
                    : scaleFor(value, counted.contains(name))));
    if (!wanted.equals(scales)) {
      scales = wanted;
      setActor(
          new Pager<>(
              painter,
              List.copyOf(values.keySet()),
              Accessibility.isEnlarged() ? 2 : 3,
              Accessibility.isEnlarged() ? 4 : 3,
              this::dial));
    }
  }

  private static Scale scaleFor(double value, boolean count) {
    if (count) {
      double step = value <= 25 ? 1 : Math.pow(10, Math.ceil(Math.log10(value / 50)));
      int steps =
          (int) Math.max(10, Math.min(Scheme.MOST_MOLECULES / step, Math.ceil(4 * value / step)));
      return new Scale(0, step * steps, false, steps);
    }
    return value > 1e-300
        ? new Scale(value / REACH, value * REACH, true, 100)
        : Scale.linear(value < 0 ? 4 * value : 0, value < 0 ? -4 * value : 1);
  }

  private Actor dial(String name) {
    DoubleSupplier value = () -> values.getOrDefault(name, 0.0);
    DoubleConsumer slide =
        chosen -> {
          workshop.set(name, Numbers.round(chosen, 3));
          follow(true);
          changed.run();
        };
    boolean length = name.equals(Workshop.UNTIL);
    String label =
        length
            ? Texts.get("workshop.until")
            : workshop.scheme().species().contains(name)
                ? Texts.get("workshop.at-start", name)
                : name;
    Table ends = new Table().left().padRight(8);
    ends.add(new LiveLabel(painter, TextStyle.SMALL_BOLD, label).elided());
    ends.add(
            new LiveLabel(painter, TextStyle.SMALL, () -> Numbers.brief(value.getAsDouble(), 3))
                .ink(ThemeColour.EXACT))
        .minWidth(Value.prefWidth)
        .padLeft(7);
    Table dial = Layouts.column(new Table());
    dial.add(ends).minWidth(0).row();
    dial.add(
            new Slider(
                painter,
                "slider." + (length ? "until" : name),
                Objects.requireNonNull(scales.get(name)),
                value,
                slide))
        .height(26);
    return dial;
  }
}
