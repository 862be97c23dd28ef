package org.ribosomemuseum.view.screens.join;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.game.playback.Reel;
import org.ribosomemuseum.game.playback.ReelFeed;
import org.ribosomemuseum.simulation.engine.Seeds;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.widget.Layouts;
import org.ribosomemuseum.view.kit.widget.MuteEvent;
import org.ribosomemuseum.view.protocol.MeasureText;
import org.ribosomemuseum.view.protocol.RecordedRun;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.TranslationScene;
import org.ribosomemuseum.view.screens.common.TranslationActor;
import org.ribosomemuseum.view.screens.common.TranslationPresenter;

/** A museum that plays only what the host has simulated, and asks for more as it runs out. */
final class RemoteMuseum implements RemoteRun {
  private static final float SECONDS_BETWEEN_CHANGES = 0.4f;
  private static final float SECONDS_BETWEEN_PARTS = 3;
  private static final int FEW_EVENTS = 8;

  private final HostConnection connection;
  private final int round;
  private final TranslationScene translation;
  private final Table actor = Layouts.column(new Table());
  private ReelFeed feed;
  private Map<String, Double> shownKnobs = Map.of();
  private @Nullable RecordedRun latestRun;
  private boolean asking;
  private boolean disposed;
  private float sinceAsking = SECONDS_BETWEEN_PARTS;
  private int part;

  RemoteMuseum(Painter painter, HostConnection connection, int round) {
    this.connection = connection;
    this.round = round;
    feed = new ReelFeed(modelLike(1, true), new Reel(Pace.HIGHLIGHTS, 0, List.of()));
    translation =
        new TranslationScene(
            new Playback(feed.standIn(), 0, Pace.HIGHLIGHTS), ViewMode.MUSEUM, Seeds.fresh());
    translation.follow(feed);
    actor.add(TranslationActor.backdrop(painter, translation).audible().fitted()).growY().row();
    actor.add(
        Layouts.ends(
            new TranslationPresenter(translation, false).captionLine(painter),
            MuteEvent.button(painter, actor)));
  }

  @Override
  public Actor actor() {
    return actor;
  }

  @Override
  public String countHeading() {
    return latestRun == null ? "" : Texts.get("seat.count", latestRun.tickets());
  }

  @Override
  public List<MeasureText> count() {
    return latestRun == null ? List.of() : latestRun.count();
  }

  @Override
  public void follow(Map<String, Double> knobs, float seconds) {
    sinceAsking += seconds;
    boolean changed = !knobs.equals(shownKnobs);
    boolean due =
        changed
            ? sinceAsking > SECONDS_BETWEEN_CHANGES
            : feed.waiting() < FEW_EVENTS && sinceAsking > SECONDS_BETWEEN_PARTS;
    if (due && !asking) {
      asking = true;
      sinceAsking = 0;
      connection.call(
          "scene",
          Map.of("round", round, "knobs", knobs, "part", part++),
          RecordedRun.class,
          answer -> play(answer, knobs),
          refusal -> asking = false);
    }
  }

  @Override
  public void dispose() {
    disposed = true;
    translation.dispose();
  }

  private void play(RecordedRun answer, Map<String, Double> knobs) {
    asking = false;
    latestRun = answer;
    if (knobs.equals(shownKnobs)) {
      feed.add(answer.reel());
    } else if (!disposed) {
      shownKnobs = knobs;
      feed = new ReelFeed(modelLike(answer.stages(), answer.tastesDiffer()), answer.reel());
      translation.follow(feed);
    }
  }

  /** Its rates only set the look of the crowd. */
  private static RibosomeModel modelLike(int stages, boolean tastesDiffer) {
    return new RibosomeModel(
        Preset.CLASSIC
            .settings()
            .with(
                Map.of(
                    RibosomeSettings.STAGES,
                    (double) stages,
                    "kc_on",
                    2.0,
                    "kaddC",
                    1.0,
                    "phi_off",
                    tastesDiffer ? 5.0 : 1.0)));
  }
}
