package org.ribosomemuseum.web.substitutes.com.badlogic.gdx.utils;

/** A browser has no native library to load. */
public final class GdxNativesLoader {
  private GdxNativesLoader() {}

  public static void load() {}
}
