package org.ribosomemuseum.view.screens.host;

import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.kit.paint.Painter;

/** A player's name as this machine can draw it. */
final class DrawableName {
  private DrawableName() {}

  /** Without the symbols that no font here has. If a letter is lacking, the player's number. */
  static String legible(Painter painter, String name, int id) {
    if (painter.metrics().canDraw(name)) {
      return name;
    }
    String letters = name.replaceAll("[\\p{So}\\p{Sk}\\u200D\\uFE0F]", "").strip();
    return !letters.isEmpty() && painter.metrics().canDraw(letters)
        ? letters
        : Texts.get("seat.number", id);
  }
}
