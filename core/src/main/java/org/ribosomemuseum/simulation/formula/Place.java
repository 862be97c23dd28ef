package org.ribosomemuseum.simulation.formula;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.text.Texts;

/** A stretch of a model's text, by its first character and the one after its last. */
public record Place(int start, int end) {
  public static final Place NOWHERE = new Place(0, 0);

  public Place through(Place last) {
    return new Place(start, last.end);
  }

  /** Counted from 1. */
  public int line(String text) {
    return 1 + (int) text.chars().limit(start).filter(each -> each == '\n').count();
  }

  /** Counted from 1. */
  public int column(String text) {
    return start - text.lastIndexOf('\n', start - 1);
  }

  /** A message after this place's line and column in a text, if it has any. */
  @Internal
  public String locate(String message, String text) {
    return equals(NOWHERE) ? message : Texts.get("model.at", line(text), column(text), message);
  }
}
