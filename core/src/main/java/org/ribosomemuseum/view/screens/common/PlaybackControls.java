package org.ribosomemuseum.view.screens.common;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playhead;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.Button;

/** The controls under a scene: pause, single step and the paces. */
final class PlaybackControls extends Table {
  PlaybackControls(Painter painter, Playhead playhead) {
    add(Button.icon(
                painter,
                "pause",
                () -> playhead.isPaused() ? "icon/play" : "icon/pause",
                () -> playhead.setPaused(!playhead.isPaused()))
            .style(Button.Style.ACCENT))
        .padLeft(4);
    add(Button.icon(painter, "step", () -> "icon/step", playhead::step)).padLeft(4).padRight(4);
    for (Pace pace : Pace.values()) {
      Runnable choose =
          () -> {
            playhead.setPace(pace);
            playhead.setPaused(false);
          };
      add(Button.of(painter, "pace." + Texts.keyOf(pace), TextStyle.bold(14), choose)
              .padding(15)
              .style(() -> playhead.pace() == pace ? Button.Style.ACCENT : Button.Style.QUIET))
          .padRight(6);
    }
  }
}
