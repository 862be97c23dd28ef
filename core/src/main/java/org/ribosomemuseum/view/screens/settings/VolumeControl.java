package org.ribosomemuseum.view.screens.settings;

import com.badlogic.gdx.scenes.scene2d.Actor;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.view.kit.paint.Painter;
import org.ribosomemuseum.view.kit.widget.Slider;
import org.ribosomemuseum.view.kit.widget.SoundEvent;

/** The control for how loud the game is. */
public final class VolumeControl {
  private VolumeControl() {}

  /** Each notch sounds a ticket through an actor, so that it can be judged. */
  public static Slider slider(Painter painter, Settings settings, Actor source) {
    return new Slider(
        painter,
        "slider.volume",
        Scale.whole(0, Settings.LOUDEST),
        settings::volume,
        volume -> {
          settings.setVolume((int) volume);
          source.fire(new SoundEvent(Sound.TICKET));
        });
  }
}
