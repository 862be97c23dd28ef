package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Event;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.view.kit.paint.Accessibility;
import org.ribosomemuseum.view.kit.paint.Painter;

/** Rises from a button that turns the sound off, or on again. */
public final class MuteEvent extends Event {
  /** A loudspeaker that shows whether the sound is on. */
  public static Button button(Painter painter, Actor source) {
    return Button.icon(
        painter,
        "mute",
        () -> Accessibility.isOn(Settings.Switch.SOUND) ? "icon/sound" : "icon/muted",
        () -> source.fire(new MuteEvent()));
  }
}
