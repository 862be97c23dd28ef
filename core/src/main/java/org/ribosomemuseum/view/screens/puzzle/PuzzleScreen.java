package org.ribosomemuseum.view.screens.puzzle;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.lab.Finding;
import org.ribosomemuseum.game.lab.Quantity;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.puzzle.Dial;
import org.ribosomemuseum.game.puzzle.Mark;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Axis;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.ChartCard;
import org.ribosomemuseum.view.kit.plot.QuantityChart;
import org.ribosomemuseum.view.kit.plot.Series;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.kit.widget.SliderEndLabels;
import org.ribosomemuseum.view.screens.common.SceneScreen;
import org.ribosomemuseum.view.screens.common.ScreenHeader;
import org.ribosomemuseum.view.screens.lab.EstimateReadout;
import org.ribosomemuseum.view.screens.lab.ExperimentPresenter;
import org.ribosomemuseum.view.screens.lab.LabWording;
import org.ribosomemuseum.view.screens.lab.LivePlots;
import org.ribosomemuseum.view.screens.level.Hints;

/** A puzzle being played: its dials, what has been measured, and Score. Nothing exact is shown. */
public final class PuzzleScreen extends SceneScreen {
  /** Where the screen leads. Scoring saves the answer; the result shows it. */
  public record Navigation(Runnable back, Consumer<Answer> score, Consumer<Answer> result) {}

  private final Experiment experiment;
  private final Puzzle puzzle;
  private final Navigation navigation;
  private final Hints hints;
  private final CompletableFuture<Mark> mark;
  private final boolean guessing;
  private Answer answer;
  private boolean committed;
  private boolean scoreAsked;

