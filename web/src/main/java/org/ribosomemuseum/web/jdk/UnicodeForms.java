package org.ribosomemuseum.web.jdk;

import org.teavm.jso.JSBody;

/** The browser's own normal forms. TeaVM lets no stand-in for a JDK class call JavaScript. */
public final class UnicodeForms {
  private UnicodeForms() {}

  @JSBody(
      params = {"text", "form"},
      script = "return text.normalize(form);")
  public static native String normalize(String text, String form);
}
