package org.ribosomemuseum.view.sandbox;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.simulation.ribosome.Kind;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.simulation.ribosome.Tally;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.cast.View;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;
import org.ribosomemuseum.view.plot.IntervalBar;
import org.ribosomemuseum.view.plot.LogAxis;
import org.ribosomemuseum.view.scene.Wording;
import org.ribosomemuseum.view.theatre.Theatre;
import org.ribosomemuseum.view.widget.Rows;
import org.ribosomemuseum.view.widget.Sketch;
import org.ribosomemuseum.view.widget.Text;

/** Where each tRNA ended, and what has been measured so far beside the exact values. */
final class Readings extends Table {
  private static final Type CAPTION = Type.regular(12);

  private static final float COLUMN = 70;

  private final Painter painter;
  private final Bench bench;
  private final Theatre theatre;

  Readings(Painter painter, Bench bench, Theatre theatre) {
    this.painter = painter;
    this.bench = bench;
    this.theatre = theatre;
    Rows.column(this);
    add(new Text(painter, Type.SUBHEADING, () -> view().text("fates.title"))).row();
    add(fates()).row();
    add(Rows.ends(name(Measure.ERROR), exact(Measure.ERROR))).padTop(10).row();
    Text interval =
        new Text(
            painter,
            Type.SMALL,
            () ->
                observed(Measure.ERROR)
                    .map(seen -> Wording.interval(Measure.ERROR, seen))
                    .orElse(""));
    add(Rows.ends(new Text(painter, Type.heavy(22), this::errorSoFar), interval.ink(Ink.MUTED)))
        .row();
    add(new Sketch(this::drawErrorBar)).height(58).padTop(4).row();
    for (Measure measure : List.of(Measure.SPEED, Measure.GTP)) {
      Supplier<String> seen =
          () ->
              observed(measure)
                  .map(estimate -> Wording.withUnit(view(), measure, estimate.value(), 3))
                  .orElse(Wording.name(view(), measure));
      add(Rows.ends(new Text(painter, Type.bold(14), seen).linked(), exact(measure)))
          .padTop(4)
          .row();
    }
  }

  private Table fates() {
    Table table = new Table();
    table.add().growX();
    for (Kind kind : Kind.BOTH) {
      Text heading =
          new Text(painter, Type.SMALL_BOLD, () -> view().text("fates." + Texts.keyOf(kind)));
      table
          .add(heading.ink(kind == Kind.CORRECT ? Ink.CORRECT : Ink.WRONG).align(Align.right))
          .width(COLUMN)
          .padLeft(8);
    }
    addFate(table, "fates.bound", kind -> tally().visits(kind));
    for (Step step : List.of(Step.UNBIND, Step.REJECT, Step.ADD)) {
      addFate(table, "fates." + Texts.keyOf(step), kind -> tally().count(step, kind));
    }
    return table;
  }

  private void addFate(Table table, String key, Function<Kind, Long> count) {
    table.row().height(23);
    table.add(new Text(painter, Type.BODY, () -> view().text(key)).ink(Ink.MUTED).linked()).growX();
    for (Kind kind : Kind.BOTH) {
      table
          .add(
              new Text(painter, Type.LABEL, () -> Numbers.shortCount(count.apply(kind)))
                  .align(Align.right))
          .width(COLUMN)
          .padLeft(8);
    }
  }

  private String errorSoFar() {
    long wrong = tally().count(Step.ADD, Kind.WRONG);
    if (wrong == 0) {
      return tally().residues() == 0
          ? view().text("tally.waiting")
          : Texts.get("sandbox.none-in", Numbers.shortCount(tally().residues()));
    }
    return Texts.get(
        "sandbox.one-in", Numbers.brief((double) tally().residues() / (double) wrong, 3));
  }

  /** The limits with no proofreading and with it, over the interval seen so far. */
  private void drawErrorBar(Rectangle box) {
    int stages = Math.max(1, bench.settings().stages());
    double without = bench.settings().errorFloor(0);
    double with = bench.settings().errorFloor(stages);
    double exact = bench.exact().map(SteadyState::errorFraction).orElse(Double.NaN);
    LogAxis axis = LogAxis.around(List.of(with / 2, without * 2, exact), 0.15);
    IntervalBar bar =
        new IntervalBar(painter, new Rectangle(box.x, box.y + 32, box.width, 18), axis);
    observed(Measure.ERROR).ifPresent(seen -> bar.interval(seen, Ink.CORRECT));
    if (exact >= 0) {
      painter.ink(Ink.FILL).sprite("icon/arrowhead", bar.x(exact), box.y + 53, 0.5f, -90);
    }
    if (with >= 0 && without >= 0) {
      bar.mark(with);
      bar.mark(without);
      float half = box.width / 4;
      float left = MathUtils.clamp(bar.x(with), box.x + half - 10, box.x + half + 10);
      caption(stages, with, left, box.y);
      caption(
          0,
          without,
          MathUtils.clamp(bar.x(without), left + 2 * half - 14, box.x + 3 * half + 10),
          box.y);
    }
  }

  private void caption(int stages, double floor, float x, float y) {
    String name = Wording.floor(view(), stages);
    painter
        .ink(Ink.MUTED)
        .text(name, painter.ruler().fit(name, CAPTION, 120), x, y + 22, Align.center);
    painter.text(Numbers.percent(floor, 3), CAPTION, x, y + 7, Align.center);
  }

  private Text name(Measure measure) {
    return new Text(painter, Type.bold(14), () -> Wording.name(view(), measure))
        .ink(Ink.MUTED)
        .linked();
  }

  private Text exact(Measure measure) {
    Supplier<String> words =
        () ->
            Texts.get(
                "sandbox.exact",
                Wording.number(measure, bench.exact().map(measure::of).orElse(Double.NaN), 3));
    return new Text(painter, Type.SMALL_BOLD, words).ink(Ink.EXACT);
  }

  private Optional<Estimate> observed(Measure measure) {
    return measure.observed(tally(), bench.settings());
  }

  private Tally tally() {
    return theatre.playback().tally();
  }

  private View view() {
    return theatre.view();
  }
}
