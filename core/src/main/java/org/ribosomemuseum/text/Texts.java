package org.ribosomemuseum.text;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** Every word that a player reads, from the bundle in {@code assets/texts}. */
public final class Texts {
  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("texts.messages", Locale.ROOT);

  private Texts() {}

  /** The text for a key, with {0}, {1}… filled in. Arguments are never read as patterns. */
  public static String get(String key, Object... arguments) {
    String pattern = BUNDLE.getString(key);
    return arguments.length == 0
        ? pattern
        : new MessageFormat(pattern, Locale.US).format(arguments);
  }

  public static boolean has(String key) {
    return BUNDLE.containsKey(key);
  }

  public static ResourceBundle bundle() {
    return BUNDLE;
  }

  /** The part of a key, or the typed name, that stands for an enum constant. */
  public static String keyOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
