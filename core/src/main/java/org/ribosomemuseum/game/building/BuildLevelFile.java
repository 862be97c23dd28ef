package org.ribosomemuseum.game.building;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.ribosomemuseum.game.level.Campaign;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.LevelFile;
import org.ribosomemuseum.game.level.TomlSection;
import org.ribosomemuseum.simulation.plan.MuseumPlan;
import org.ribosomemuseum.simulation.plan.Plot;
import org.ribosomemuseum.simulation.plan.VisitorCrowd;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.TextFile;
import org.ribosomemuseum.text.Texts;

/** Reads and writes a building level as TOML. The format is described in docs/levels.md. */
public final class BuildLevelFile {
  public static final String KIND = "build";

  private static final List<String> KEYS =
      List.of(
          "format", "kind", "crowd", "columns", "stars", "variant", "record", "known", "text",
          "tray", "limits");

  /** An author's plan is packed for any site and tray, so that it outlives an edit to them. */
  private static final PlanPacking KNOWN = PlanPacking.ANY;

  private BuildLevelFile() {}

  /** Whether a level's file is meant for this reader, sound or not. */
  public static boolean isBuildLevel(TextFile file) {
    return LevelFile.isForBuilding(file);
  }

  /** Reads an instructor's level. Complaints name the file, the line and the cause. */
  public static BuildLevel read(String name, TextFile file) {
    return read(name, file, false);
  }

  static BuildLevel bundled(String id) {
    String name = id + LevelFile.EXTENSION;
    return read(name, new TextFile(Campaign.asset(name), Optional.empty()), true);
  }

  /** With comments for whoever edits it. The plan is packed, as students get the file too. */
  public static String toToml(BuildLevel level) {
    BuildRules rules = level.plainRules();
    List<String> lines = new ArrayList<>();
    lines.add("# " + Texts.get("file.level.heading"));
    lines.add("format = " + LevelFile.FORMAT);
    lines.add(TomlSection.line("kind", KIND));
    lines.add(TomlSection.line("crowd", rules.crowd().id()));
    lines.add("columns = " + rules.columns());
    lines.add(
        level.stars().factors().stream()
                .map(Numbers::exact)
                .collect(Collectors.joining(", ", "stars = [", "] # "))
            + Texts.get("file.build.stars"));
    lines.add("variant = " + level.variant() + " # " + Texts.get("file.build.variant"));
    if (level.record().isPresent()) {
      lines.add("# " + Texts.get("file.build.known"));
      lines.add(
          TomlSection.line(
              "known", KNOWN.pack(level.record().get()).toString(Character.MAX_RADIX)));
    }
    section(lines, "text");
    for (String part : BuildLevel.PARTS) {
      String words = level.words().get(part);
      if (words != null) {
        lines.add(TomlSection.line(part, words));
      }
    }
    section(lines, "tray");
    rules.tray().byName().forEach((part, count) -> lines.add(part + " = " + count));
    section(lines, "limits");
    lines.add(BuildLevel.MIN_SERVED + " = " + Numbers.exact(rules.minServed()));
    return String.join("\n", lines) + "\n";
  }

  /** The rules themselves, if a file can hold them. */
  static BuildRules requireSound(BuildRules rules) {
    int columns = (int) requireColumns(rules.columns());
    rules.tray().byName().forEach((part, count) -> requireCount(part, count, columns));
    return rules;
  }

  private static BuildLevel read(String name, TextFile file, boolean bundled) {
    TomlSection top = TomlSection.parse(name, file);
    top.number("format", LevelFile::requireKnownFormat);
    top.choice("kind", List.of(KIND));
    top.allowOnly(KEYS);
    String crowd = top.text("crowd");
    int columns = (int) top.number("columns", BuildLevelFile::requireColumns);
    TomlSection limits = top.section("limits");
    limits.allowOnly(List.of(BuildLevel.MIN_SERVED));
    BuildRules rules =
        new BuildRules(
            top.check("crowd", () -> VisitorCrowd.named(crowd)),
            columns,
            tray(top.section("tray"), columns),
            limits.number(BuildLevel.MIN_SERVED, BuildLevel::requireLimit));
    return new BuildLevel(
        name.replaceFirst("\\.[^.]*$", ""),
        bundled,
        LevelFile.words(top.sectionOrEmpty("text"), BuildLevel.PARTS),
        rules,
        top.has("stars") ? stars(top) : StarFactors.USUAL,
        record(top),
        top.has("variant") ? (int) top.number("variant", Level::requireVariant) : 0);
  }

  private static Tray tray(TomlSection section, int columns) {
    section.allowOnly(Tray.filling(columns).byName().keySet());
    ToIntFunction<String> count =
        part ->
            section.has(part) || isNeeded(part)
                ? (int) section.number(part, number -> requireCount(part, number, columns))
                : 0;
    return new Tray(
        count.applyAsInt("rooms"),
        count.applyAsInt("doors"),
        count.applyAsInt("turnstiles"),
        count.applyAsInt("desks"));
  }

  private static boolean isNeeded(String part) {
    return part.equals("rooms") || part.equals("desks");
  }

  private static double requireColumns(double columns) {
    return (double) Numbers.requireWhole("columns", columns, 1, Plot.MOST_COLUMNS);
  }

  private static double requireCount(String part, double count, int columns) {
    int most = Tray.filling(columns).byName().getOrDefault(part, 0);
    return (double) Numbers.requireWhole(part, count, isNeeded(part) ? 1 : 0, most);
  }

  private static StarFactors stars(TomlSection top) {
    List<Double> factors = top.numbers("stars", "error.build.stars");
    return top.check("stars", () -> new StarFactors(factors));
  }

  private static Optional<MuseumPlan> record(TomlSection top) {
    if (top.has("record")) {
      String text = top.text("record");
      return Optional.of(top.check("record", () -> PlanText.read(text)));
    }
    if (!top.has("known")) {
      return Optional.empty();
    }
    String packed = top.text("known").strip();
    try {
      if (packed.matches("\\p{Alnum}{1,64}")) {
        return Optional.of(KNOWN.unpack(new BigInteger(packed, Character.MAX_RADIX)));
      }
    } catch (BadInputException noPlan) {
      // Its cause is in a number that nobody can read, so it gets the same advice as below.
    }
    throw top.at("known", new BadInputException("error.build.known"));
  }

  private static void section(List<String> lines, String name) {
    lines.addAll(List.of("", "# " + Texts.get("file.build." + name), "[" + name + "]"));
  }
}
