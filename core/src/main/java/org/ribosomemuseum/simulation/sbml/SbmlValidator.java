package org.ribosomemuseum.simulation.sbml;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.SafeXml;

/**
 * Checks a document before JSBML sees it. JSBML passes over what it does not know and guesses at
 * what it cannot parse, so both are refused here. Nothing outside the text is ever opened.
 */
final class SbmlValidator {
  private static final int DEEPEST = 100;
  private static final String MATHML = "http://www.w3.org/1998/Math/MathML";
  private static final Pattern CORE =
      Pattern.compile("http://www\\.sbml\\.org/sbml/level(2(/version[2-5])?|3/version[12]/core)");
  private static final Pattern PACKAGE =
      Pattern.compile("http://www\\.sbml\\.org/sbml/level3/version\\d+/(\\w+)/version\\d+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|INF)|NaN");
  private static final Set<String> NEVER_REQUIRED = Set.of("layout", "render", "groups", "fbc");
  private static final Set<String> REMARKS =
      Set.of(
          "notes",
          "annotation",
          "annotation-xml",
          "listOfUnitDefinitions",
          "listOfCompartmentTypes",
          "listOfSpeciesTypes");
  private static final Set<String> NUMBERS =
      Set.of(
          "value",
          "size",
          "initialAmount",
          "initialConcentration",
          "stoichiometry",
          "spatialDimensions");
  private static final Set<String> TRUTHS =
      Set.of(
          "constant",
          "boundaryCondition",
          "hasOnlySubstanceUnits",
          "reversible",
          "initialValue",
          "persistent",
          "useValuesFromTriggerTime");
  private static final Set<String> WORDS =
      Set.of("level", "version", "id", "compartment", "species", "symbol", "variable");

  /** Attributes that have no part in the mathematics. */
  private static final Pattern IDLE =
      Pattern.compile(
          "name|metaid|sboTerm|units|(substance|time|volume|area|length|extent|spatialSize)Units|outside|charge|(species|compartment)Type");

  /** Each element's children, apart from remarks. */
  private static final Map<String, String> CHILDREN =
      Map.ofEntries(
          Map.entry("", "sbml"),
          Map.entry("sbml", "model"),
          Map.entry(
              "model",
              "listOf(FunctionDefinitions|Compartments|Species|Parameters|InitialAssignments|Rules|Constraints|Reactions|Events)"),
          Map.entry("listOfFunctionDefinitions", "functionDefinition"),
          Map.entry("listOfCompartments", "compartment"),
          Map.entry("listOfSpecies", "species"),
          Map.entry("listOfParameters", "parameter"),
          Map.entry("listOfLocalParameters", "localParameter"),
          Map.entry("listOfInitialAssignments", "initialAssignment"),
          Map.entry("listOfRules", "assignmentRule"),
          Map.entry("listOfReactions", "reaction"),
          Map.entry("reaction", "listOf(Reactants|Products|Modifiers)|kineticLaw"),
          Map.entry("listOfReactants", "speciesReference"),
          Map.entry("listOfProducts", "speciesReference"),
          Map.entry("listOfModifiers", "modifierSpeciesReference"),
          Map.entry("speciesReference", "stoichiometryMath"),
          Map.entry("kineticLaw", "math|listOf(Local)?Parameters"),
          Map.entry("listOfEvents", "event"),
          Map.entry("event", "trigger|priority|delay|listOfEventAssignments"),
          Map.entry("listOfEventAssignments", "eventAssignment"));

  private static final Set<String> WITH_MATH =
      Set.of(
          "functionDefinition",
          "initialAssignment",
          "assignmentRule",
          "stoichiometryMath",
          "trigger",
          "priority",
          "delay",
          "eventAssignment");

  private final XMLStreamReader in;
  private final XMLStreamWriter out;
  private final Deque<String> open = new ArrayDeque<>(List.of(""));
  private final Set<String> ids = new HashSet<>();
  private final Set<String> optional = new HashSet<>();
  private final Set<String> molarUnits = new HashSet<>(Set.of("mole"));
  private final Set<String> substanceUnits = new HashSet<>(Set.of("substance"));
  private String core = "";

  /** A document with only what bears on a run, and whether it gave its amounts in moles. */
  record Validated(String xml, boolean molar) {}

  private SbmlValidator(XMLStreamReader in, XMLStreamWriter out) {
    this.in = in;
    this.out = out;
  }

