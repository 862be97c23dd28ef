package org.ribosomemuseum.game.level;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Numbers;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Reads a level from TOML. The format is described in docs/levels.md. */
public final class LevelFile {
  public static final int FORMAT = 1;

  private LevelFile() {}

  /** Parses a level. Complaints name the source and the line. */
  public static Level parse(String source, String text) {
    TomlParseResult toml = Toml.parse(text);
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw new BadInputException(
          "error.at-line", source, error.position().line(), String.valueOf(error.getMessage()));
    }
    TomlSection top = new TomlSection(source, toml, 1);
    double format = top.number("format");
    top.check("format", () -> requireKnownFormat(format));
    top.allowOnly(
        List.of(
            "format", "id", "chapter", "goal", "pace", "preset", "settings", "limits", "knobs"));
    return new Level(
        top.text("id"),
        top.text("chapter"),
        settings(top),
        knobs(top.section("knobs")),
        top.choice("goal", Measure.class),
        limits(top.section("limits")),
        top.choice("pace", Pace.class));
  }

  private static double requireKnownFormat(double format) {
    if (format != FORMAT) {
      throw new BadInputException("error.level.format", Numbers.exact(format), FORMAT);
    }
    return format;
  }

  private static RibosomeSettings settings(TomlSection top) {
    RibosomeSettings preset = top.choice("preset", Preset.class).settings();
    TomlSection section = top.section("settings");
    section.allowOnly(RibosomeSettings.NAMES);
    Map<String, Double> values = new HashMap<>();
    for (String name : section.keys()) {
      double value = section.number(name);
      section.check(name, () -> preset.with(name, value));
      values.put(name, value);
    }
    return top.check("settings", () -> preset.with(values).madeConsistent());
  }

  private static List<Knob> knobs(TomlSection section) {
    List<Knob> knobs = new ArrayList<>();
    for (String name : section.keys()) {
      Control control = section.check(name, () -> Names.match(name, Control.class, "noun.knob"));
      TomlSection range = section.section(name);
      range.allowOnly(List.of("min", "max", "start"));
      Scale scale = control.scale(range.number("min"), range.number("max"));
      Knob knob = new Knob(control, scale, range.number("start"));
      range.check("start", () -> knob.require(knob.start()));
      knobs.add(knob);
    }
    return knobs;
  }

  private static List<Limit> limits(TomlSection section) {
    Map<String, Measure> byKey = new LinkedHashMap<>();
    for (Measure measure : Measure.values()) {
      byKey.put(measure.limitName(), measure);
    }
    section.allowOnly(byKey.keySet());
    return section.keys().stream()
        .map(key -> new Limit(Objects.requireNonNull(byKey.get(key)), section.number(key)))
        .toList();
  }
}
