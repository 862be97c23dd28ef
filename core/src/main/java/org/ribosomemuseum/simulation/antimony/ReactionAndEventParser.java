package org.ribosomemuseum.simulation.antimony;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** Reads the things that happen: reactions and events. */
final class ReactionAndEventParser {
  static final int MOST_AT_ONCE = 1_000_000;
  private static final int MOST_REACTIONS = 5000;
  private static final int MOST_EVENTS = 200;

  /** So many of a species: a number, or else a parameter's name. */
  private record Term(Token species, double many, @Nullable Token named, Place place) {}

  private record Outline(
      String name,
      Place place,
      List<Term> reactants,
      List<Term> products,
      Optional<Blueprint.Written> rate,
      Optional<String> home) {}

  private final TokenCursor tokens;
  private final Declarations names;
  private final DeclarationParser declarations;
  private final List<Outline> reactions = new ArrayList<>();
  private final List<Blueprint.Event> events = new ArrayList<>();

  ReactionAndEventParser(TokenCursor tokens, Declarations names, DeclarationParser declarations) {
    this.declarations = declarations;
    this.tokens = tokens;
    this.names = names;
  }

  void reaction(@Nullable Token label, Optional<String> home) {
    Token first = label == null ? tokens.peek() : label;
    if (reactions.size() == MOST_REACTIONS) {
      throw new ModelException(first.place(), "model.many-reactions", MOST_REACTIONS);
    }
    List<Term> reactants = side();
    tokens.expect("->");
    List<Term> products = side();
    Place place = tokens.since(first);
    if (!tokens.peek().endsStatement()) {
      throw tokens.expected(Texts.get("model.want.rate"));
    }
    Optional<Blueprint.Written> rate =
        tokens.accept(";") && !tokens.peek().endsStatement() && !tokens.peek().is("in")
            ? Optional.of(FormulaParser.read(tokens))
            : Optional.empty();
    Optional<String> around = declarations.home().or(() -> home);
    String name =
        label == null
            ? names.unclaimed(Blueprint.Step.UNNAMED, reactions.size(), tokens::hasLabel)
            : names.claim(label);
    reactions.add(new Outline(name, place, reactants, products, rate, around));
  }

  /** Whether the next statement says that a species inhibits, activates or affects a reaction. */
  boolean interactionIsNext() {
    int ahead = 0;
    while (tokens.peek(ahead).type() == Token.Type.NAME
        || tokens.peek(ahead).is("$")
        || tokens.peek(ahead).is("+")) {
      ahead++;
    }
    return ahead > 0
        && tokens.peek(ahead).is("-")
        && Stream.of("|", "o", "(").anyMatch(tokens.peek(ahead + 1)::is)
        && tokens.peek(ahead + 2).type() == Token.Type.NAME;
  }

  /** It only adds an arrow to a drawing, unless it gives the reaction its rate too. */
  void interaction() {
    while (!tokens.accept("-")) {
      tokens.take();
    }
    tokens.take();
    List<Token> targets = new ArrayList<>();
    do {
      targets.add(tokens.name("model.want.name"));
    } while (tokens.accept("+"));
    if (tokens.peek().is(";")
        && !tokens.peek(1).endsStatement()
        && Stream.of("->", "=", ":=", ":", "|").noneMatch(sign -> tokens.comes(sign, 1))) {
      tokens.take();
      Blueprint.Written rate = FormulaParser.read(tokens);
      targets.forEach(target -> names.of(target).give(rate, false));
    }
  }

  void event(@Nullable Token label) {
    Token first = tokens.peek();
    if (events.size() == MOST_EVENTS) {
      throw new ModelException(first.place(), "model.many-events", MOST_EVENTS);
    }
    tokens.take();
    Blueprint.Written trigger = FormulaParser.read(tokens);
    if (tokens.accept("after")) {
      if (!(trigger.formula() instanceof Formula.Constant delay && delay.value() == 0)) {
        throw ModelException.unsupported(first.place(), "delay");
      }
      trigger = FormulaParser.read(tokens);
    }
    Optional<Blueprint.Written> priority = Optional.empty();
    Set<Blueprint.Manner> manner = EnumSet.allOf(Blueprint.Manner.class);
    while (tokens.accept(",")) {
      tokens.skipLineEnds();
      if (tokens.accept("priority")) {
        tokens.expect("=");
        priority = Optional.of(FormulaParser.read(tokens));
      } else {
        option(manner);
      }
    }
    tokens.expect(":");
    Map<String, Blueprint.Written> assignments = new LinkedHashMap<>();
    do {
      tokens.skipLineEnds();
      boolean boundary = tokens.accept("$");
      Token target = tokens.name("model.want.name");
      Declarations.Entry entry = names.of(target);
      entry.assigned = true;
      entry.species |= boundary;
      entry.fixed |= boundary;
      tokens.expect("=");
      if (assignments.put(target.text(), FormulaParser.read(tokens)) != null) {
        throw new ModelException(target.place(), "model.twice", target.text());
      }
    } while (tokens.accept(",") || tokens.accept(":"));
    String name =
        label == null ? names.unclaimed("_E", events.size(), tokens::hasLabel) : names.claim(label);
    events.add(
        new Blueprint.Event(
            name,
            tokens.since(first),
            trigger,
            priority,
            Collections.unmodifiableSet(manner),
            Collections.unmodifiableMap(assignments)));
  }

