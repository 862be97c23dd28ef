package org.ribosomemuseum.view.screens.replay;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.workshop.Showing;
import org.ribosomemuseum.simulation.trajectory.Recording;
import org.ribosomemuseum.simulation.trajectory.Subject;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.ChartCard;
import org.ribosomemuseum.view.kit.plot.QuantityChart;
import org.ribosomemuseum.view.kit.plot.Series;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.kit.widget.Scroller;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.screens.common.ScenePresenter;
import org.ribosomemuseum.view.screens.common.SceneScreen;
import org.ribosomemuseum.view.screens.common.ScreenHeader;
import org.ribosomemuseum.view.screens.common.TranslationActor;
import org.ribosomemuseum.view.screens.common.TranslationPresenter;
import org.ribosomemuseum.view.screens.lab.ExperimentPresenter;
import org.ribosomemuseum.view.screens.workshop.ModelRunPresenter;
import org.ribosomemuseum.view.screens.workshop.WorkshopCharts;

/** A trajectory file played in its model's scene, with a scrub bar and the file's own rows. */
public final class ReplayScreen extends SceneScreen {
  private static final int SCRUB_STEPS = 1000;
  private static final int SHORT_FILE = 400;

  private final Recording recording;
  private final Runnable back;

  private @Nullable ModelRunPresenter presenter;
  private DoubleConsumer seek = time -> {};
  private double sought = Double.NaN;
  private boolean ended;

  private ReplayScreen(
      Painter painter, ScenePresenter scenePresenter, Recording recording, Runnable back) {
    super(painter, scenePresenter, back);
    this.recording = recording;
    this.back = back;
  }

  /** The screen closes the recording when it is done. The view is for a ribosome's. */
  public static ReplayScreen of(
      Painter painter, Recording recording, ViewMode view, long seed, Runnable back) {
    Pace pace =
        recording.events() < SHORT_FILE && recording.subject() instanceof Subject.Ribosome
            ? Pace.EVERY_EVENT
            : Pace.HIGHLIGHTS;
    if (recording.subject() instanceof Subject.Ribosome) {
      TranslationScene translation = new TranslationScene(Playback.of(recording, pace), view, seed);
      ReplayScreen screen =
          new ReplayScreen(painter, new TranslationPresenter(translation, false), recording, back);
      screen.layRibosome(translation);
      return screen;
    }
    if (recording.subject() instanceof Subject.Own) {
      Showing showing = new Showing(Showing.reelOf(recording, recording.start()));
      ModelRunPresenter presenter =
          new ModelRunPresenter(painter, showing, showing::tick, Optional.empty(), seed);
      ReplayScreen screen = new ReplayScreen(painter, presenter, recording, back);
      screen.layOwnModel(presenter);
      return screen;
    }
    ExperimentPresenter scenePresenter =
        ExperimentPresenter.of(painter, new Experiment(recording, pace), seed);
    ReplayScreen screen = new ReplayScreen(painter, scenePresenter, recording, back);
    screen.laySmallSystem(scenePresenter);
    return screen;
  }

  @Override
  public void act(float delta) {
    if (presenter != null) {
      presenter.advance(delta);
    }
    super.act(delta);
    if (playhead().time() >= recording.end()
        && !playhead().isPaused()
        && playhead().draw().isEmpty()) {
      // Play, pressed at the end, starts over.
      if (ended) {
        seek.accept(recording.start());
      } else {
        playhead().setPaused(true);
      }
    }
    ended = playhead().isPaused() && playhead().time() >= recording.end();
  }

  @Override
  public void dispose() {
    super.dispose();
    recording.close();
  }

  @Override
  protected long events() {
    return recording.tape().indexAt(now() + 1e-12 * Math.abs(now()));
  }

  private void layRibosome(TranslationScene translation) {

    seek = translation::seek;
    Table panel =
        stage(
            header().withSwitch(painter, translation),
            TranslationActor.annotated(
                painter, translation, each -> (double) translation.playback().tally().count(each)));
    Chart residues = new RecordingCharts(recording).residues();
    panel.add(new ChartCard(painter, () -> withNow(residues))).height(230).pad(4, -12, 0, -12);
  }

