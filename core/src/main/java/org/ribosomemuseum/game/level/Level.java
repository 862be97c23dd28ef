package org.ribosomemuseum.game.level;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.text.Texts;

/**
 * A challenge: turn the knobs to get the best value of the goal within the limits. Wherever knob
 * values are an array, they are in the order of the knobs.
 *
 * @param base every setting that no knob turns
 * @param limits at least one; the first is what the goal is traded against on the result plot
 */
public record Level(
    String id,
    String chapter,
    RibosomeSettings base,
    List<Knob> knobs,
    Measure goal,
    List<Limit> limits,
    Pace pace) {

  public Level {
    knobs = List.copyOf(knobs);
    limits = List.copyOf(limits);
  }

  /** The level's {@code title}, {@code goal}, {@code tip} or {@code cell} text. */
  public String text(String part) {
    return Texts.get("level." + id + "." + part);
  }

  /** The same in biology's words, where it has such a variant. */
  public String biologyText(String part) {
    String variant = part + ".ribosome";
    return text(Texts.has("level." + id + "." + variant) ? variant : part);
  }

  public double[] startValues() {
    return knobs.stream().mapToDouble(Knob::start).toArray();
  }

  public RibosomeSettings settingsAt(double[] values) {
    Map<String, Double> turned = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      turned.put(knobs.get(i).control().setting(), values[i]);
    }
    return base.with(turned);
  }

  public SteadyState solve(double[] values) {
    return new SteadyState(new RibosomeModel(settingsAt(values)));
  }

  public Optional<Limit> limitOn(Measure measure) {
    return limits.stream().filter(limit -> limit.measure() == measure).findFirst();
  }

  /** The measures worth showing: error, speed, and the cost where there can be a door. */
  public List<Measure> measures() {
    List<Measure> shown = new ArrayList<>(List.of(Measure.ERROR, Measure.SPEED));
    for (Measure cost : List.of(Measure.GTP, Measure.ENERGY)) {
      if (goal == cost || limitOn(cost).isPresent()) {
        shown.add(cost);
      }
    }
    if (shown.size() == 2 && maxStages() > 0) {
      shown.add(Measure.GTP);
    }
    return shown;
  }

  public int maxStages() {
    return knobs.stream()
        .filter(knob -> knob.control() == Control.STAGES)
        .mapToInt(knob -> (int) knob.scale().max())
        .findFirst()
        .orElse(base.stages());
  }
}
