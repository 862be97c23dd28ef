package org.ribosomemuseum.view.kit.paint;

import org.ribosomemuseum.game.settings.Settings;
import org.ribosomemuseum.text.Language;

/** The player's wishes for how things look and move, for whatever draws them. */
public final class Accessibility {
  /** The smallest type outside a scene, on a phone. */
  public static final float LEAST_TYPE = 12;

  private static volatile Settings settings = Settings.unsaved(Language.ENGLISH);

  private static volatile boolean compact;

  private Accessibility() {}

  public static void follow(Settings chosen) {
    settings = chosen;
    compact = false;
  }

  public static void setCompact(boolean chosen) {
    compact = chosen;
  }

  /** Whether screens are arranged for a phone: as for large text, but low, and for a thumb. */
  public static boolean isCompact() {
    return compact;
  }

  /** One of three values: for the usual arrangement, for large text, or for a phone. */
  public static int pick(int usual, int enlarged, int onPhone) {
    return compact ? onPhone : isEnlarged() ? enlarged : usual;
  }

  /** The same type, unless it is too small to read on a phone. */
  public static TextStyle legible(TextStyle type) {
    return compact && type.size() < LEAST_TYPE ? type.scaled(LEAST_TYPE / type.size()) : type;
  }

  /**
   * Whether large text or a small window makes screens take their narrow, scrolling arrangement.
   */
  public static boolean isEnlarged() {
    return compact || settings.textPercent() > 100;
  }

  /**
   * How much larger a scene's signs are drawn. Large text shrinks the scene, so they outgrow it.
   */
  public static float signZoom() {
    return compact ? 1.75f : 1 + 1.3f * (settings.textPercent() - 100) / 100;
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
