package org.ribosomemuseum.simulation.sbml;

import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.text.BadInputException;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.SBMLReader;
import org.sbml.jsbml.SBMLWriter;

/**
 * Reads SBML Levels 2 and 3, and writes Level 3, through JSBML. Its parsers keep state between
 * calls, so only one thread is let in at a time.
 */
public final class Sbml {
  public static final int MOST_KILOBYTES = 8192;

  private Sbml() {}

  public static boolean looksLikeXml(String text) {
    return text.stripLeading().startsWith("<");
  }

  /** The model as Antimony. What is wrong or not supported throws {@link ModelException}. */
  public static synchronized String toAntimony(String xml) {
    if (xml.length() > 1024 * MOST_KILOBYTES) {
      throw fault("model.large", MOST_KILOBYTES);
    }
    SbmlValidator.Validated validated = SbmlValidator.validate(xml);
    try {
      SBMLDocument document = new SBMLReader().readSBMLFromString(validated.xml());
      if (!document.isSetModel()) {
        throw fault("model.empty");
      }
      return SbmlToAntimony.convert(document.getModel())
          + (validated.molar() ? "unit substance = mole\n" : "");
    } catch (ModelException e) {
      throw e;
    } catch (XMLStreamException | RuntimeException e) {
      // JSBML meets a misshapen document with whatever exception comes first.
      throw fault(
          "sbml.invalid",
          BadInputException.quote(
              Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName())));
    }
  }

  public static synchronized String write(Blueprint blueprint) {
    try {
      return new SBMLWriter().writeSBMLToString(SbmlBuilder.build(blueprint)) + "\n";
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }

  static ModelException fault(String key, Object... arguments) {
    return new ModelException(Place.NOWHERE, key, arguments);
  }

  static ModelException unsupported(String feature, Object... arguments) {
    return ModelException.unsupported(Place.NOWHERE, feature, arguments);
  }
}
