package org.ribosomemuseum.game.puzzle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ribosomemuseum.game.lab.Curve;
import org.ribosomemuseum.game.lab.Finding;
import org.ribosomemuseum.game.lab.Golding;
import org.ribosomemuseum.game.lab.Protocol;
import org.ribosomemuseum.game.lab.Quantity;
import org.ribosomemuseum.game.lab.Theory;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.LevelFile;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.game.level.TomlSection;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Numbers;
import org.tomlj.Toml;

/** The bundled puzzles, in the order of {@code assets/levels/puzzles.txt}. */
public final class Puzzles {
  public static final int FORMAT = 1;

  private static final int GUESS_STEPS = 100;
  private static final List<String> KEYS =
      List.of(
          "format",
          "kind",
          "model",
          "settings",
          "knobs",
          "findings",
          "scored",
          "plots",
          "target",
          "published",
          "time",
          "opening");
  private static final List<Puzzle> ALL =
      Campaign.asset("puzzles.txt").lines().map(Puzzles::load).toList();

  private Puzzles() {}

  public static List<Puzzle> all() {
    return ALL;
  }

  public static Optional<Puzzle> find(String id) {
    return ALL.stream().filter(puzzle -> puzzle.id().equals(id)).findFirst();
  }

  /**
   * The puzzle that follows.
   *
   * @deprecated the game no longer uses it. {@link #all} has their order.
   */
  @Deprecated
  public static Optional<Puzzle> after(Puzzle puzzle) {
    return ALL.stream().skip(ALL.indexOf(puzzle) + 1L).findFirst();
  }

  private static Puzzle load(String id) {
    String file = id + LevelFile.EXTENSION;
    TomlSection top = new TomlSection(file, Toml.parse(Campaign.asset(file)), 1);
    top.number("format", format -> Numbers.requireBetween("format", format, FORMAT, FORMAT));
    top.allowOnly(KEYS);
    Puzzle.Goal goal = Names.match(top.text("kind"), Puzzle.Goal.class, "noun.key");
    SmallModel base =
        SmallSystem.named(top.text("model"))
            .standard()
            .with(numbers(top.sectionOrEmpty("settings")));
    SmallModel target = base.with(numbers(top.sectionOrEmpty("target")));
    double time = top.has("time") ? top.number("time", value -> value) : 0;
    List<Finding> findings = new ArrayList<>();
    for (Quantity quantity : quantities(top, "findings")) {
      double span = Theory.span(quantity, target, time > 0 ? time : target.horizon());
      findings.add(
          top.has("published")
              ? Golding.finding(quantity).orElseThrow()
              : new Finding(
                  quantity,
                  span,
                  goal == Puzzle.Goal.TUNE ? Curve.EMPTY : Theory.of(quantity, target, span)));
    }
    String opening = top.has("opening") ? top.text("opening") : "";
    Protocol protocol =
        new Protocol(
            Protocol.usual(base.system()).size(),
            base.system() == SmallSystem.DOUBLE_WELL ? 0 : time,
            opening.equals("repeated"),
            opening.equals("settled"));
    TomlSection knobs = top.section("knobs");
    return new Puzzle(
        id,
        goal,
        base,
        protocol,
        knobs.keys().stream().map(name -> dial(name, knobs.section(name))).toList(),
        findings,
        top.has("scored") ? (int) top.number("scored", value -> value) : findings.size(),
        quantities(top, "plots"));
  }

  private static Dial dial(String name, TomlSection range) {
    Map<String, Double> ends = numbers(range);
    double min = Objects.requireNonNull(ends.get("min"));
    double max = Objects.requireNonNull(ends.get("max"));
    Scale scale =
        name.equals(Dial.GUESS)
            ? new Scale(min, max, false, GUESS_STEPS)
            : Scale.spanning(min, max);
    return new Dial(name, scale, Objects.requireNonNull(ends.get("start")));
  }

  private static List<Quantity> quantities(TomlSection top, String key) {
    return top.has(key)
        ? Stream.of(top.text(key).split(" ", -1))
            .map(name -> Names.match(name, Quantity.class, "noun.key"))
            .toList()
        : List.of();
  }

  private static Map<String, Double> numbers(TomlSection section) {
    return section.keys().stream()
        .collect(Collectors.toMap(name -> name, name -> section.number(name, value -> value)));
  }
}
