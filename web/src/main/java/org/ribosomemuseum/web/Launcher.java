package org.ribosomemuseum.web;

import java.util.Locale;
import org.ribosomemuseum.text.Language;
import org.ribosomemuseum.web.jdk.ClassPathResources;
import org.ribosomemuseum.web.page.Page;
import org.ribosomemuseum.web.page.RunningGame;
import org.teavm.jso.JSExport;

/** What the compiled game exports. */
public final class Launcher {
  private Launcher() {}

  @JSExport
  public static RunningGame start(
      Page page, int width, int height, int pixelWidth, int pixelHeight) {
    ClassPathResources.readFrom(page);
    Locale.setDefault(Language.tagged(page.getLanguage()).locale());
    return new GameInPage(page, width, height, pixelWidth, pixelHeight);
  }
}
