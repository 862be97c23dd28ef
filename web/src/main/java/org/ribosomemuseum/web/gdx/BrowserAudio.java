package org.ribosomemuseum.web.gdx;

import com.badlogic.gdx.audio.Sound;
import com.badlogic.gdx.backends.headless.mock.audio.MockAudio;
import com.badlogic.gdx.backends.headless.mock.audio.MockSound;
import com.badlogic.gdx.files.FileHandle;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.ribosomemuseum.web.page.Page;
import org.teavm.jso.typedarrays.Int8Array;

/** Short sounds, played through the page. */
public final class BrowserAudio extends MockAudio {
  private final Page page;

  public BrowserAudio(Page page) {
    this.page = page;
  }

  @Override
  public Sound newSound(FileHandle wav) {
    try (InputStream in = wav.read()) {
      int number = page.loadSound(Int8Array.copyFromJavaArray(in.readAllBytes()));
      return new MockSound() {
        @Override
        public long play(float volume) {
          page.playSound(number, volume);
          return number;
        }
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
