package org.ribosomemuseum.simulation.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ribosomemuseum.simulation.antimony.FormulaWriter;
import org.ribosomemuseum.simulation.antimony.Vocabulary;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.EventAssignment;
import org.sbml.jsbml.ExplicitRule;
import org.sbml.jsbml.FunctionDefinition;
import org.sbml.jsbml.InitialAssignment;
import org.sbml.jsbml.KineticLaw;
import org.sbml.jsbml.LocalParameter;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;
import org.sbml.jsbml.Trigger;

/** Writes an SBML model out as Antimony that means the same. */
final class SbmlToAntimony {
  private final Model model;
  private final List<String> lines = new ArrayList<>();
  private final List<String> locals = new ArrayList<>();
  private final Map<String, String> renamed = new HashMap<>();
  private final Set<String> mentioned = new HashSet<>();
  private final Set<String> given = new HashSet<>();

  private SbmlToAntimony(Model model) {
    this.model = model;
  }

  static String convert(Model model) {
    SbmlToAntimony writer = new SbmlToAntimony(model);
    writer.paragraph(model.getListOfFunctionDefinitions(), writer::function);
    writer.paragraph(model.getListOfSpecies(), writer::declare);
    writer.paragraph(model.getListOfReactions(), writer::reaction);
    writer.paragraph(model.getListOfEvents(), writer::event);
    writer.paragraph(
        model.getListOfSpecies(), each -> writer.assign("", each.getId(), writer.startOf(each)));
    model
        .getListOfParameters()
        .forEach(
            each ->
                writer.assign(
                    "",
                    each.getId(),
                    each.isSetValue() ? FormulaWriter.number(each.getValue()) : ""));
    writer.lines.addAll(writer.locals);
    writer.compartments();
    writer.requireTargets();
    return String.join("\n", writer.lines).strip() + "\n";
  }

  private <T> void paragraph(List<T> parts, Consumer<T> writing) {
    int before = lines.size();
    parts.forEach(writing);
    if (lines.size() > before) {
      lines.add("");
    }
  }

  /** Where no compartment bears on anything, each would only be a slider that does nothing. */
  private void compartments() {
    if (model.getListOfCompartments().stream().anyMatch(each -> mentioned.contains(each.getId()))) {
      model
          .getListOfCompartments()
          .forEach(
              each ->
                  assign(
                      "compartment ",
                      each.getId(),
                      each.isSetSize() ? FormulaWriter.number(each.getSize()) : "1"));
    }
  }

  private void function(FunctionDefinition function) {
    if (function.isSetMath()
        && function.getMath().isLambda()
        && function.getMath().getChildCount() > 0) {
      List<String> parts = function.getMath().getChildren().stream().map(this::text).toList();
      lines.add(
          "function "
              + name(function.getId())
              + "("
              + String.join(", ", parts.subList(0, parts.size() - 1))
              + ")\n  "
              + parts.get(parts.size() - 1)
              + "\nend");
    }
  }

  private void declare(Species species) {
    lines.add(
        "species "
            + (species.getBoundaryCondition() || species.getConstant() ? "$" : "")
            + name(species.getId())
            + (isConcentration(species) ? " in " + name(species.getCompartment()) : ""));
  }

  private boolean isConcentration(Species species) {
    Compartment home = model.getCompartment(species.getCompartment());
    if (home == null) {
      throw Sbml.fault("sbml.missing", species.getId(), species.getCompartment());
    }
    return !species.getHasOnlySubstanceUnits()
        && !(model.getLevel() == 2 && home.getSpatialDimensions() == 0);
  }

  private String startOf(Species species) {
    String home = species.getCompartment();
    if (species.isSetInitialAmount()) {
      return FormulaWriter.number(species.getInitialAmount())
          + (isConcentration(species) ? "/" + name(home) : "");
    }
    return species.isSetInitialConcentration()
        ? FormulaWriter.number(species.getInitialConcentration())
            + (isConcentration(species) ? "" : "*" + name(home))
        : "";
  }

  /** A rule or an initial assignment takes the place of the stated value. */
  private void assign(String keyword, String id, String stated) {
    ExplicitRule rule = model.getRuleByVariable(id);
    InitialAssignment initial = model.getInitialAssignmentBySymbol(id);
    if (rule != null && rule.isSetMath()) {
      lines.add(keyword + name(id) + " := " + text(rule.getMath()));
    } else if (initial != null && initial.isSetMath()) {
      lines.add(keyword + name(id) + " = " + text(initial.getMath()));
    } else if (!stated.isEmpty()) {
      lines.add(keyword + name(id) + " = " + stated);
    } else if (model.containsSpecies(id)) {
      throw Sbml.fault("sbml.no-start", id);
    }
  }

  private void requireTargets() {
    Set<String> targets = new HashSet<>();
    Stream.concat(
            model.getListOfRules().stream().map(rule -> ((ExplicitRule) rule).getVariable()),
            model.getListOfInitialAssignments().stream().map(InitialAssignment::getVariable))
        .forEach(
            id -> {
              if (!targets.add(requireVariable(id))) {
                throw Sbml.fault("model.twice", id);
              }
            });
  }

