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
  private record LoadedBundle(
      Language language, ResourceBundle bundle, Map<String, MessageTemplate> templates) {}

  private static final Map<Language, LoadedBundle> LOADED = new ConcurrentHashMap<>();
  private static final Map<Enum<?>, String> KEYS = new ConcurrentHashMap<>();
  private static final ThreadLocal<@Nullable LoadedBundle> BORROWED = new ThreadLocal<>();
  private static volatile LoadedBundle usual = loaded(Language.ENGLISH);

  private Texts() {}

  /** Speaks a language from now on, on every thread. It is English until this is called. */
  public static void speak(Language language) {
    usual = loaded(language);
  }

  /** Does some work in a language, on this thread alone: an answer to one student, say. */
  public static <T> T in(Language language, Supplier<T> work) {
    LoadedBundle before = BORROWED.get();
    BORROWED.set(loaded(language));
    try {
      return work.get();
    } finally {
      BORROWED.set(before);
    }
  }

  public static Language language() {
    return inUse().language();
  }

  /** The text for a key, with {0}, {1}… filled in. Arguments are never read as patterns. */
  public static String get(String key, Object... arguments) {
    if (arguments.length == 0) {
      return get(key);
    }
    LoadedBundle loaded = inUse();
    MessageTemplate template = loaded.templates().get(key);
    if (template == null) {
      template = new MessageTemplate(get(key), loaded.language().locale());
      loaded.templates().put(key, template);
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
    return inUse().bundle();
  }

  /** The part of a key, or the typed name, that stands for an enum constant. */
  public static String keyOf(Enum<?> constant) {
    return KEYS.computeIfAbsent(
        constant, each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  private static LoadedBundle inUse() {
    LoadedBundle borrowed = BORROWED.get();
    return borrowed == null ? usual : borrowed;
  }

  private static LoadedBundle loaded(Language language) {
    return LOADED.computeIfAbsent(
        language, each -> new LoadedBundle(each, each.bundle(), new ConcurrentHashMap<>()));
  }
}
