package org.ribosomemuseum.view.screens.join;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Map;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.paint.ThemeColour;
import org.ribosomemuseum.view.kit.plot.Chart;
import org.ribosomemuseum.view.kit.plot.ChartCard;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.LiveLabel;
import org.ribosomemuseum.view.protocol.MatchRun;
import org.ribosomemuseum.view.protocol.MeasureText;

/** A small system's sample beside its target, as the host simulated it. */
final class RemoteSample implements RemoteRun {
  private static final float SECONDS_BETWEEN_CHANGES = 0.4f;

  private final Painter painter;
  private final HostConnection connection;
  private final int round;
  private final Table charts = new Table();
  private Map<String, Double> shownKnobs = Map.of();
  private List<MeasureText> count = List.of();
  private boolean asking;
  private float sinceAsking = SECONDS_BETWEEN_CHANGES;

  RemoteSample(Painter painter, HostConnection connection, int round) {
    this.painter = painter;
    this.connection = connection;
    this.round = round;
  }

  @Override
  public Actor actor() {
    return charts;
  }

  @Override
  public void follow(Map<String, Double> knobs, float seconds) {
    sinceAsking += seconds;
    if (!asking && sinceAsking >= SECONDS_BETWEEN_CHANGES && !knobs.equals(shownKnobs)) {
      asking = true;
      sinceAsking = 0;
      connection.call(
          "scene",
          Map.of("round", round, "knobs", knobs),
          MatchRun.class,
          run -> show(run, knobs),
          refusal -> asking = false);
    }
  }

  @Override
  public String countHeading() {
    return count.isEmpty() ? "" : Texts.get("web.sample");
  }

  @Override
  public List<MeasureText> count() {
    return count;
  }

  @Override
  public void dispose() {}

  private void show(MatchRun run, Map<String, Double> knobs) {
    asking = false;
    shownKnobs = knobs;
    count = run.count();
    charts.clearChildren();
    Table cards = new Table();
    for (int index = 0; index < run.charts().size(); index++) {
      Chart chart = run.charts().get(index).toChart();
      cards.add(new ChartCard(painter, () -> chart)).grow().uniform().minSize(0).prefSize(0).pad(4);
      if (index % 2 == 1) {
        cards.row();
      }
    }
    charts.add(cards).grow().row();
    for (MatchRun.Gauge gauge : run.gauges()) {
      String reading = Texts.get("web.reading", gauge.title(), gauge.words());
      charts
          .add(
              Layouts.ends(
                  new LiveLabel(painter, TextStyle.SUBHEADING, reading),
                  new LiveLabel(painter, TextStyle.SUBHEADING, gauge.targetWords())
                      .ink(ThemeColour.WRONG)))
          .growX()
          .pad(6, 12, 0, 12)
          .row();
    }
  }
}
