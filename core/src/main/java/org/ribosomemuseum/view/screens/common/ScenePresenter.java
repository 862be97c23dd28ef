package org.ribosomemuseum.view.screens.common;

import com.badlogic.gdx.utils.Disposable;
import java.util.Optional;
import org.ribosomemuseum.game.playback.EventFile;
import org.ribosomemuseum.game.playback.Playhead;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.paint.TextStyle;
import org.ribosomemuseum.view.kit.widget.LiveLabel;

/** What a scene's screen needs of whatever is playing on it. */
public interface ScenePresenter extends Disposable {
  Playhead playhead();

  /** How far the colours have gone from the museum's, at 0, to the cell's, at 1. */
  float night();

  /** The model's clock, in words. */
  String clock();

  /** What is happening, in words that stay long enough to be read. */
  String caption();

  /** The caption on a line, which is blank if the player wants none. */
  default LiveLabel captionLine(Painter painter) {
    LiveLabel line =
        new LiveLabel(
            painter,
            TextStyle.bold(Accessibility.isCompact() ? 13 : 14),
            () -> Accessibility.isOn(Settings.Switch.CAPTIONS) ? caption() : "");
    line.setName("caption");
    return line;
  }

  /** A key was pressed that no widget wanted. */
  default void onKey(int key) {}

  /** How many events have been shown. */
  long events();

  /** The unit of the model's time. */
  String unit();

  String nameOf(int event);

  /** What an event would make of the present state, in words. */
  String outcomeOf(int event);

  /** What comes before a draw that is overtaken, in words. */
  default String overtaking() {
    return "";
  }

  /** The events so far, unless they come from a file already. */
  Optional<EventFile> eventFile();
}