  static Validated validate(String xml) {
    XMLInputFactory factory = SafeXml.factory();
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    StringWriter clean = new StringWriter();
    try {
      SbmlValidator validator =
          new SbmlValidator(
              factory.createXMLStreamReader(new StringReader(xml.stripLeading())),
              XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(clean));
      validator.copy();
      return new Validated(
          clean.toString(), !Collections.disjoint(validator.molarUnits, validator.substanceUnits));
    } catch (XMLStreamException e) {
      String reason =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s).*Message: ", "")
              .replaceAll("\\s+", " ");
      throw Sbml.fault(
          "sbml.malformed", e.getLocation() == null ? 1 : e.getLocation().getLineNumber(), reason);
    }
  }

  private void copy() throws XMLStreamException {
    while (in.hasNext()) {
      switch (in.next()) {
        case XMLStreamConstants.DTD -> throw Sbml.unsupported("doctype");
        case XMLStreamConstants.START_ELEMENT -> element();
        case XMLStreamConstants.CHARACTERS -> out.writeCharacters(in.getText().strip());
        case XMLStreamConstants.END_ELEMENT -> {
          if (!open.pop().equals("semantics")) {
            out.writeEndElement();
          }
        }
        default -> {}
      }
    }
    out.flush();
  }

  private void element() throws XMLStreamException {
    String name = in.getLocalName();
    String space = Objects.requireNonNullElse(in.getNamespaceURI(), "");
    if (open.size() > 1 && (REMARKS.contains(name) || isOptional(space))) {
      skip();
      return;
    }
    if (open.size() > DEEPEST) {
      throw Sbml.fault("sbml.deep", DEEPEST);
    }
    if (open.size() == 1) {
      refuseRequiredPackages();
      core = space;
      if (!name.equals("sbml") || !CORE.matcher(space).matches()) {
        throw space.endsWith("/level1") ? Sbml.unsupported("level-1") : Sbml.fault("sbml.not");
      }
    }
    boolean math = open.contains("math");
    requirePlace(name, space.equals(math || name.equals("math") ? MATHML : core), math);
    open.push(name);
    if (!name.equals("semantics")) {
      out.writeStartElement(name);
      if (name.equals("sbml") || name.equals("math")) {
        out.writeDefaultNamespace(space);
      }
      for (int i = 0; i < in.getAttributeCount(); i++) {
        if (Objects.requireNonNullElse(in.getAttributeNamespace(i), "").isEmpty()) {
          attribute(in.getAttributeLocalName(i), in.getAttributeValue(i).strip(), math);
        }
      }
    }
  }

  private void requirePlace(String name, boolean inItsSpace, boolean math) {
    switch (name) {
      case "rateRule" ->
          throw Sbml.unsupported(
              "rate-rule",
              BadInputException.quote(String.valueOf(in.getAttributeValue(null, "variable"))));
      case "algebraicRule" -> throw Sbml.unsupported("algebraic-rule");
      case "constraint" -> throw Sbml.unsupported("constraint");
      default -> {}
    }
    String parent = open.element();
    boolean local = name.startsWith("listOf") && parent.equals("kineticLaw");
    boolean fits =
        math
            ? MathMl.knows(name)
            : name.matches(WITH_MATH.contains(parent) ? "math" : CHILDREN.getOrDefault(parent, ""))
                && (!local || name.contains("Local") == core.contains("level3"));
    if (!fits || !inItsSpace) {
      throw Sbml.fault("sbml.element", line(), BadInputException.quote(name), parent);
    }
  }

  private void attribute(String name, String value, boolean math) throws XMLStreamException {
    if (math) {
      if (name.equals("base") && !value.equals("10")) {
        throw Sbml.fault("sbml.attribute", line(), name, BadInputException.quote(value));
      }
      // JSBML would refuse an integer beyond 32 bits.
      if (name.equals("definitionURL") || (name.equals("type") && !value.equals("integer"))) {
        out.writeAttribute(name, MathMl.validated(name, value));
      }
      return;
    }
    if (name.equals("substanceUnits")) {
      substanceUnits.add(value);
    }
    if (name.equals("conversionFactor")) {
      throw Sbml.unsupported("conversion-factor");
    }
    if (name.equals("fast") && value.matches("true|1")) {
      throw Sbml.unsupported(
          "fast", BadInputException.quote(String.valueOf(in.getAttributeValue(null, "id"))));
    }
    if (IDLE.matcher(name).matches() || (name.equals("fast") && value.matches("false|0"))) {
      return;
    }
    boolean good =
        NUMBERS.contains(name)
            ? NUMBER.matcher(value).matches()
            : TRUTHS.contains(name)
                ? value.matches("true|false|0|1")
                : WORDS.contains(name) && value.matches("\\w+");
    boolean global = name.equals("id") && !open.contains("kineticLaw") && open.size() > 3;
    if (!good || (global && !ids.add(value))) {
      throw Sbml.fault(
          good ? "sbml.twice" : "sbml.attribute",
          line(),
          BadInputException.quote(name),
          BadInputException.quote(value));
    }
    // A model often shares its id with one of its parts, which JSBML would drop for it.
    if (!(name.equals("id") && open.size() == 3)) {
      out.writeAttribute(name, value);
    }
  }

  /** A package that says that it is required changes the mathematics. The others cannot. */
  private void refuseRequiredPackages() {
    for (int i = 0; i < in.getAttributeCount(); i++) {
      String space = Objects.requireNonNullElse(in.getAttributeNamespace(i), "");
      if (!space.isEmpty() && in.getAttributeLocalName(i).equals("required")) {
        Matcher extension = PACKAGE.matcher(space);
        if (in.getAttributeValue(i).strip().matches("false|0")) {
          optional.add(space);
        } else if (extension.matches()) {
          throw Sbml.unsupported("package", BadInputException.quote(extension.group(1)));
        }
      }
    }
  }

  /** Whether an element belongs to a package that can be passed over. */
  private boolean isOptional(String space) {
    Matcher extension = PACKAGE.matcher(space);
    if (!extension.matches()) {
      return optional.contains(space);
    }
    if (!optional.contains(space) && !NEVER_REQUIRED.contains(extension.group(1))) {
      throw Sbml.unsupported("package", BadInputException.quote(extension.group(1)));
    }
    return true;
  }

  /** Of all that is skipped, only which units are moles is kept. */
  private void skip() throws XMLStreamException {
    String unit = "";
    for (int depth = 1; depth > 0; ) {
      int event = in.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        if (in.getLocalName().equals("unitDefinition")) {
          unit = String.valueOf(in.getAttributeValue(null, "id"));
        } else if ("mole".equals(in.getAttributeValue(null, "kind"))) {
          molarUnits.add(unit);
        }
      }
    }
  }

  private int line() {
    return in.getLocation().getLineNumber();
  }
}
