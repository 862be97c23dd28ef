package org.ribosomemuseum.view.kit.widget;

import com.badlogic.gdx.scenes.scene2d.Event;
import org.ribosomemuseum.game.sound.Sound;

/** Rises from an actor that has made a sound. */
public final class SoundEvent extends Event {
  private final Sound sound;

  public SoundEvent(Sound sound) {
    this.sound = sound;
  }

  public Sound sound() {
    return sound;
  }
}