  /** Call it after the last statement, which may still give a rate, a compartment or a number. */
  List<Blueprint.Step> reactions() {
    return reactions.stream().map(this::finished).toList();
  }

  List<Blueprint.Event> events() {
    return List.copyOf(events);
  }

  private void option(Set<Blueprint.Manner> manner) {
    Blueprint.Manner option =
        Stream.of(Blueprint.Manner.values())
            .filter(each -> each.name().equalsIgnoreCase(tokens.peek().text()))
            .findFirst()
            .orElseThrow(() -> tokens.expected(Texts.get("model.want.option")));
    tokens.take();
    tokens.expect("=");
    if (Stream.of("false", "False", "FALSE").anyMatch(tokens::accept)) {
      manner.remove(option);
    } else if (Stream.of("true", "True", "TRUE").noneMatch(tokens::accept)) {
      throw tokens.expected(Texts.get("model.want.truth"));
    }
  }

  private Blueprint.Step finished(Outline outline) {
    names
        .homeOf(outline.name())
        .or(outline::home)
        .ifPresent(
            home ->
                Stream.concat(outline.reactants().stream(), outline.products().stream())
                    .forEach(term -> names.of(term.species()).surroundings.add(home)));
    Map<String, Integer> reactants = counted(outline.reactants());
    Map<String, Integer> products = counted(outline.products());
    // A rate that holds its reaction's name shows that the name was meant for a parameter too.
    Optional<Blueprint.Written> assigned =
        outline.rate().filter(rate -> mentions(rate.formula(), outline.name())).isPresent()
            ? Optional.empty()
            : names.takeRate(outline.name());
    Blueprint.Written rate =
        Stream.concat(outline.rate().stream(), assigned.stream())
            .max(Comparator.comparingInt(each -> each.place().start()))
            .orElseThrow(
                () ->
                    new ModelException(
                        outline.place(),
                        "model.no-rate",
                        Blueprint.Step.equation(reactants, products)));
    return new Blueprint.Step(outline.name(), outline.place(), reactants, products, rate);
  }

  private static boolean mentions(Formula formula, String wanted) {
    return (formula instanceof Formula.Name name && name.name().equals(wanted))
        || formula.arguments().stream().anyMatch(part -> mentions(part, wanted));
  }

  private List<Term> side() {
    List<Term> side = new ArrayList<>();
    if (tokens.peek().is("->") || tokens.peek().endsStatement()) {
      return side;
    }
    do {
      Token first = tokens.peek();
      Token second = tokens.peek(1);
      boolean named =
          first.type() == Token.Type.NAME
              && (second.is("$")
                  || (second.type() == Token.Type.NAME
                      && (tokens.peek(2).endsStatement()
                          || tokens.peek(2).is("+")
                          || tokens.peek(2).is("->"))));
      double many = first.type() == Token.Type.NUMBER ? tokens.number() : 1;
      Token number = named ? tokens.name("model.want.species") : null;
      boolean fixed = tokens.accept("$");
      Token name = tokens.name("model.want.species");
      Declarations.Entry entry = names.of(name);
      entry.species = true;
      entry.fixed |= fixed;
      side.add(new Term(name, many, number, tokens.since(first)));
    } while (tokens.accept("+"));
    return side;
  }

  /** A species that is listed twice counts twice. */
  private Map<String, Integer> counted(List<Term> terms) {
    Map<String, Integer> side = new LinkedHashMap<>();
    for (Term term : terms) {
      String species = term.species().text();
      double many = many(term) + side.getOrDefault(species, 0);
      if (many != Math.rint(many) || many > MOST_AT_ONCE) {
        throw new ModelException(
            term.place(), "model.stoichiometry", Numbers.local(many), species, MOST_AT_ONCE);
      }
      side.put(species, (int) many);
    }
    return Collections.unmodifiableMap(side);
  }

  private double many(Term term) {
    Token named = term.named();
    if (named == null) {
      return term.many();
    }
    if (!names.isParameter(named.text())) {
      throw new ModelException(
          term.species().place(), "model.no-plus", named.text(), term.species().text());
    }
    return names
        .number(named.text())
        .orElseThrow(() -> ModelException.unsupported(term.place(), "stoichiometry", named.text()));
  }
}
