package org.ribosomemuseum.view.screens.puzzle;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.challenge.ChallengeAttempt;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.lab.Finding;
import org.ribosomemuseum.game.lab.Quantity;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.puzzle.Answer;
import org.ribosomemuseum.game.puzzle.Dial;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.ChartCard;
import org.ribosomemuseum.view.kit.plot.QuantityChart;
import org.ribosomemuseum.view.kit.widget.DrawnWidget;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.experiment.LabWording;
import org.ribosomemuseum.view.screens.challenge.ChallengeScreen;
import org.ribosomemuseum.view.screens.challenge.ResultContent;
import org.ribosomemuseum.view.screens.challenge.SliderRow;
import org.ribosomemuseum.view.screens.lab.EstimateReadout;
import org.ribosomemuseum.view.screens.lab.ExperimentPresenter;
import org.ribosomemuseum.view.screens.lab.LivePlots;

/** A puzzle being played: its dials, what has been measured, and Score. */
final class PuzzleScreen extends ChallengeScreen<Answer> {

  private final Experiment experiment;
  private @Nullable DialSweeps sweeps;
  private final Puzzle puzzle;

  private final boolean guessing;

  private boolean committed;

  /** The answer that the experiment is running, with its exact result in words and its stars. */
  private Answer running;

  private String exactWords = "";
  private int litStars;
  private @Nullable Answer workedOut;

  PuzzleScreen(
      Painter painter,
      ExperimentPresenter scene,
      ChallengeAttempt<Answer> attempt,
      Navigation<Answer> navigation) {
    super(painter, scene, attempt, navigation);
    experiment = scene.experiment();
    puzzle = attempt.current().puzzle();
    guessing = challenge.isGuess();
    running = attempt.current();
    // The first guess stands, as its answer may have been seen.
    committed = guessing && !attempt.tries().isEmpty();
    Table panel = build(header().withGlossary(painter, text("term")), scene.over(charts()), true);
    panel
        .add(controlsHeading(() -> Texts.get(guessing ? "puzzle.guess" : "puzzle.settings")))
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
    LiveLabel exact =
        new LiveLabel(painter, TextStyle.SMALL_BOLD, () -> exactWords).ink(ThemeColour.EXACT);
    exact.setName("measure.exact");
    panel
        .add(
            Layouts.ends(
                new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get("level.so-far")), exact))
        .row();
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
    pinScore(
        () ->
            guessing
                ? Texts.get(committed ? "puzzle.reveal" : "puzzle.commit")
                : withStars(Texts.get("puzzle.score"), litStars, 0));
    offerPrediction();
  }

  @Override
  protected ViewMode view() {
    return ViewMode.RIBOSOME;
  }

  @Override
  protected ResultContent<Answer> results() {
    return new PuzzleResults(painter, attempt, experiment, sweeps());
  }

  /** Only a tuned colony's points are slow. */
  @Override
  protected boolean prepareResults() {
    return attempt.current().puzzle().goal() != Puzzle.Goal.TUNE || !sweeps().workOutNext();
  }

  private DialSweeps sweeps() {
    if (sweeps == null || !sweeps.answer().equals(attempt.current())) {
      sweeps = new DialSweeps(attempt.current());
    }
    return sweeps;
  }

  /** A guess is saved as it is made, and then the experiment runs at full speed. */
  @Override
  protected void pressScore() {
    if (guessing && !committed) {
      committed = true;
      closeHints();
      saveTry();
      experiment.setPace(Pace.FAST);
      experiment.setPaused(false);
    } else {
      super.pressScore();
    }
  }

  @Override
  public void act(float delta) {
    if (!guessing && !running.equals(workedOut) && attempt.isSettled()) {
      workedOut = running;
      litStars = attempt.stars(running);
      double value = challenge.goalValue(running);
      exactWords =
          puzzle.goal() == Puzzle.Goal.TUNE
              ? Texts.get(
                  "puzzle.exactly", LabWording.value(puzzle.findings().get(0).quantity(), value))
              : Texts.get(
                  value < 1 ? "puzzle.exactly-off" : "puzzle.far-off",
                  PuzzleWording.percent(value));
    }
    super.act(delta);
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
    PuzzleCharts.curves(puzzle, plots).forEach(chart -> cards.add(new ChartCard(painter, chart)));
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
      cards.add(0, new ChartCard(painter, PuzzleCharts.traces(puzzle, plots)));
    }
    return cards;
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
    return new SliderRow(
            painter,
            new LiveLabel(painter, TextStyle.LABEL, Texts.get(key)),
            new LiveLabel(
                painter,
                guessing ? TextStyle.heavy(24) : TextStyle.BODY,
                () -> PuzzleWording.value(attempt.current(), index)),
            new Slider(
                painter,
                "slider." + dial.name(),
                dial.scale(),
                () -> attempt.current().values()[index],
                value -> turn(index, value)))
        .withEnds(key, Texts::get);
  }

  private void turn(int dial, double value) {
    if (!committed) {
      attempt.goTo(attempt.current().with(dial, value));
    }
    if (!guessing) {
      soon(
          () -> {
            running = attempt.current();
            experiment.restart(running.model(), puzzle.protocol());
          });
    }
  }
}
