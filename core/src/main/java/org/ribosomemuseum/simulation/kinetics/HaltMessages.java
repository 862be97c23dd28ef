package org.ribosomemuseum.simulation.kinetics;

import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.simulation.network.HaltException;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;

/** Puts into words why a run cannot go on. */
final class HaltMessages {
  private HaltMessages() {}

  static String time(double time) {
    return Numbers.local(Numbers.round(time, 6));
  }

  static ModelException coarseClock(Place place, double now) {
    return new ModelException(place, "halt.coarse", time(now), Numbers.brief(Math.ulp(now), 2));
  }

  static ModelException explain(ResolvedModel resolved, HaltException halt, double now) {
    Blueprint.Step reaction = resolved.blueprint.reactions().get(halt.reaction());
    String name = reaction.name() + " (" + BadInputException.quote(reaction.equation()) + ")";
    double value = halt.value();
    if (halt.species().isPresent()) {
      return new ModelException(
          reaction.place(),
          value < 0 ? "halt.negative" : "halt.crowded",
          name,
          time(now),
          resolved.slotNames.get(halt.species().getAsInt()),
          Scheme.MOST_MOLECULES);
    }
    String key =
        Double.isNaN(value)
            ? "halt.rate-undefined"
            : value < 0 ? "halt.rate-negative" : "halt.rate-overflows";
    return new ModelException(
        reaction.rate().place(), key, name, time(now), Numbers.brief(value, 4));
  }
}
