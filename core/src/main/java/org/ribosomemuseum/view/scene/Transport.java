package org.ribosomemuseum.view.scene;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.function.Supplier;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.game.playback.Playback;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.paint.Ink;
import org.ribosomemuseum.view.paint.Painter;
import org.ribosomemuseum.view.paint.Type;
import org.ribosomemuseum.view.theatre.Theatre;
import org.ribosomemuseum.view.widget.Button;
import org.ribosomemuseum.view.widget.Text;

/** The bar under a scene: pause, single step, the paces and the model's clock. */
final class Transport extends Table {
  Transport(Painter painter, Theatre theatre) {
    Playback playback = theatre.playback();
    add(Button.icon(
                painter,
                "pause",
                () -> playback.isPaused() ? "icon/play" : "icon/pause",
                () -> playback.setPaused(!playback.isPaused()))
            .style(Button.Style.ACCENT))
        .padLeft(4);
    add(Button.icon(painter, "step", () -> "icon/step", playback::step)).padLeft(6).padRight(10);
    for (Pace pace : Pace.values()) {
      Runnable choose =
          () -> {
            playback.setPace(pace);
            playback.setPaused(false);
          };
      add(Button.of(painter, "pace." + Texts.keyOf(pace), Type.bold(14), choose)
              .style(() -> playback.pace() == pace ? Button.Style.ACCENT : Button.Style.QUIET))
          .padRight(8);
    }
    Supplier<String> clock =
        () ->
            theatre
                .view()
                .text(
                    "clock",
                    Numbers.duration(playback.tally().elapsed()),
                    Numbers.shortCount(playback.tally().events()),
                    playback.tally().events());
    add(new Text(painter, Type.regular(14), clock).ink(Ink.MUTED).align(Align.right))
        .growX()
        .prefWidth(0);
  }
}
