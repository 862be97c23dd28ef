package org.ribosomemuseum.simulation.sbml;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;

/** Reads and writes SBML. That needs an XML parser, which not every platform has. */
@Internal
public interface SbmlConverter {
  /** Refuses, and says why. */
  final class Absent implements SbmlConverter {
    @Override
    public boolean isAvailable() {
      return false;
    }

    @Override
    public String toAntimony(String xml) {
      throw new ModelException(Place.NOWHERE, "model.sbml-absent");
    }

    @Override
    public String write(Blueprint model) {
      return toAntimony("");
    }
  }

  /** Through JSBML. */
  final class Full implements SbmlConverter {
    @Override
    public boolean isAvailable() {
      return true;
    }

    @Override
    public String toAntimony(String xml) {
      return Sbml.toAntimony(xml);
    }

    @Override
    public String write(Blueprint model) {
      return Sbml.write(model);
    }
  }

  boolean isAvailable();

  String toAntimony(String xml);

  String write(Blueprint model);
}
