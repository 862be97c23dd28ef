package org.ribosomemuseum.simulation.kinetics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ribosomemuseum.simulation.antimony.FormulaWriter;
import org.ribosomemuseum.simulation.antimony.Lexer;
import org.ribosomemuseum.simulation.antimony.Token;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.text.Names;

/** Rewrites each net rate in a model's text as two reactions, and leaves the rest as it is. */
final class RateSplitter {
  private final String text;
  private final Set<String> taken;
  private final List<Scheme.Edit> edits = new ArrayList<>();

  /** The name of each named reaction's way back. */
  private final Map<String, String> backs = new HashMap<>();

  private RateSplitter(String text) {
    this.text = text;
    taken =
        Lexer.split(text).stream().map(Token::text).collect(Collectors.toCollection(HashSet::new));
  }

  /** One edit, so that it is undone as one. There is none if the result could not be run. */
  static Optional<Scheme.Edit> split(Scheme scheme, List<NetRateFinder.NetRate> reactions) {
    if (reactions.isEmpty()) {
      return Optional.empty();
    }
    RateSplitter splitter = new RateSplitter(scheme.text());
    reactions.forEach(splitter::split);
    splitter.keepReferences(scheme.blueprint());
    Scheme.Edit edit = splitter.joined();
    try {
      return Optional.of(edit)
          .filter(
              each -> new Scheme(each.applyTo(scheme.text())).species().equals(scheme.species()));
    } catch (ModelException pastALimit) {
      return Optional.empty();
    }
  }

  private void split(NetRateFinder.NetRate net) {
    Blueprint.Step step = net.step();
    String label = "";
    if (text.startsWith(step.name(), step.place().start())) {
      String back = Names.unused(step.name() + "_back", taken::add);
      backs.put(step.name(), back);
      label = back + ": ";
    }
    Place place = step.rate().place();
    int line = text.lastIndexOf('\n', place.start()) + 1;
    int indented = line;
    while (text.charAt(indented) == ' ') {
      indented++;
    }
    edits.add(
        new Scheme.Edit(
            place,
            FormulaWriter.write(net.forward())
                + "\n"
                + text.substring(line, indented)
                + label
                + Blueprint.Step.equation(
                    /* reactants= */ step.products(), /* products= */ step.reactants())
                + "; "
                + FormulaWriter.write(net.back())));
  }

  /** A formula that names a reaction still gets its net rate. */
  private void keepReferences(Blueprint blueprint) {
    Set<Place> rewritten = edits.stream().map(Scheme.Edit::place).collect(Collectors.toSet());
    List<Blueprint.Written> formulas = new ArrayList<>();
    blueprint.symbols().values().forEach(each -> each.value().ifPresent(formulas::add));
    blueprint.reactions().forEach(each -> formulas.add(each.rate()));
    for (Blueprint.Event event : blueprint.events()) {
      formulas.add(event.trigger());
      event.priority().ifPresent(formulas::add);
      formulas.addAll(event.assignments().values());
    }
    formulas.removeIf(each -> rewritten.contains(each.place()));
    for (Blueprint.Written written : formulas) {
      written
          .formula()
          .forEachPart(
              part -> {
                if (part instanceof Formula.Name name && backs.containsKey(name.name())) {
                  edits.add(
                      new Scheme.Edit(
                          name.place(), "(" + name.name() + " - " + backs.get(name.name()) + ")"));
                }
              });
    }
  }

  private Scheme.Edit joined() {
    edits.sort(Comparator.comparingInt(each -> each.place().start()));
    int start = edits.get(0).place().start();
    int end = start;
    StringBuilder between = new StringBuilder();
    for (Scheme.Edit edit : edits) {
      // A chain of comparisons holds its middle part twice.
      if (edit.place().start() >= end) {
        between.append(text, end, edit.place().start()).append(edit.text());
        end = edit.place().end();
      }
    }
    return new Scheme.Edit(new Place(start, end), between.toString());
  }
}
