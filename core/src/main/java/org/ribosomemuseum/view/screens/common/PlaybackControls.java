package org.ribosomemuseum.view.screens.common;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playhead;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;
import org.ribosomemuseum.view.kit.widget.Overlay;
import org.ribosomemuseum.view.kit.widget.Screen;
import org.ribosomemuseum.view.kit.widget.TapListener;

/** The controls of a scene: pause, single step and the paces. */
final class PlaybackControls extends Table {
  private final Painter painter;
  private final Playhead playhead;

  /** A row under the scene, or on a phone a column beside it. */
  PlaybackControls(Painter painter, Playhead playhead) {
    this.painter = painter;
    this.playhead = playhead;
    Button pause =
        Button.icon(
                painter,
                "pause",
                () -> playhead.isPaused() ? "icon/play" : "icon/pause",
                () -> playhead.setPaused(!playhead.isPaused()))
            .style(Button.Style.ACCENT);
    Button step = Button.icon(painter, "step", () -> "icon/step", playhead::step);
    if (Accessibility.isCompact()) {
      add(pause).row();
      add(step).row();
      add(Button.icon(painter, "pace.open", () -> "icon/pace", this::offerPaces));
    } else {
      add(pause).padLeft(4);
      add(step).padLeft(4).padRight(4);
      addPaces(this, () -> {});
    }
  }

  private void offerPaces() {
    Overlay card = new Overlay(painter, "paces", 380).blocking(0.2f);
    card.addListener(new TapListener(card::remove));
    Table paces = new Table();
    addPaces(paces, card::remove);
    card.card().add(paces);
    firstAscendant(Screen.class).addActor(card);
  }

  private void addPaces(Table row, Runnable chosen) {
    for (Pace pace : Pace.values()) {
      Runnable choose =
          () -> {
            playhead.setPace(pace);
            playhead.setPaused(false);
            chosen.run();
          };
      row.add(
              Button.of(painter, "pace." + Texts.keyOf(pace), TextStyle.bold(14), choose)
                  .padding(15)
                  .style(() -> playhead.pace() == pace ? Button.Style.ACCENT : Button.Style.QUIET))
          .padRight(6);
    }
  }
}
