package org.ribosomemuseum.web.substitutes.java.text;

import org.ribosomemuseum.web.jdk.UnicodeForms;

/** Unicode's normal forms, by the browser's own tables. */
public final class Normalizer {
  /** JavaScript has the same names for them. */
  public enum Form {
    NFD,
    NFC,
    NFKD,
    NFKC
  }

  private Normalizer() {}

  public static String normalize(CharSequence text, Form form) {
    return UnicodeForms.normalize(text.toString(), form.name());
  }
}
