package org.ribosomemuseum.view.kit.widget;

/** An actor that the keyboard can reach. */
public interface Focusable {
  /** Does what Enter or Space does to it. Returns whether they do anything. */
  default boolean press() {
    return false;
  }

  /** Whether Tab stops at it just now. */
  default boolean takesFocus() {
    return true;
  }

  /** How round its corners are, for the ring that goes about it. */
  default float corner() {
    return 8;
  }
}
