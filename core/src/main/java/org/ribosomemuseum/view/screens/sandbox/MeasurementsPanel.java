package org.ribosomemuseum.view.screens.sandbox;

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
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.IntervalBar;
import org.ribosomemuseum.view.kit.plot.LogAxis;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/** Where each tRNA ended, and what has been measured so far beside the exact values. */
final class MeasurementsPanel extends Table {
  private static final TextStyle CAPTION = TextStyle.regular(12);

  private static final float COLUMN = 70;

  private final Painter painter;
  private final SandboxState state;
  private final TranslationScene translation;

  MeasurementsPanel(Painter painter, SandboxState state, TranslationScene translation) {
    this.painter = painter;
    this.state = state;
    this.translation = translation;
    Layouts.column(this);
    add(new LiveLabel(painter, TextStyle.SUBHEADING, () -> view().text("fates.title"))).row();
    add(fates()).row();
    add(Layouts.ends(name(Measure.ERROR), exact(Measure.ERROR))).padTop(10).row();
    LiveLabel interval =
        new LiveLabel(
            painter,
            TextStyle.SMALL,
            () ->
                observed(Measure.ERROR)
                    .map(seen -> ViewWording.interval(Measure.ERROR, seen))
                    .orElse(""));
    add(Layouts.ends(
            new LiveLabel(painter, TextStyle.heavy(22), this::errorSoFar),
            interval.ink(ThemeColour.MUTED)))
        .row();
    add(new DrawnWidget(this::drawErrorBar)).height(58).padTop(4).row();
    for (Measure measure : List.of(Measure.SPEED, Measure.GTP)) {
      Supplier<String> seen =
          () ->
              observed(measure)
                  .map(estimate -> ViewWording.withUnit(view(), measure, estimate.value(), 3))
                  .orElse(ViewWording.name(view(), measure));
      add(Layouts.ends(new LiveLabel(painter, TextStyle.bold(14), seen).linked(), exact(measure)))
          .padTop(4)
          .row();
    }
  }

  private Table fates() {
    Table table = new Table();
    table.add().growX();
    for (Kind kind : Kind.BOTH) {
      LiveLabel heading =
          new LiveLabel(
              painter, TextStyle.SMALL_BOLD, () -> view().text("fates." + Texts.keyOf(kind)));
      table
          .add(
              heading
                  .ink(kind == Kind.CORRECT ? ThemeColour.CORRECT : ThemeColour.WRONG)
                  .align(Align.right))
          .width(COLUMN)
          .padLeft(Accessibility.isCompact() ? 2 : 8);
    }
    addFate(table, "fates.bound", kind -> tally().visits(kind));
    for (Step step : List.of(Step.UNBIND, Step.REJECT, Step.ADD)) {
      addFate(table, "fates." + Texts.keyOf(step), kind -> tally().count(step, kind));
    }
    return table;
  }

  private void addFate(Table table, String key, Function<Kind, Long> count) {
    table.row().height(23);
    table
        .add(
            new LiveLabel(
                    painter,
                    Accessibility.isCompact() ? TextStyle.SMALL : TextStyle.BODY,
                    () -> view().text(key))
                .ink(ThemeColour.MUTED)
                .linked())
        .growX();
    for (Kind kind : Kind.BOTH) {
      table
          .add(
              new LiveLabel(painter, TextStyle.LABEL, () -> Numbers.shortCount(count.apply(kind)))
                  .align(Align.right))
          .width(COLUMN)
          .padLeft(Accessibility.isCompact() ? 2 : 8);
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
    int stages = Math.max(1, state.settings().stages());
    double without = state.settings().errorFloor(0);
    double with = state.settings().errorFloor(stages);
    double exact = state.exact().map(SteadyState::errorFraction).orElse(Double.NaN);
    LogAxis axis = LogAxis.around(List.of(with / 2, without * 2, exact), 0.15);
    IntervalBar bar =
        new IntervalBar(painter, new Rectangle(box.x, box.y + 32, box.width, 18), axis);
    observed(Measure.ERROR).ifPresent(seen -> bar.interval(seen, ThemeColour.CORRECT));
    if (exact >= 0) {
      painter.ink(ThemeColour.FILL).sprite("icon/arrowhead", bar.x(exact), box.y + 53, 0.5f, -90);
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
    String name = ViewWording.floor(view(), stages);
    painter
        .ink(ThemeColour.MUTED)
        .text(
            name,
            Accessibility.legible(painter.metrics().fit(name, CAPTION, 120)),
            x,
            y + 22,
            Align.center);
    painter.text(Numbers.percent(floor, 3), CAPTION, x, y + 7, Align.center);
  }

  private LiveLabel name(Measure measure) {
    return new LiveLabel(painter, TextStyle.bold(14), () -> ViewWording.name(view(), measure))
        .ink(ThemeColour.MUTED)
        .linked();
  }

  private LiveLabel exact(Measure measure) {
    Supplier<String> words =
        () ->
            Texts.get(
                "sandbox.exact",
                ViewWording.number(measure, state.exact().map(measure::of).orElse(Double.NaN), 3));
    return new LiveLabel(painter, TextStyle.SMALL_BOLD, words).ink(ThemeColour.EXACT);
  }

  private Optional<Estimate> observed(Measure measure) {
    return measure.observed(tally(), state.settings());
  }

  private Tally tally() {
    return translation.playback().tally();
  }

  private ViewMode view() {
    return translation.view();
  }
}
