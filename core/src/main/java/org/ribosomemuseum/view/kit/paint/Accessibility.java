package org.ribosomemuseum.view.kit.paint;

import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.text.Language;

/** The player's wishes for how things look and move, for whatever draws them. */
public final class Accessibility {
  private static volatile Settings settings = Settings.unsaved(Language.ENGLISH);

  private Accessibility() {}

  public static void follow(Settings chosen) {
    settings = chosen;
  }

  /** Whether text is so large that screens must take their narrow, scrolling arrangement. */
  public static boolean isEnlarged() {
    return settings.textPercent() > 100;
  }

  /**
   * How much larger a scene's signs are drawn. Large text shrinks the scene, so they outgrow it.
   */
  public static float signZoom() {
    return 1 + 1.3f * (settings.textPercent() - 100) / 100;
  }

  public static boolean isOn(Settings.Switch which) {
    return settings.isOn(which);
  }

  /** Whether nothing is to move but what tells an event. */
  public static boolean isCalm() {
    return isOn(Settings.Switch.REDUCED_MOTION);
  }

  /** What multiplies motion that is only for show: 1, or 0 when motion is reduced. */
  public static float sway() {
    return isCalm() ? 0 : 1;
  }
}
