package org.ribosomemuseum.simulation.ribosome;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ribosomemuseum.text.Names;

/** Builds a model from a line such as {@code classic mhc=25}. */
public final class Models {
  private Models() {}

  public static RibosomeModel of(String line) {
    List<String> words = List.of(line.split(" ", -1));
    Map<String, Double> values = new LinkedHashMap<>();
    for (String word : words.subList(1, words.size())) {
      String[] pair = word.split("=", -1);
      values.put(pair[0], Double.valueOf(pair[1]));
    }
    Preset preset = Names.match(words.get(0), Preset.class, "noun.preset");
    return new RibosomeModel(preset.settings().with(values));
  }
}
