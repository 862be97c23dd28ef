package org.ribosomemuseum.simulation.sbml;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.text.Names;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.AssignmentRule;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.InitialAssignment;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;
import org.sbml.jsbml.Symbol;

/** Builds a blueprint into an SBML Level 3 Version 2 document. */
final class SbmlBuilder {
  private final Blueprint blueprint;
  private final SBMLDocument document = new SBMLDocument(3, 2);
  private final Model model = document.createModel();
  private final String vessel;

  private SbmlBuilder(Blueprint blueprint) {
    this.blueprint = blueprint;
    vessel = Names.unused("vessel", blueprint.names()::add);
    if (!blueprint.name().isEmpty()) {
      model.setName(blueprint.name());
    }
  }

  static SBMLDocument build(Blueprint blueprint) {
    SbmlBuilder composer = new SbmlBuilder(blueprint);
    composer.model.setSubstanceUnits("item");
    composer.model.setExtentUnits("item");
    blueprint.functions().forEach(composer::function);
    blueprint.symbols().values().stream()
        .sorted(Comparator.comparing(each -> each.role() != Blueprint.Role.COMPARTMENT))
        .forEach(composer::symbol);
    blueprint.reactions().forEach(composer::reaction);
    blueprint.events().forEach(composer::event);
    return composer.document;
  }

  private void function(String name, Blueprint.Definition definition) {
    ASTNode lambda = new ASTNode(ASTNode.Type.LAMBDA);
    definition.parameters().forEach(parameter -> lambda.addChild(new ASTNode(parameter)));
    lambda.addChild(MathMl.write(definition.body()));
    model.createFunctionDefinition(name).setMath(lambda);
  }

  private void symbol(Blueprint.Symbol symbol) {
    String id = symbol.name();
    Symbol part =
        switch (symbol.role()) {
          case COMPARTMENT -> compartment(id);
          case PARAMETER -> model.createParameter(id);
          case SPECIES, BOUNDARY -> species(symbol);
        };
    part.setConstant(!symbol.isSpecies() && !symbol.ruled() && !blueprint.isAssigned(id));
    if (symbol.value().isEmpty() && symbol.role() == Blueprint.Role.PARAMETER) {
      return;
    }
    Formula value =
        symbol
            .value()
            .map(Blueprint.Written::formula)
            .orElse(new Formula.Constant(symbol.isSpecies() ? 0 : 1));
    if (symbol.ruled()) {
      AssignmentRule rule = model.createAssignmentRule();
      rule.setVariable(id);
      rule.setMath(MathMl.write(value));
    } else if (!(value instanceof Formula.Constant number)) {
      InitialAssignment initial = model.createInitialAssignment();
      initial.setVariable(id);
      initial.setMath(MathMl.write(value));
    } else if (!(part instanceof Species species)) {
      part.setValue(number.value());
    } else if (symbol.compartment().isPresent()) {
      species.setInitialConcentration(number.value());
    } else {
      species.setInitialAmount(number.value());
    }
  }

  private Compartment compartment(String id) {
    Compartment compartment = model.createCompartment(id);
    compartment.setSpatialDimensions(3d);
    compartment.setConstant(true);
    return compartment;
  }

  private Species species(Blueprint.Symbol symbol) {
    if (symbol.compartment().isEmpty() && !model.containsCompartment(vessel)) {
      compartment(vessel).setSize(1);
    }
    Species species = model.createSpecies(symbol.name());
    species.setCompartment(symbol.compartment().orElse(vessel));
    species.setHasOnlySubstanceUnits(symbol.compartment().isEmpty());
    species.setBoundaryCondition(symbol.role() == Blueprint.Role.BOUNDARY);
    return species;
  }

  private void reaction(Blueprint.Step step) {
    Reaction reaction = model.createReaction(step.name());
    reaction.setReversible(false);
    step.reactants().forEach((name, many) -> refer(reaction.createReactant(), name, many));
    step.products().forEach((name, many) -> refer(reaction.createProduct(), name, many));
    Set<String> modifiers = new LinkedHashSet<>();
    step.rate()
        .formula()
        .forEachPart(
            part -> {
              if (part instanceof Formula.Name name && model.containsSpecies(name.name())) {
                modifiers.add(name.name());
              }
            });
    modifiers.removeAll(step.reactants().keySet());
    modifiers.removeAll(step.products().keySet());
    modifiers.forEach(name -> reaction.createModifier().setSpecies(name));
    reaction.createKineticLaw().setMath(MathMl.write(step.rate().formula()));
  }

  private static void refer(SpeciesReference reference, String species, int many) {
    reference.setSpecies(species);
    reference.setStoichiometry(many);
    reference.setConstant(true);
  }

  private void event(Blueprint.Event source) {
    org.sbml.jsbml.Event event = model.createEvent(source.name());
    event.setUseValuesFromTriggerTime(source.manner().contains(Blueprint.Manner.FROMTRIGGER));
    event.createTrigger(
        source.manner().contains(Blueprint.Manner.T0),
        source.manner().contains(Blueprint.Manner.PERSISTENT),
        MathMl.write(source.trigger().formula()));
    source.priority().ifPresent(priority -> event.createPriority(MathMl.write(priority.formula())));
    source
        .assignments()
        .forEach((name, value) -> event.createEventAssignment(name, MathMl.write(value.formula())));
  }
}
