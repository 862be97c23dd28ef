package org.ribosomemuseum.view.protocol;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.game.building.BuildChallenge;
import org.ribosomemuseum.game.contest.RoundTask;
import org.ribosomemuseum.game.level.Knob;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.game.level.Travel;
import org.ribosomemuseum.game.puzzle.Dial;
import org.ribosomemuseum.game.puzzle.Puzzle;
import org.ribosomemuseum.simulation.small.SmallSystem;
import org.ribosomemuseum.text.Texts;
import org.ribosomemuseum.view.scenes.choreography.ViewMode;
import org.ribosomemuseum.view.scenes.experiment.LabWording;
import org.ribosomemuseum.view.scenes.translation.ViewWording;

/**
 * What students are told of a round: the goal and the sliders, but none of the model's rates.
 *
 * @param floorPlan at the sliders' start, for the page; a host of the first release sends none
 * @param kind null from a host of an earlier release, where every round is a museum with sliders
 * @param site for a building round
 */
public record RoundBrief(
    int round,
    String title,
    String goal,
    String tip,
    List<SliderSpec> knobs,
    @Nullable PageFloorPlan floorPlan,
    RoundTask.@Nullable Kind kind,
    @Nullable SiteBrief site) {
  /** A slider, with the value and the words at each notch, and the notch at which it starts. */
  public record SliderSpec(
      String name,
      String label,
      String low,
      String high,
      int start,
      List<Double> values,
      List<String> words) {}

  public static RoundBrief of(int round, RoundTask task) {
    String tip = "";
    List<SliderSpec> sliders = List.of();
    PageFloorPlan floorPlan = null;
    SiteBrief site = null;
    if (task instanceof RoundTask.Tune tune) {
      Level level = tune.tuned();
      tip = speaksBiology(level) ? "" : level.text("tip", false);
      sliders = level.knobs().stream().map(RoundBrief::slider).toList();
      floorPlan = PageFloorPlan.of(level.settingsAt(level.startValues()));
    } else if (task instanceof RoundTask.Match match) {
      Puzzle puzzle = match.puzzle();
      sliders = puzzle.dials().stream().map(dial -> slider(puzzle.base().system(), dial)).toList();
    } else if (task instanceof RoundTask.Build build) {
      site = SiteBrief.of(new BuildChallenge(build.built()));
    }
    return new RoundBrief(
        round, task.title(), goal(task), tip, sliders, floorPlan, task.kind(), site);
  }

  /** A museum's is in the museum's words, as that is what students see. */
  static String goal(RoundTask task) {
    if (task instanceof RoundTask.Ask asked) {
      return asked.question().prompt();
    }
    return task instanceof RoundTask.Tune tune && speaksBiology(tune.tuned())
        ? tune.tuned().plainGoal(false)
        : task.level().orElseThrow().text("goal", false);
  }

  private static boolean speaksBiology(Level level) {
    return level.isBundled() && level.presentation().asRibosome();
  }

  private static SliderSpec slider(Knob knob) {
    return slider(
        knob.name(),
        knob,
        ViewWording.name(ViewMode.MUSEUM, knob.control()),
        end -> ViewMode.MUSEUM.text("knob." + knob.name() + end),
        value -> ViewWording.value(ViewMode.MUSEUM, knob.control(), value));
  }

  private static SliderSpec slider(SmallSystem system, Dial dial) {
    String key = LabWording.key(system, dial.name());
    return slider(
        dial.name(),
        dial,
        Texts.get(key),
        end -> Texts.get(key + end),
        value -> LabWording.value(system, dial.name(), value));
  }

  private static SliderSpec slider(
      String name,
      Travel travel,
      String label,
      UnaryOperator<String> endWords,
      Function<Double, String> words) {
    Scale scale = travel.scale();
    List<Double> values = IntStream.rangeClosed(0, scale.steps()).mapToObj(scale::notch).toList();
    return new SliderSpec(
        name,
        label,
        endWords.apply(".low"),
        endWords.apply(".high"),
        scale.nearestNotch(travel.start()),
        values,
        values.stream().map(words).toList());
  }
}
