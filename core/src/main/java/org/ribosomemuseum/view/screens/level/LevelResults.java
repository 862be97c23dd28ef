package org.ribosomemuseum.view.screens.level;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.challenge.TradeOff;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.scoring.Par;
import org.ribosomemuseum.game.scoring.Try;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Axis;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.ChartExport;
import org.ribosomemuseum.view.kit.plot.Series;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Card;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.scenes.translation.ViewWording;
import org.ribosomemuseum.view.screens.challenge.ResultContent;
import org.ribosomemuseum.view.screens.challenge.TryChooser;
import org.ribosomemuseum.view.screens.common.ScreenHeader;

/** Every try at a level on the ribosome's model, among all that was possible. */
final class LevelResults implements ResultContent<Try> {
  private final Painter painter;
  private final TranslationScene translation;
  private final ChallengeAttempt<Try> attempt;
  private final Consumer<Try> stepInside;

  LevelResults(
      Painter painter,
      TranslationScene translation,
      ChallengeAttempt<Try> attempt,
      Consumer<Try> stepInside) {
    this.stepInside = stepInside;
    this.painter = painter;
    this.translation = translation;
    this.attempt = attempt;
  }

  @Override
  public String subtitle() {
    return translation.view().text("result.subtitle");
  }

  @Override
  public ScreenHeader withTools(ScreenHeader header) {
    return header.withSwitch(painter, translation);
  }

  @Override
  public Table plots(TryChooser<Try> chooser) {
    Table tools = new Table();
    tools.add(chooser);
    tools
        .add(Button.icon(painter, "save.result", () -> "icon/save", () -> save(tools)))
        .padRight(-12);
    Card plot = Layouts.column(new Card(painter, ThemeColour.CARD));
    plot.pad(
            Accessibility.isCompact() ? 0 : 8,
            Accessibility.isCompact() ? 12 : 24,
            Accessibility.isCompact() ? 6 : 12,
            20)
        .add(
            Layouts.ends(
                new LiveLabel(
                    painter,
                    Accessibility.isCompact() ? TextStyle.LABEL : TextStyle.SUBHEADING,
                    () -> translation.view().text("result.plot")),
                tools))
        .row();
    plot.add(new FrontierPlot(painter, translation::view, attempt, chooser::choose)).grow().row();
    plot.add(
        new LiveLabel(painter, TextStyle.SMALL, this::knobs)
            .ink(ThemeColour.MUTED)
            .align(Align.center));
    return plot;
  }

  @Override
  public Verdict verdict(Try answer, int stars) {
    return new LevelVerdict(
            painter, translation::view, answer, new Par(attempt.awaitTarget().par()), stars)
        .verdict(stepInside);
  }

  private void save(Actor from) {
    from.fire(
        ChartExport.of(
            painter,
            points(),
            (own, box) -> {
              FrontierPlot plot = new FrontierPlot(own, translation::view, attempt, unused -> {});
              plot.setBounds(box.x, box.y, box.width, box.height);
              plot.draw(own.batch(), 1);
            }));
  }

  /** The numbers behind the plot. */
  private Chart points() {
    Measure across = attempt.current().level().tradedLimit().measure();
    Measure up = attempt.current().level().goal();
    List<TradeOff> best = attempt.awaitTarget().curve();
    List<Try> tries = attempt.tries();
    return new Chart(
        "result",
        translation.view().text("result.plot"),
        axis(across),
        axis(up),
        List.of(
            new Series(
                Texts.get("plot.best"),
                Series.Stroke.LINE,
                ThemeColour.CORRECT,
                Curve.of(
                    best.size(),
                    i -> inUnits(across, best.get(i).bound()),
                    i -> inUnits(up, best.get(i).goal()))),
            new Series(
                Texts.get("series.tries"),
                Series.Stroke.DOTS,
                ThemeColour.MUTED,
                Curve.of(
                    tries.size(),
                    i -> inUnits(across, tries.get(i).measure(across)),
                    i -> inUnits(up, tries.get(i).goalValue())))));
  }

  private Axis axis(Measure measure) {
    return Axis.decades(
        translation.view().text("measure." + Texts.keyOf(measure) + ".axis"), DoubleStream.empty());
  }

  private static double inUnits(Measure measure, double value) {
    return measure == Measure.ERROR ? 100 * value : value;
  }

  private String knobs() {
    return ViewWording.settings(translation.view(), attempt.current());
  }
}