  private void laySmallSystem(ExperimentPresenter scenePresenter) {
    seek =
        time -> {
          scenePresenter.experiment().seek(time);
          scenePresenter.stage().restage();
        };
    RecordingCharts charts = new RecordingCharts(recording);
    Chart traces = charts.traces(scenePresenter.experiment().model());
    Chart histogram = charts.histogram(scenePresenter.experiment().model());
    stage(
        header(),
        scenePresenter.over(
            List.of(
                new ChartCard(painter, () -> withNow(traces)),
                new ChartCard(painter, () -> histogram))));
  }

  private void layOwnModel(ModelRunPresenter staged) {
    presenter = staged;
    seek = time -> staged.playhead().play(Showing.reelOf(recording, time), time);
    RecordingCharts charts = new RecordingCharts(recording);
    Map<Integer, Curve> traces = new HashMap<>();
    Supplier<Chart> chart =
        () ->
            withNow(
                WorkshopCharts.traces(
                    staged.shownReadings(),
                    species -> traces.computeIfAbsent(species, charts::trace),
                    recording.start(),
                    recording.end(),
                    DoubleStream.empty()));
    stage(header(), staged.with(List.of(new ChartCard(painter, chart))));
  }

  private ScreenHeader header() {
    String name = BadInputException.quote(recording.name());
    String about =
        Texts.get(
            "replay.subtitle",
            Texts.get("model." + recording.subject().name()),
            Numbers.count(recording.events()));
    return new ScreenHeader(painter, () -> Texts.get("replay.title", name), () -> about, back);
  }

  private Table stage(ScreenHeader header, Actor scene) {
    Table whole = Layouts.column(new Table());
    // On a phone the charts scroll, but the scrub bar stays in sight.
    Actor picture =
        Accessibility.isCompact() && scene instanceof Table charted
            ? new Scroller(painter, charted)
            : scene;
    whole.add(picture).grow().minWidth(0).row();
    Scale travel = new Scale(0, 1, false, SCRUB_STEPS);
    whole
        .add(
            new Slider(
                painter,
                "slider.scrub",
                travel,
                () ->
                    Double.isNaN(sought)
                        ? (now() - recording.start()) / recording.duration()
                        : sought,
                this::scrub))
        .pad(6, 0, -2, 0);
    Table panel =
        build(
            header,
            whole,
            recording.hasRates()
                && !(recording.subject() instanceof Subject.Own own
                    && !own.scheme().ratesFollowCounts()));
    panel.add(new LiveLabel(painter, TextStyle.SUBHEADING, Texts.get("replay.file"))).row();
    panel
        .add(new LiveLabel(painter, TextStyle.SMALL, about()).ink(ThemeColour.MUTED).wrapped())
        .pad(2, 0, 6, 0)
        .row();
    recording
        .fault()
        .ifPresent(
            fault ->
                panel
                    .add(
                        new LiveLabel(
                                painter, TextStyle.SMALL_BOLD, Texts.get("replay.stops", fault))
                            .ink(ThemeColour.ALERT)
                            .wrapped())
                    .padBottom(6)
                    .row());
    panel.add(new NearbyRows(painter, recording, this::events)).grow().minHeight(140).row();
    return panel;
  }

  private String about() {
    if (recording.hasRates()) {
      return Texts.get(
          "replay.rates",
          Numbers.brief(recording.duration(), 4),
          recording.subject() instanceof Subject.Small small
              ? QuantityChart.unit(small.model().system())
              : Texts.get(presenter == null ? "unit.second" : "workshop.units"));
    }
    return Texts.get("replay.plain")
        + (recording.hidesResidues() ? " " + Texts.get("warning.no-residues") : "");
  }

  private double now() {
    return Math.min(playhead().time(), recording.end());
  }

  private void scrub(double share) {
    sought = share;
    soon(
        () -> {
          seek.accept(Math.min(recording.end(), recording.start() + share * recording.duration()));
          sought = Double.NaN;
        });
  }

  private Chart withNow(Chart chart) {
    return chart.with(
        new Series(
            Texts.get("colony.now"),
            Series.Stroke.LINE,
            ThemeColour.TEXT,
            new Curve(
                new double[] {now(), now()}, new double[] {chart.up().min(), chart.up().max()})));
  }
}
