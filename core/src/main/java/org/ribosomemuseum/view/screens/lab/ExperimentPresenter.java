package org.ribosomemuseum.view.screens.lab;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import java.util.List;
import java.util.Optional;
import org.ribosomemuseum.game.lab.Experiment;
import org.ribosomemuseum.game.playback.EventFile;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playhead;
import org.ribosomemuseum.simulation.network.Reaction;
import org.ribosomemuseum.simulation.network.Upheaval;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.plot.ChartCard;
import org.ribosomemuseum.view.kit.plot.QuantityChart;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.screens.common.ScenePresenter;

/** An experiment on its stage, with a shelf of charts under it. */
public record ExperimentPresenter(Experiment experiment, ExperimentActor stage)
    implements ScenePresenter {
  private static final float SHELF_SHARE = 0.42f;
  private static final float ENLARGED_CHART = 240;

  public static ExperimentPresenter of(Painter painter, Experiment experiment, long seed) {
    return new ExperimentPresenter(experiment, new ExperimentActor(painter, experiment, seed));
  }

  public Table over(List<ChartCard> charts) {
    charts.forEach(chart -> chart.steadyWhile(() -> experiment.pace() == Pace.FAST));
    Table whole = new Table();
    if (Accessibility.isEnlarged()) {
      whole.padRight(Accessibility.isCompact() ? 10 : 0);
      Layouts.column(whole).add(stage.scaled()).row();
      charts.forEach(chart -> whole.add(chart).height(ENLARGED_CHART).padTop(8).row());
      return whole;
    }
    whole.add(stage).colspan(charts.size()).grow().row();
    for (int i = 0; i < charts.size(); i++) {
      whole
          .add(charts.get(i))
          .growX()
          .uniformX()
          .minHeight(0)
          .prefHeight(Value.percentHeight(SHELF_SHARE, whole))
          .pad(10, i == 0 ? 0 : 4, 0, i == charts.size() - 1 ? 0 : 4);
    }
    return whole;
  }

  @Override
  public Playhead playhead() {
    return experiment;
  }

  @Override
  public float night() {
    return 1;
  }

  @Override
  public String clock() {
    boolean cells = experiment.model().system().countsMolecules();
    return Texts.get(
        cells ? "clock.ribosome" : "clock.bead",
        cells ? minutes(experiment.time()) : Numbers.duration(experiment.time()));
  }

  @Override
  public String caption() {
    return stage.caption();
  }

  @Override
  public long events() {
    return experiment.trial().events();
  }

  @Override
  public String unit() {
    return QuantityChart.unit(experiment.model().system());
  }

  @Override
  public String nameOf(int event) {
    return Texts.get("event." + experiment.model().eventNames().get(event));
  }

  @Override
  public String outcomeOf(int event) {
    Reaction reaction = experiment.model().network().reactions().get(event);
    long count = experiment.specimens().count(0, 0);
    if (reaction.change(0) == 0 || experiment.model().system() == SmallSystem.DOUBLE_WELL) {
      return Texts.get("hood.outcome." + reaction.name());
    }
    return Texts.get(
        experiment.model().system().countsMolecules() ? "hood.count" : "hood.well",
        count,
        count + reaction.change(0));
  }

  @Override
  public String overtaking() {
    return Texts.get(
        "hood.overtaken." + experiment.model().upheaval().map(Upheaval::name).orElse("end"));
  }

  @Override
  public Optional<EventFile> eventFile() {
    return experiment.recording().isPresent()
        ? Optional.empty()
        : Optional.of(experiment.trial().eventFile());
  }

  @Override
  public void dispose() {
    stage.dispose();
  }

  /** In minutes, as the plots are. */
  private static String minutes(double time) {
    return Texts.get(
        "time.only-minutes",
        time < 10 ? Numbers.significant(time, 2) : Numbers.shortCount((long) time));
  }
}
