package org.ribosomemuseum.game.level;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.simulation.ribosome.Step;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** A challenge: turn the knobs to get the best value of the goal within the limits. */
public final class Level {
  /** The chapter of every level that is not bundled. */
  public static final String OWN = "own";

  public static final int LAST_VARIANT = 9999;

  private final String id;
  private final String chapter;
  private final Rules plain;
  private final Presentation presentation;
  private final int variant;
  private final Rules rules;

  /** Variant 0 is the level as written; any other is a seed that varies it. */
  public Level(String id, String chapter, Rules plain, Presentation presentation, int variant) {
    this.id = id;
    this.chapter = chapter;
    this.plain = plain;
    this.presentation = presentation;
    this.variant = requireVariant(variant);
    rules = variant == 0 ? plain : Variation.of(plain, variant);
  }

  /** A variant number as someone typed it. */
  public static int parseVariant(String typed) {
    if (!Numbers.isNumber(typed)) {
      throw new BadInputException(
          "error.whole",
          Texts.get("noun.variant"),
          BadInputException.quote(typed),
          0,
          LAST_VARIANT);
    }
    return requireVariant(Numbers.parseLocal(Texts.get("noun.variant"), typed));
  }

  @Internal
  public static int requireVariant(double number) {
    return (int) Numbers.requireWhole(Texts.get("noun.variant"), number, 0, LAST_VARIANT);
  }

  public Level varied(int seed) {
    return new Level(id, chapter, plain, presentation, seed);
  }

  public String id() {
    return id;
  }

  public String chapter() {
    return chapter;
  }

  public boolean isBundled() {
    return !chapter.equals(OWN);
  }

  public int variant() {
    return variant;
  }

  /** The rules before any variation. */
  public Rules plainRules() {
    return plain;
  }

  /** What progress is saved under. An edit to the rules of an own level makes it a new level. */
  public String key() {
    return keyOf(isBundled(), id, plain::fingerprint, variant);
  }

  /** The same for a level of any kind that can be an instructor's own. */
  @Internal
  public static String keyOf(boolean bundled, String id, IntSupplier fingerprint, int variant) {
    String name = bundled ? id : OWN + "-" + Integer.toHexString(fingerprint.getAsInt());
    return variant == 0 ? name : name + "/" + variant;
  }

  public Presentation presentation() {
    return presentation;
  }

  public Pace pace() {
    return presentation.pace();
  }

  public RibosomeSettings base() {
    return rules.base();
  }

  public List<Knob> knobs() {
    return rules.knobs();
  }

  public Measure goal() {
    return rules.goal();
  }

  public List<Limit> limits() {
    return rules.limits();
  }

  /** One of {@link Presentation#PARTS}, in the words of the view that the level opens in. */
  public String text(String part) {
    return text(part, presentation.asRibosome());
  }

  /** One of {@link Presentation#PARTS}, in biology's words or the museum's. Empty if absent. */
  public String text(String part, boolean biology) {
    String written =
        isBundled() ? bundledText(part, biology) : presentation.words().getOrDefault(part, "");
    if (part.equals("goal") && (written.isEmpty() || variant != 0)) {
      return plainGoal(biology);
    }
    return part.equals("title") && written.isEmpty() ? id : written;
  }

  public double[] startValues() {
    return valuesWith(Map.of());
  }

  /** The knobs at their starting values, but for those named, which must be in range. */
  public double[] valuesWith(Map<String, Double> turned) {
    return knobs().stream()
        .mapToDouble(knob -> knob.require(turned.getOrDefault(knob.name(), knob.start())))
        .toArray();
  }

  public RibosomeSettings settingsAt(double[] values) {
    Map<String, Double> turned = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      turned.put(knobs().get(i).control().setting(), values[i]);
    }
    return base().with(turned);
  }

  public SteadyState solve(double[] values) {
    return new SteadyState(new RibosomeModel(settingsAt(values)));
  }

  /** The limit that the goal is traded against on the result plot. */
  public Limit tradedLimit() {
    return limits().get(0);
  }

  /** The limits that hold all along the best-possible curve. */
  public List<Limit> otherLimits() {
    return limits().subList(1, limits().size());
  }

  public Optional<Limit> limitOn(Measure measure) {
    for (Limit limit : limits()) {
      if (limit.measure() == measure) {
        return Optional.of(limit);
      }
    }
    return Optional.empty();
  }

  /** Up to three measures to show: those that are scored, then error, speed and GTP. */
  public List<Measure> measures() {
    List<Measure> shown = new ArrayList<>(List.of(goal()));
    limits().forEach(limit -> shown.add(limit.measure()));
    for (Measure usual : List.of(Measure.ERROR, Measure.SPEED, Measure.GTP)) {
      boolean wanted = usual != Measure.GTP || maxStages() > 0;
      if (wanted && shown.size() < 3 && shown.stream().noneMatch(each -> each.family() == usual)) {
        shown.add(usual);
      }
    }
    Collections.sort(shown);
    return shown;
  }

  public int maxStages() {
    return knobs().stream()
        .filter(knob -> knob.control() == Control.STAGES)
        .mapToInt(knob -> (int) knob.scale().max())
        .findFirst()
        .orElse(base().stages());
  }

  /** Bundled texts may quote the leaving factor as {0} and the crowd as {1}. */
  private String bundledText(String part, boolean biology) {
    String key = "level." + id + "." + part;
    String own = key + (biology ? ".ribosome" : ".museum");
    if (!Texts.has(own) && !Texts.has(key)) {
      return "";
    }
    String found = Texts.has(own) ? own : key;
    // The settings are worked out only for a text that quotes them.
    if (!Texts.get(found).contains("{")) {
      return Texts.get(found);
    }
    RibosomeSettings settings = base();
    double factor = settings.factor(Step.UNBIND);
    return Texts.get(
        found,
        Numbers.brief(factor, 3),
        Numbers.brief(settings.crowd(), 3),
        Numbers.brief(1 / settings.errorFloor(0), 2),
        Numbers.brief(factor * factor, 2));
  }

  /** The goal and the limits in one line, made from the rules. */
  public String plainGoal(boolean biology) {
    String view = biology ? ".ribosome" : ".museum";
    Object[] parts =
        Stream.concat(
                Stream.of(Texts.get("goal." + Texts.keyOf(goal().family()) + view)),
                limits().stream()
                    .map(
                        limit ->
                            Texts.get(
                                "goal." + limit.measure().limitName() + view,
                                limit.measure().round(limit.bound()))))
            .toArray();
    return Texts.get("goal.with." + limits().size(), parts);
  }
}
