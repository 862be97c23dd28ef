package org.ribosomemuseum.view.kit.widget;

import java.util.function.IntUnaryOperator;

/**
 * Keys are named by their place on an American keyboard, but shortcuts go by what is printed on
 * them.
 */
public final class KeyboardLayout {
  private static volatile IntUnaryOperator layout = key -> key;

  private KeyboardLayout() {}

  /** Takes the window's knowledge of the keyboard. */
  public static void follow(IntUnaryOperator known) {
    layout = known;
  }

  /** The American key that has the same letter as this one. */
  public static int printedOn(int key) {
    return layout.applyAsInt(key);
  }
}
