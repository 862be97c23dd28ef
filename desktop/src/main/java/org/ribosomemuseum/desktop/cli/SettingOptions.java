package org.ribosomemuseum.desktop.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Names;
import org.ribosomemuseum.text.Numbers;
import picocli.CommandLine.Option;

/** The options that choose a model's rates, or a level's knobs. */
final class SettingOptions {
  static final List<String> MODELS = List.of("ribosome");

  @Option(names = "--set", paramLabel = "K=V", descriptionKey = "cli.set")
  private List<String> assignments = new ArrayList<>();

  RibosomeModel model(String name, @Nullable String preset) {
    Names.match(name, MODELS, "noun.model");
    Preset chosen =
        preset == null ? Preset.CLASSIC : Names.match(preset, Preset.class, "noun.preset");
    return new RibosomeModel(
        chosen.settings().with(values(RibosomeSettings.NAMES, "noun.setting")));
  }

  /** A level's knobs, at their starting values unless they were set. */
  double[] knobValues(Level level) {
    return level.valuesWith(values(level.knobs().stream().map(Knob::name).toList(), "noun.knob"));
  }

  boolean isEmpty() {
    return assignments.isEmpty();
  }

  private Map<String, Double> values(List<String> known, String nounKey) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2) {
        throw new BadInputException(
            "error.assignment", BadInputException.quote(assignment), known.get(0));
      }
      String name = Names.match(sides[0], known, nounKey);
      values.put(name, Numbers.parse(name, sides[1]));
    }
    return values;
  }
}
