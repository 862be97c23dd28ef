package org.ribosomemuseum.view.protocol;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/**
 * What students are told of a round: the goal and the sliders, but none of the model's rates.
 *
 * @param floorPlan at the sliders' start, for the page; a host of the first release sends none
 */
public record RoundBrief(
    int round,
    String title,
    String goal,
    String tip,
    List<SliderSpec> knobs,
    @Nullable PageFloorPlan floorPlan) {
  /** A slider, with the value and the words at each notch, and the notch at which it starts. */
  public record SliderSpec(
      String name,
      String label,
      String low,
      String high,
      int start,
      List<Double> values,
      List<String> words) {}

  public static RoundBrief of(int round, Level level) {
    return new RoundBrief(
        round,
        level.text("title"),
        goal(level),
        speaksBiology(level) ? "" : level.text("tip", false),
        level.knobs().stream().map(RoundBrief::slider).toList(),
        PageFloorPlan.of(level.settingsAt(level.startValues())));
  }

  /** In the museum's words, as the museum is what students see. */
  static String goal(Level level) {
    return speaksBiology(level) ? level.plainGoal(false) : level.text("goal", false);
  }

  private static boolean speaksBiology(Level level) {
    return level.isBundled() && level.presentation().asRibosome();
  }

  private static SliderSpec slider(Knob knob) {
    Scale scale = knob.scale();
    List<Double> values = IntStream.rangeClosed(0, scale.steps()).mapToObj(scale::notch).toList();
    return new SliderSpec(
        knob.name(),
        ViewWording.name(ViewMode.MUSEUM, knob.control()),
        ViewMode.MUSEUM.text("knob." + knob.name() + ".low"),
        ViewMode.MUSEUM.text("knob." + knob.name() + ".high"),
        scale.nearestNotch(knob.start()),
        values,
        values.stream()
            .map(value -> ViewWording.value(ViewMode.MUSEUM, knob.control(), value))
            .toList());
  }
}