  public PuzzleScreen(
      Painter painter, ExperimentPresenter show, Answer start, Navigation navigation) {
    super(painter, show, navigation.back());
    this.navigation = navigation;
    experiment = show.experiment();
    answer = start;
    puzzle = start.puzzle();
    guessing = puzzle.goal() == Puzzle.Goal.PREDICT;
    mark = CompletableFuture.supplyAsync(() -> Mark.of(puzzle));
    hints = new Hints(painter, List.of(() -> puzzle.text("hint1"), () -> puzzle.text("hint2")));
    ScreenHeader header =
        new ScreenHeader(
                painter,
                () -> PuzzleWording.title(puzzle),
                () -> puzzle.text("goal"),
                navigation.back())
            .withGlossary(painter, puzzle.text("term"));
    Table panel = build(header, show.over(charts()), true);
    Button hint =
        Button.of(painter, "hint.ask", TextStyle.bold(14), () -> hints.openOver(this))
            .style(Button.Style.SECONDARY);
    panel
        .add(
            Layouts.ends(
                new LiveLabel(
                    painter,
                    TextStyle.SUBHEADING,
                    Texts.get(guessing ? "puzzle.guess" : "puzzle.settings")),
                hint))
        .row();
    if (guessing) {
      panel
          .add(
              new LiveLabel(painter, TextStyle.regular(17), puzzle.text("question"))
                  .wrapped()
                  .linked())
          .pad(8, 0, 6, 0)
          .row();
    }
    for (int dial = 0; dial < puzzle.dials().size(); dial++) {
      panel.add(dialRow(dial)).padTop(8).row();
    }
    panel.add(DrawnWidget.rule(painter)).height(24).row();
    panel.add(new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get("level.so-far"))).row();
    readouts().forEach(readout -> panel.add(readout).padTop(8).row());
    panel
        .add(
            new LiveLabel(painter, TextStyle.regular(14), this::tip)
                .ink(ThemeColour.MUTED)
                .wrapped()
                .linked())
        .expandY()
        .top()
        .padTop(12)
        .row();
    Supplier<String> words =
        () -> Texts.get(!guessing ? "puzzle.score" : committed ? "puzzle.reveal" : "puzzle.commit");
    pin(Button.of(painter, "level.score", words, TextStyle.SUBHEADING, this::press));
  }

  /** The pace at which a puzzle opens. A guess is made before much has been seen. */
  public static Pace openingPace(Puzzle puzzle) {
    if (puzzle.goal() == Puzzle.Goal.PREDICT) {
      return Pace.EVERY_EVENT;
    }
    return puzzle.protocol().repeats() || puzzle.base().system() == SmallSystem.DOUBLE_WELL
        ? Pace.FAST
        : Pace.HIGHLIGHTS;
  }

  @Override
  public void act(float delta) {
    super.act(delta);
    if (scoreAsked && mark.isDone()) {
      scoreAsked = false;
      hints.close();
      if (!guessing) {
        navigation.score().accept(answer);
      }
      committed = false;
      navigation.result().accept(answer);
    }
  }

  @Override
  public void onKey(int key) {
    if (key == Input.Keys.ENTER) {
      press();
    }
    super.onKey(key);
  }

  /** A guess is saved as it is made, and then the experiment runs at full speed. */
  private void press() {
    if (guessing && !committed) {
      committed = true;
      hints.close();
      navigation.score().accept(answer);
      experiment.setPace(Pace.FAST);
      experiment.setPaused(false);
    } else {
      scoreAsked = true;
    }
  }

  private boolean isHidden() {
    return guessing && !committed;
  }

  private String tip() {
    return guessing ? Texts.get(committed ? "puzzle.watch" : "puzzle.before") : puzzle.text("tip");
  }

  private List<ChartCard> charts() {
    LivePlots plots = new LivePlots(experiment);
    List<ChartCard> cards = new ArrayList<>();
    for (Finding finding : puzzle.findings()) {
      if (!finding.quantity().isNumber()) {
        cards.add(
            new ChartCard(
                painter,
                () ->
                    plots
                        .measured(finding.quantity(), finding.span())
                        .sought(PuzzleWording.targetName(puzzle), finding.target())
                        .chart()));
      }
    }
    for (Quantity quantity : puzzle.plots()) {
      Supplier<Chart> chart =
          () ->
              (isHidden()
                      ? new QuantityChart(quantity, puzzle.base().system(), plots.span(quantity))
                      : plots.measured(quantity, plots.span(quantity)))
                  .chart();
      cards.add(
          new ChartCard(painter, chart).noting(() -> isHidden() ? Texts.get("puzzle.hidden") : ""));
    }
    if (cards.size() < 2) {
      Finding first = puzzle.findings().get(0);
      cards.add(
          0,
          new ChartCard(
              painter,
              () ->
                  first.quantity() == Quantity.MEAN
                      ? withLevel(plots.traces().chart(), first)
                      : plots.traces().chart()));
    }
    return cards;
  }

  private static Chart withLevel(Chart traces, Finding mean) {
    Curve level =
        Curve.of(
            new double[] {traces.across().min(), traces.across().max()},
            time -> mean.target().y(0));
    Axis up =
        Axis.holding(
            traces.up().label(),
            DoubleStream.of(traces.up().max(), 1.2 * mean.target().y(0)),
            Axis.Spacing.WHOLE);
    return new Chart(traces.id(), traces.title(), traces.across(), up, traces.series())
        .with(
            new Series(Texts.get("series.target"), Series.Stroke.DASHED, ThemeColour.WRONG, level));
  }

  private List<Table> readouts() {
    Finding first = puzzle.findings().get(0);
    if (first.quantity().isNumber()) {
      String note =
          puzzle.goal() == Puzzle.Goal.MATCH
              ? Texts.get("puzzle.target", LabWording.value(first.quantity(), first.target().y(0)))
              : "";
      Table readout =
          new EstimateReadout(
                  painter,
                  first.quantity(),
                  () -> experiment.trial().estimate(first.quantity(), first.span()),
                  new LiveLabel(painter, TextStyle.SMALL_BOLD, note).ink(ThemeColour.WRONG))
              .hiddenWhile(this::isHidden);
      return puzzle.goal() == Puzzle.Goal.TUNE
          ? List.of(
              readout,
              new EstimateReadout(
                  painter,
                  Quantity.LIT,
                  () -> experiment.trial().estimate(Quantity.LIT, 0),
                  new LiveLabel(painter, TextStyle.SMALL, "")))
          : List.of(readout);
    }
    return puzzle.findings().stream()
        .<Table>map(finding -> new MisfitGauge(painter, experiment, finding))
        .toList();
  }

  private Table dialRow(int index) {
    Dial dial = puzzle.dials().get(index);
    String key = LabWording.key(puzzle.base().system(), dial.name());
    Table row = Layouts.column(new Table());
    Supplier<String> shown = () -> PuzzleWording.value(answer, index);
    row.add(
            Layouts.ends(
                new LiveLabel(painter, TextStyle.LABEL, Texts.get(key)),
                new LiveLabel(painter, guessing ? TextStyle.heavy(24) : TextStyle.BODY, shown)))
        .row();
    Slider slider =
        new Slider(
            painter,
            "slider." + dial.name(),
            dial.scale(),
            () -> answer.values()[index],
            value -> turn(index, value));
    row.add(slider).row();
    row.add(new SliderEndLabels(painter, slider, key, Texts::get)).padTop(-2);
    return row;
  }

  private void turn(int dial, double value) {
    if (!committed) {
      answer = answer.with(dial, value);
    }
    if (!guessing) {
      soon(() -> experiment.restart(answer.model(), puzzle.protocol()));
    }
  }
}
