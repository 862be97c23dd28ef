package org.ribosomemuseum.game.challenge;

import java.util.Map;
import org.ribosomemuseum.text.Spreadsheet;

/** An answer as it is stored: the values of its sliders by name, or text in a form of its own. */
public record SavedAnswer(Map<String, Double> sliders, String text) {
  public static SavedAnswer ofSliders(Map<String, Double> values) {
    return new SavedAnswer(values, "");
  }

  public static SavedAnswer ofText(String text) {
    return new SavedAnswer(Map.of(), text);
  }

  /** All of it, for one cell of a sheet. */
  public String inOneCell() {
    return Spreadsheet.asText((Spreadsheet.settings(sliders) + " " + text).strip());
  }
}
