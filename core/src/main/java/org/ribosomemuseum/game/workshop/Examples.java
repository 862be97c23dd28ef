package org.ribosomemuseum.game.workshop;

import java.util.List;
import org.ribosomemuseum.simulation.kinetics.SchemeFile;
import org.ribosomemuseum.text.TextFile;

/** The models in {@code assets/workshop}. A comment {@code # @KEY} is the text of that key. */
public final class Examples {
  public static final List<String> IDS =
      List.of(
          "first", "enzyme", "dimers", "predator", "epidemic", "toggle", "oscillator", "t-cell");

  private Examples() {}

  public static String text(String id) {
    return SchemeFile.withNotes(TextFile.bundled("workshop/" + id + SchemeFile.EXTENSION));
  }
}
