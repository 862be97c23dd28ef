package org.ribosomemuseum.game.scorm;

/** A course website's SCORM 1.2 run-time. The launcher finds it, starts it and finishes it. */
public interface Lms {
  /** The value of an element such as {@code cmi.suspend_data}, which is empty if it has none. */
  String get(String key);

  /** Returns whether the value was taken. */
  boolean set(String key, String value);

  /** Returns whether all that was set has been stored. */
  boolean commit();
}
