package org.ribosomemuseum.view.screens.workshop;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ribosomemuseum.view.kit.paint.ThemeColour;

/**
 * Which of a model's readings are on show, a page at a time, with a shape and a colour for each.
 */
public final class ShownReadings {
  static final List<ThemeColour> INKS =
      List.of(
          ThemeColour.CORRECT,
          ThemeColour.WRONG,
          ThemeColour.EXACT,
          ThemeColour.PINK,
          ThemeColour.YELLOW,
          ThemeColour.VIOLET);
  private static final List<String> SPRITES =
      Stream.of("disc", "square", "triangle", "diamond", "cross", "star")
          .map(shape -> "workshop/" + shape)
          .toList();

  private List<String> names = List.of();
  private Map<String, ThemeColour> inks = Map.of();
  private List<Integer> page = List.of();
  private int chosen;

  /** Keeps the choice, if the new model still has it. */
  void follow(List<String> readings) {
    if (!readings.equals(names)) {
      int kept = names.isEmpty() ? 0 : Math.max(0, readings.indexOf(names.get(chosen)));
      names = readings;
      choose(kept);
    }
  }

  public List<Integer> onShow() {
    return page;
  }

  public String name(int reading) {
    return names.get(reading);
  }

  public static ThemeColour ink(int reading) {
    return INKS.get(reading % INKS.size());
  }

  static String sprite(int reading) {
    return SPRITES.get(reading % SPRITES.size());
  }

  Map<String, ThemeColour> inks() {
    return inks;
  }

  int chosen() {
    return chosen;
  }

  void choose(int reading) {
    chosen = reading;
    int first = chosen - chosen % INKS.size();
    page = IntStream.range(first, Math.min(names.size(), first + INKS.size())).boxed().toList();
    inks = page.stream().collect(Collectors.toMap(names::get, ShownReadings::ink));
  }

  boolean hasPages() {
    return names.size() > INKS.size();
  }

  void turnPage() {
    int next = (chosen / INKS.size() + 1) * INKS.size();
    choose(next < names.size() ? next : 0);
  }
}
