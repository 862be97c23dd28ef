package org.ribosomemuseum.game.level;

import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** One thing that a level lets the player set. */
public record Knob(Control control, Scale scale, double start) {
  public String name() {
    return Texts.keyOf(control);
  }

  /** The value itself, if the knob can be turned to it. */
  public double require(double value) {
    return control == Control.STAGES
        ? (double) Numbers.requireWhole(name(), value, (long) scale.min(), (long) scale.max())
        : Numbers.requireBetween(name(), value, scale.min(), scale.max());
  }
}
