package org.ribosomemuseum.view.screens.sandbox;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.ribosomemuseum.game.level.Control;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.SegmentedControl;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.kit.widget.ValueField;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/** The presets, and the few settings that matter most. */
final class MainRatesPanel extends Table {
  private static final Scale RATE = Scale.log(0.001, 100);
  private static final Scale DRIVE = Scale.linear(0, 25);

  MainRatesPanel(Painter painter, SandboxState state, Supplier<ViewMode> view) {
    Layouts.column(this);
    SegmentedControl presets = new SegmentedControl(painter, TextStyle.SMALL_BOLD);
    for (Preset preset : Preset.values()) {
      String key = "preset." + Texts.keyOf(preset);
      presets.addChoice(
          key,
          Texts.get(key),
          () -> state.preset().orElse(null) == preset,
          () -> state.choose(preset));
    }
    add(presets).height(32).padBottom(10).row();
    for (Control control : List.of(Control.DOOR, Control.TICKET, Control.DRIVE)) {
      String name = control.setting();
      Scale scale = control.isRate() ? RATE : DRIVE;
      DoubleSupplier value = () -> control.valueIn(state.settings());
      DoubleConsumer set = chosen -> state.set(name, chosen);
      Supplier<String> shown =
          () ->
              control.isRate()
                  ? ViewWording.rate(value.getAsDouble())
                  : ViewWording.value(ViewMode.RIBOSOME, control, value.getAsDouble());
      ValueField field =
          new ValueField(
              painter,
              "field." + name,
              TextStyle.BODY,
              shown,
              typed -> state.type(name, typed, set));
      Table row =
          Layouts.ends(
              new LiveLabel(painter, TextStyle.LABEL, () -> ViewWording.name(view.get(), control))
                  .linked(),
              field);
      row.getCell(field).width(92);
      add(row).row();
      add(new Slider(painter, "slider." + name, scale, value, set)).row();
      add(Layouts.ends(end(painter, scale.min()), end(painter, scale.max())))
          .padTop(Accessibility.isCompact() ? -10 : -3)
          .padBottom(3)
          .row();
    }
    SegmentedControl stages = new SegmentedControl(painter, TextStyle.SMALL_BOLD);
    for (int count = 0; count <= Site.MAX_STAGES; count++) {
      int chosen = count;
      stages.addChoice(
          "stages." + count,
          String.valueOf(count),
          () -> state.settings().stages() == chosen,
          () -> state.set(RibosomeSettings.STAGES, chosen));
    }
    Table row =
        Layouts.ends(
            new LiveLabel(
                    painter, TextStyle.LABEL, () -> ViewWording.name(view.get(), Control.STAGES))
                .linked(),
            stages);
    if (Accessibility.isCompact()) {
      row.getCell(stages).setActor(null);
      row.row();
      row.add(stages).colspan(2).growX();
    } else {
      row.getCell(stages).size(146, 32);
    }
    add(row).padTop(3);
  }

  private static LiveLabel end(Painter painter, double value) {
    return new LiveLabel(painter, TextStyle.regular(12), Numbers.local(value))
        .ink(ThemeColour.MUTED);
  }
}
