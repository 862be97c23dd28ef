package org.ribosomemuseum.text;

import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Every word that a player reads, from the bundles in {@code assets/texts}. */
public final class Texts {
  /** A language's texts, and the templates made of them so far. */
  private record Catalogue(
      Language language, ResourceBundle bundle, Map<String, MessageTemplate> templates) {}

  private static final Map<Language, Catalogue> CATALOGUES = new ConcurrentHashMap<>();
  private static final Map<Enum<?>, String> KEYS = new ConcurrentHashMap<>();
  private static final ThreadLocal<@Nullable Catalogue> BORROWED = new ThreadLocal<>();
  private static volatile Catalogue usual = catalogueOf(Language.ENGLISH);

  private Texts() {}

  /** Speaks a language from now on, on every thread. It is English until this is called. */
  public static void speak(Language language) {
    usual = catalogueOf(language);
  }

  /** Does some work in a language, on this thread alone: an answer to one student, say. */
  public static <T> T in(Language language, Supplier<T> work) {
    Catalogue before = BORROWED.get();
    BORROWED.set(catalogueOf(language));
    try {
      return work.get();
    } finally {
      BORROWED.set(before);
    }
  }

  public static Language language() {
    return catalogue().language();
  }

  /** The text for a key, with {0}, {1}… filled in. Arguments are never read as patterns. */
  public static String get(String key, Object... arguments) {
    if (arguments.length == 0) {
      return get(key);
    }
    Catalogue catalogue = catalogue();
    MessageTemplate template = catalogue.templates().get(key);
    if (template == null) {
      template = new MessageTemplate(get(key), catalogue.language().locale());
      catalogue.templates().put(key, template);
    }
    return template.fill(arguments);
  }

  /** The text for a key, as it is written. */
  public static String get(String key) {
    return bundle().getString(key);
  }

  public static boolean has(String key) {
    return bundle().containsKey(key);
  }

  public static ResourceBundle bundle() {
    return catalogue().bundle();
  }

  /** The part of a key, or the typed name, that stands for an enum constant. */
  public static String keyOf(Enum<?> constant) {
    return KEYS.computeIfAbsent(
        constant, each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  private static Catalogue catalogue() {
    Catalogue borrowed = BORROWED.get();
    return borrowed == null ? usual : borrowed;
  }

  private static Catalogue catalogueOf(Language language) {
    return CATALOGUES.computeIfAbsent(
        language, each -> new Catalogue(each, each.bundle(), new ConcurrentHashMap<>()));
  }
}
