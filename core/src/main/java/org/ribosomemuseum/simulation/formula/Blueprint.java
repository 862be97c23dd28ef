package org.ribosomemuseum.simulation.formula;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A reaction network as it was written, with its names not yet resolved.
 *
 * @param close where a further statement would go in the text
 */
public record Blueprint(
    String name,
    Map<String, Symbol> symbols,
    List<Step> reactions,
    List<Event> events,
    Map<String, Definition> functions,
    int close) {
  /** What a name stands for. */
  public enum Role {
    SPECIES,
    /** A species that reactions do not change. */
    BOUNDARY,
    PARAMETER,
    COMPARTMENT
  }

  /** A formula, and where it stands. */
  public record Written(Formula formula, Place place) {}

  /**
   * A species, a parameter or a compartment.
   *
   * @param compartment if there is one, the name means a concentration there, and not a count
   * @param ruled whether the value holds at all times, and not only at the start
   */
  public record Symbol(
      String name,
      Place place,
      Role role,
      Optional<String> compartment,
      Optional<Written> value,
      boolean ruled) {
    public boolean isSpecies() {
      return role == Role.SPECIES || role == Role.BOUNDARY;
    }
  }

  /** A reaction. One that was given no name has one that starts with {@link #UNNAMED}. */
  public record Step(
      String name,
      Place place,
      Map<String, Integer> reactants,
      Map<String, Integer> products,
      Written rate) {
    public static final String UNNAMED = "_J";

    public String equation() {
      return equation(reactants, products);
    }

    public static String equation(Map<String, Integer> reactants, Map<String, Integer> products) {
      return (side(reactants) + " -> " + side(products)).strip();
    }

    /** How many of a species it makes, less how many it uses. */
    @Internal
    public int change(String species) {
      return products.getOrDefault(species, 0) - reactants.getOrDefault(species, 0);
    }

    /** What to call it on screen. */
    public String label() {
      return name.startsWith(UNNAMED) ? equation() : name;
    }

    private static String side(Map<String, Integer> species) {
      return species.entrySet().stream()
          .map(each -> (each.getValue() == 1 ? "" : each.getValue() + " ") + each.getKey())
          .collect(Collectors.joining(" + "));
    }
  }

  /** The choices that SBML gives an event, each of which is on unless it is turned off. */
  public enum Manner {
    /** A trigger that holds from the start does not fire. */
    T0,
    /** It still happens if another event at the same instant undoes its trigger. */
    PERSISTENT,
    /** Its values are worked out when it is triggered, and not when its turn comes. */
    FROMTRIGGER
  }

  /** Assignments that are made whenever a trigger turns true. */
  public record Event(
      String name,
      Place place,
      Written trigger,
      Optional<Written> priority,
      Set<Manner> manner,
      Map<String, Written> assignments) {}

  /** One of the model's own functions. */
  public record Definition(List<String> parameters, Formula body) {}

  /** Those of its symbols, reactions, events and functions, in a set that the caller may change. */
  @Internal
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>(symbols.keySet());
    reactions.forEach(each -> names.add(each.name()));
    events.forEach(each -> names.add(each.name()));
    names.addAll(functions.keySet());
    return names;
  }

  /** Whether a symbol is a species that reactions change. */
  @Internal
  public boolean isCounted(String symbol) {
    return Objects.requireNonNull(symbols.get(symbol)).role() == Role.SPECIES;
  }

  /** Whether any event assigns to a name. */
  public boolean isAssigned(String symbol) {
    return events.stream().anyMatch(event -> event.assignments().containsKey(symbol));
  }
}
