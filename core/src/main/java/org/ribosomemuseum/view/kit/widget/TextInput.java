package org.ribosomemuseum.view.kit.widget;

/** An actor that takes typing, from the keys on the screen too. */
public interface TextInput extends Focusable {
  /** Whether it holds lines of a model, and so needs signs, and the up and down arrows. */
  default boolean isEditor() {
    return false;
  }
}
