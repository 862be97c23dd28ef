package org.ribosomemuseum.view.screens.sandbox;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.kit.widget.ValueField;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;

/** A slider and a field for each of the 14 rates, for the crowd, and for t_min. */
final class AllRatesPanel extends Table {
  private static final Scale RATE = Scale.log(1e-6, 1e4);
  private static final Scale CROWD = Scale.log(0.01, 100);
  private static final Scale DELAY = Scale.linear(0, 0.5);

  private final Painter painter;
  private final SandboxState state;

  AllRatesPanel(Painter painter, SandboxState state, Playback playback, Supplier<ViewMode> view) {
    this.painter = painter;
    this.state = state;
    top().defaults().growX().uniformX().prefWidth(0);
    columnDefaults(0).padRight(7);
    columnDefaults(1).padLeft(7);
    add(
        new LiveLabel(painter, TextStyle.SMALL_BOLD, () -> view.get().text("kind.correct"))
            .ink(ThemeColour.CORRECT));
    add(new LiveLabel(painter, TextStyle.SMALL_BOLD, () -> view.get().text("kind.wrong"))
            .ink(ThemeColour.WRONG))
        .row();
    for (Step step : Step.ALL) {
      LiveLabel name =
          new LiveLabel(
              painter, TextStyle.bold(14), () -> view.get().text("step." + Texts.keyOf(step)));
      LiveLabel factor =
          new LiveLabel(
              painter,
              TextStyle.SMALL,
              () -> Texts.get("sandbox.factor", Numbers.brief(state.settings().factor(step), 3)));
      add(Layouts.ends(name.linked(), factor.ink(ThemeColour.MUTED)))
          .colspan(2)
          .uniform(false)
          .pad(3, 0, 0, 0)
          .row();
      for (Kind kind : Kind.BOTH) {
        add(
            dial(
                step.rateName(kind),
                RATE,
                () -> state.settings().rate(step, kind),
                rate -> state.setRate(step, kind, rate)));
      }
      row();
    }
    Actor crowdName =
        new LiveLabel(painter, TextStyle.bold(14), () -> view.get().text("sandbox.crowd"));
    Actor delayName = new LiveLabel(painter, TextStyle.bold(14), Texts.get("sandbox.t-min"));
    Actor crowd =
        dial(
            RibosomeSettings.CROWD,
            CROWD,
            () -> state.settings().crowd(),
            chosen -> state.set(RibosomeSettings.CROWD, chosen));
    Actor delay = dial("t_min", DELAY, playback::minimumDelay, playback::setMinimumDelay);
    if (Accessibility.isCompact()) {
      for (Actor part : List.of(crowdName, crowd, delayName, delay)) {
        add(part).colspan(2).uniform(false).pad(2, 0, 0, 0).row();
      }
    } else {
      add(crowdName).padTop(8);
      add(delayName).padTop(8).row();
      add(crowd);
      add(delay);
    }
  }

  private Table dial(String name, Scale scale, DoubleSupplier value, DoubleConsumer set) {
    ValueField field =
        new ValueField(
            painter,
            "field." + name,
            TextStyle.SMALL,
            () -> Numbers.brief(value.getAsDouble(), 3),
            typed -> state.type(name, typed, set));
    Table row =
        Layouts.ends(new LiveLabel(painter, TextStyle.SMALL, name).ink(ThemeColour.MUTED), field);
    row.getCell(field).width(Accessibility.isCompact() ? 70 : 76);
    Table dial = Layouts.column(new Table());
    dial.add(row).row();
    dial.add(new Slider(painter, "slider." + name, scale, value, set));
    return dial;
  }
}