  private String requireVariable(String id) {
    if (model.getSBaseById(id) instanceof SpeciesReference) {
      throw Sbml.unsupported("stoichiometry", id);
    }
    if (!model.containsSpecies(id)
        && !model.containsParameter(id)
        && !model.containsCompartment(id)) {
      throw Sbml.fault("model.no-value", id);
    }
    return id;
  }

  private void reaction(Reaction reaction) {

    KineticLaw law = reaction.getKineticLaw();
    if (law == null || !law.isSetMath()) {
      throw Sbml.fault("sbml.no-rate", reaction.getId());
    }
    Map<String, String> own = new HashMap<>();
    for (LocalParameter parameter : law.getListOfLocalParameters()) {
      String name = unused(reaction.getId() + "_" + parameter.getId());
      own.put(parameter.getId(), name);
      if (parameter.isSetValue()) {
        locals.add(name + " = " + FormulaWriter.number(parameter.getValue()));
      }
    }
    Formula rate = MathMl.read(law.getMath(), id -> own.containsKey(id) ? own.get(id) : name(id));
    lines.add(
        name(reaction.getId())
            + ": "
            + (side(reaction, reaction.getListOfReactants())
                    + " -> "
                    + side(reaction, reaction.getListOfProducts()))
                .strip()
            + "; "
            + FormulaWriter.write(rate));
  }

  private String side(Reaction reaction, List<SpeciesReference> references) {
    List<String> terms = new ArrayList<>();
    for (SpeciesReference reference : references) {
      if (!model.containsSpecies(reference.getSpecies())) {
        throw Sbml.fault("sbml.missing", reaction.getId(), reference.getSpecies());
      }
      String many = FormulaWriter.number(stoichiometry(reaction, reference));
      terms.add((many.equals("1") ? "" : many + " ") + name(reference.getSpecies()));
      if (reference.isSetId() && model.getLevel() > 2) {
        locals.add(name(reference.getId()) + " = " + many);
      }
    }
    return String.join(" + ", terms);
  }

  @SuppressWarnings("deprecation") // Level 2's way to give a stoichiometry as a formula.
  private static double stoichiometry(Reaction reaction, SpeciesReference reference) {
    if (!reference.isSetStoichiometryMath()) {
      return reference.isSetStoichiometry() ? reference.getStoichiometry() : 1;
    }
    if (MathMl.read(reference.getStoichiometryMath().getMath(), id -> id)
        instanceof Formula.Constant constant) {
      return constant.value();
    }
    throw Sbml.unsupported("stoichiometry", reaction.getId());
  }

  private void event(org.sbml.jsbml.Event event) {
    if (event.isSetDelay()
        && event.getDelay().isSetMath()
        && !text(event.getDelay().getMath()).equals("0")) {
      throw Sbml.unsupported("delay");
    }
    List<String> assignments =
        event.getListOfEventAssignments().stream()
            .filter(EventAssignment::isSetMath)
            .map(each -> name(requireVariable(each.getVariable())) + " = " + text(each.getMath()))
            .toList();
    Trigger trigger = event.getTrigger();
    // By the specification, such an event does nothing.
    if (trigger == null || !trigger.isSetMath() || assignments.isEmpty()) {
      return;
    }
    lines.add(
        (event.isSetId() ? name(event.getId()) + ": " : "")
            + "at ("
            + text(trigger.getMath())
            + ")"
            + (event.isSetPriority() && event.getPriority().isSetMath()
                ? ", priority = " + text(event.getPriority().getMath())
                : "")
            + (trigger.isSetInitialValue() && !trigger.getInitialValue() ? ", t0 = false" : "")
            + (trigger.isSetPersistent() && !trigger.getPersistent() ? ", persistent = false" : "")
            + (event.isSetUseValuesFromTriggerTime() && !event.getUseValuesFromTriggerTime()
                ? ", fromTrigger = false"
                : "")
            + ": "
            + String.join(", ", assignments));
  }

  private String text(ASTNode math) {
    return FormulaWriter.write(MathMl.read(math, this::name));
  }

  /** An id that is one of Antimony's own words gains an underscore. */
  private String name(String id) {
    if (!id.matches("[A-Za-z_]\\w*")) {
      throw Sbml.fault("model.name", BadInputException.quote(id), Vocabulary.LONGEST_NAME);
    }
    mentioned.add(id);
    boolean taken =
        Vocabulary.isReserved(id)
            || (model.getFunctionDefinition(id) != null
                && (id.equals("delay") || Vocabulary.function(id).isPresent()));
    return taken ? renamed.computeIfAbsent(id, each -> unused(each + "_")) : id;
  }

  private String unused(String wanted) {
    return Names.unused(wanted, name -> model.getSBaseById(name) == null && given.add(name));
  }
}
