package org.ribosomemuseum.view.sandbox;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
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
import org.ribosomemuseum.view.cast.View;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;
import org.ribosomemuseum.view.widget.Field;
import org.ribosomemuseum.view.widget.Rows;
import org.ribosomemuseum.view.widget.Slider;
import org.ribosomemuseum.view.widget.Text;

/** A slider and a field for each of the 14 rates, for the crowd, and for t_min. */
final class AllRates extends Table {
  private static final Scale RATE = Scale.log(1e-6, 1e4);
  private static final Scale CROWD = Scale.log(0.01, 100);
  private static final Scale DELAY = Scale.linear(0, 0.5);

  private final Painter painter;
  private final Bench bench;

  AllRates(Painter painter, Bench bench, Playback playback, Supplier<View> view) {
    this.painter = painter;
    this.bench = bench;
    top().defaults().growX().uniformX().prefWidth(0);
    columnDefaults(0).padRight(7);
    columnDefaults(1).padLeft(7);
    add(new Text(painter, Type.SMALL_BOLD, () -> view.get().text("kind.correct")).ink(Ink.CORRECT));
    add(new Text(painter, Type.SMALL_BOLD, () -> view.get().text("kind.wrong")).ink(Ink.WRONG))
        .row();
    for (Step step : Step.ALL) {
      Text name =
          new Text(painter, Type.bold(14), () -> view.get().text("step." + Texts.keyOf(step)));
      Text factor =
          new Text(
              painter,
              Type.SMALL,
              () -> Texts.get("sandbox.factor", Numbers.brief(bench.settings().factor(step), 3)));
      add(Rows.ends(name.linked(), factor.ink(Ink.MUTED)))
          .colspan(2)
          .uniform(false)
          .pad(3, 0, 0, 0)
          .row();
      for (Kind kind : Kind.BOTH) {
        add(
            dial(
                step.rateName(kind),
                RATE,
                () -> bench.settings().rate(step, kind),
                rate -> bench.setRate(step, kind, rate)));
      }
      row();
    }
    add(new Text(painter, Type.bold(14), () -> view.get().text("sandbox.crowd"))).padTop(8);
    add(new Text(painter, Type.bold(14), Texts.get("sandbox.t-min"))).padTop(8).row();
    add(
        dial(
            RibosomeSettings.CROWD,
            CROWD,
            () -> bench.settings().crowd(),
            crowd -> bench.set(RibosomeSettings.CROWD, crowd)));
    add(dial("t_min", DELAY, playback::minimumDelay, playback::setMinimumDelay));
  }

  private Table dial(String name, Scale scale, DoubleSupplier value, DoubleConsumer set) {
    Field field =
        new Field(
            painter,
            "field." + name,
            Type.SMALL,
            () -> Numbers.brief(value.getAsDouble(), 3),
            typed -> bench.type(name, typed, set));
    Table row = Rows.ends(new Text(painter, Type.SMALL, name).ink(Ink.MUTED), field);
    row.getCell(field).width(76);
    Table dial = Rows.column(new Table());
    dial.add(row).row();
    dial.add(new Slider(painter, "slider." + name, scale, value, set));
    return dial;
  }
}
