package org.ribosomemuseum.view.app;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandleStream;
import com.badlogic.gdx.utils.Disposable;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.game.sound.Sound;
import org.ribosomemuseum.text.Texts;

/** Plays sounds at the chosen volume. With no audio device, libGDX plays nothing. */
final class SoundPlayer implements Disposable {
  private static final float LEAST_GAP_SECONDS = 0.12f;

  private final Settings settings;
  private final Map<Sound, com.badlogic.gdx.audio.Sound> loaded = new EnumMap<>(Sound.class);
  private final Set<Sound> recent = EnumSet.noneOf(Sound.class);
  private float sinceLast;

  SoundPlayer(Settings settings) {
    this.settings = settings;
  }

  void advance(float seconds) {
    sinceLast += seconds;
    if (sinceLast > LEAST_GAP_SECONDS) {
      recent.clear();
    }
  }

  /** A sound that comes twice at once is played once, or it would be twice as loud. */
  void play(Sound sound) {
    if (settings.isOn(Settings.Switch.SOUND) && settings.volume() > 0 && recent.add(sound)) {
      sinceLast = 0;
      // Squared, as even steps of amplitude do not sound even.
      float share = (float) settings.volume() / Settings.LOUDEST;
      loaded.computeIfAbsent(sound, SoundPlayer::load).play(share * share);
    }
  }

  @Override
  public void dispose() {
    loaded.values().forEach(Disposable::dispose);
  }

  private static com.badlogic.gdx.audio.Sound load(Sound sound) {
    return Gdx.audio.newSound(
        new FileHandleStream(Texts.keyOf(sound) + ".wav") {
          @Override
          public InputStream read() {
            return new ByteArrayInputStream(sound.wav());
          }
        });
  }
}
