package org.ribosomemuseum.simulation.kinetics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.antimony.Units;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;

/**
 * Something that lets a model run, but probably not as its author meant.
 *
 * @param remedy the edit that writes each net rate as two reactions, where there is one
 */
@Internal
public record ModelCaution(Place place, String message, Optional<Scheme.Edit> remedy) {
  static List<ModelCaution> about(Scheme scheme) {
    List<ModelCaution> cautions = new ArrayList<>();
    List<NetRateFinder.NetRate> net = NetRateFinder.in(scheme.blueprint());
    Optional<Scheme.Edit> split =
        RateSplitter.split(scheme, net.stream().filter(NetRateFinder.NetRate::splittable).toList());
    for (NetRateFinder.NetRate each : net) {
      Blueprint.Step step = each.step();
      cautions.add(
          new ModelCaution(
              step.rate().place(),
              Texts.get("caution.net-rate", nameOf(step)),
              split.filter(edit -> each.splittable())));
    }
    Units.molar(scheme.text())
        .ifPresent(
            unit ->
                cautions.add(
                    new ModelCaution(
                        unit.place(),
                        Texts.get(
                            "caution.molar",
                            unit.text(),
                            Texts.get("model.scaling", scheme.readings().get(0))),
                        Optional.empty())));
    return List.copyOf(cautions);
  }

  private static String nameOf(Blueprint.Step step) {
    String equation = BadInputException.quote(step.equation());
    return step.label().equals(step.name()) ? step.name() + " (" + equation + ")" : equation;
  }

  /** The message after its line and column in a text. */
  public String within(String text) {
    return place.locate(message, text);
  }
}
