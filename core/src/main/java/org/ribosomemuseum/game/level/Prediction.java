package org.ribosomemuseum.game.level;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * A guess to commit to before playing: what the error will be with some knobs turned.
 *
 * @param turned knob values by name; the others keep their starting values
 * @param choices error fractions, of which the one nearest the exact value is right
 */
public record Prediction(Map<String, Double> turned, List<Double> choices) {
  public Prediction {
    turned = Map.copyOf(turned);
    choices = List.copyOf(choices);
  }

  public double nearestTo(double exact) {
    return Collections.min(
        choices, Comparator.comparingDouble(choice -> Math.abs(Math.log(choice / exact))));
  }
}
