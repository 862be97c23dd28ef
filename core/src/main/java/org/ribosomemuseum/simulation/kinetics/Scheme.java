package org.ribosomemuseum.simulation.kinetics;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.antimony.Antimony;
import org.ribosomemuseum.simulation.antimony.FormulaWriter;
import org.ribosomemuseum.simulation.formula.Blueprint;
import org.ribosomemuseum.simulation.formula.Evaluator;
import org.ribosomemuseum.simulation.formula.Formula;
import org.ribosomemuseum.simulation.formula.ModelException;
import org.ribosomemuseum.simulation.formula.Place;
import org.ribosomemuseum.simulation.formula.TabulatingCompiler;
import org.ribosomemuseum.simulation.network.Reaction;
import org.ribosomemuseum.simulation.network.Wiring;
import org.ribosomemuseum.text.Numbers;

/** A reaction network of a user's own, read from Antimony and ready to run. Immutable. */
public final class Scheme {
  public static final int MOST_MOLECULES = 100_000_000;

  /** A comment, so that other programs still read the text. */
  private static final Pattern UNTIL =
      Pattern.compile("(?im)^\\h*(?:#|//)\\h*until\\h*[=:]\\h*(\\S+)\\h*$");

  final CompiledEvents compiledEvents;
  final Wiring wiring;
  final List<ToDoubleFunction<long[]>> readingValues;
  private final String text;
  private final ResolvedModel resolved;
  private final List<String> readings;

  /** A change to the text. */
  public record Edit(Place place, String text) {
    public String applyTo(String whole) {
      return whole.substring(0, place.start()) + text + whole.substring(place.end());
    }
  }

  /** Throws {@link ModelException} at the first fault. */
  public Scheme(String text) {
    this.text = text;
    resolved = new ResolvedModel(Antimony.read(text));
    Evaluator evaluator = new Evaluator(resolved.counted, resolved.clock());
    compiledEvents = new CompiledEvents(resolved, evaluator);
    TabulatingCompiler compiler = new TabulatingCompiler(evaluator);
    List<Reaction> reactions =
        IntStream.range(0, resolved.rates.size())
            .mapToObj(
                i ->
                    RateLawCompiler.reaction(
                        blueprint().reactions().get(i).name(),
                        resolved.rates.get(i),
                        resolved.changes.get(i),
                        resolved.counted,
                        compiler))
            .toList();
    wiring = new Wiring(reactions, 0, MOST_MOLECULES);
    readings = List.copyOf(resolved.readings.keySet());
    readingValues = resolved.readings.values().stream().map(evaluator::compile).toList();
  }

  public String text() {
    return text;
  }

  public Blueprint blueprint() {
    return resolved.blueprint;
  }

  /** What a run reports: the counted species, then boundary species, rules and what events set. */
  public List<String> readings() {
    return readings;
  }

  /** The species that reactions change. */
  public List<String> species() {
    return readings.subList(0, resolved.counted);
  }

  public List<Reaction> reactions() {
    return wiring.reactions();
  }

  /** The names of the reactions, and then of the events. */
  public List<String> happenings() {
    return Stream.concat(
            blueprint().reactions().stream().map(Blueprint.Step::name),
            blueprint().events().stream().map(Blueprint.Event::name))
        .toList();
  }

  /** What to tell the author before a run. It takes some work, so keep the answer. */
  @Internal
  public List<ModelCaution> cautions() {
    return ModelCaution.about(this);
  }

  /** How many events surely take only a few milliseconds, however heavy the formulas. */
  public int eventsInAMoment() {
    return Math.max(1, Math.min(20_000, 2_000_000 / (1 + resolved.parts)));
  }

  /** Whether the counts alone decide every rate. */
  public boolean ratesFollowCounts() {
    return resolved.ratesFollowCounts;
  }

  /** Each parameter, and each species' amount at the start, unless a rule gives it. */
  public Map<String, Double> settings() {
    Map<String, Double> settings = new LinkedHashMap<>(resolved.values);
    settings.keySet().removeIf(name -> symbol(name).ruled());
    return settings;
  }

  /** Whether a setting is given by numbers alone, and so follows no other. */
  public boolean isFree(String setting) {
    Blueprint.Symbol symbol = symbol(setting);
    Set<String> others = new HashSet<>();
    symbol
        .value()
        .ifPresent(
            value ->
                value
                    .formula()
                    .forEachPart(
                        part -> {
                          if (part instanceof Formula.Name name) {
                            others.add(name.name());
                          }
                        }));
    symbol.compartment().ifPresent(others::remove);
    return others.isEmpty();
  }

  /** The edit that gives one of the {@link #settings} a value. */
  public Edit setting(String name, double value) {
    Blueprint.Symbol symbol = symbol(name);
    String written =
        FormulaWriter.number(value) + symbol.compartment().map(home -> "/" + home).orElse("");
    int close = blueprint().close();
    return symbol
        .value()
        .map(old -> new Edit(old.place(), written))
        .orElseGet(
            () ->
                new Edit(
                    new Place(close, close),
                    (close == 0 || text.charAt(close - 1) == '\n' ? "" : "\n")
                        + name
                        + " = "
                        + written
                        + "\n"));
  }

  public Scheme with(String name, double value) {
    return new Scheme(setting(name, value).applyTo(text));
  }

  /** How long to run, if a line of the text reads {@code # until = 50}. */
  public OptionalDouble until() {
    Matcher line = UNTIL.matcher(text);
    double until =
        line.find() && Numbers.isNumber(line.group(1))
            ? Numbers.parseInTable("until", line.group(1))
            : 0;
    return until >= 1e-12 && until <= 1e18 ? OptionalDouble.of(until) : OptionalDouble.empty();
  }

  /** The edit that sets {@link #until}. */
  public Edit settingUntil(double until) {
    Matcher line = UNTIL.matcher(text);
    return line.find()
        ? new Edit(new Place(line.start(1), line.end(1)), Numbers.exact(until))
        : new Edit(
            new Place(text.length(), text.length()),
            (text.endsWith("\n") ? "" : "\n") + "# until = " + Numbers.exact(until) + "\n");
  }

  /** The latest moment that a rate or a trigger names at the start, or 0. */
  public double lastDeadline() {
    long[] state = resolved.startState(compiledEvents.evaluator);
    return resolved.deadlines.stream()
        .mapToDouble(
            each -> compiledEvents.evaluator.compile(each.arguments().get(1)).applyAsDouble(state))
        .filter(Double::isFinite)
        .reduce(0, Math::max);
  }

  private Blueprint.Symbol symbol(String name) {
    return Objects.requireNonNull(blueprint().symbols().get(name), name);
  }
}
