package org.ribosomemuseum.web.jdk;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.web.page.Page;

/** The class path's text files, which the page downloads beside the game. */
public final class ClassPathResources {
  private static @Nullable Page source;

  private ClassPathResources() {}

  public static void readFrom(Page page) {
    source = page;
  }

  /** The name starts with a slash. */
  static @Nullable InputStream open(String name) {
    String text = source == null ? null : source.asset(name.substring(1));
    return text == null ? null : new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }
}
