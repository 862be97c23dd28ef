package org.ribosomemuseum.game.level;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ribosomemuseum.game.playback.Pace;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.Site;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** A level in the making. It starts from a sandbox's settings, with choices that nearly work. */
public final class Draft {
  /** The three numbers of a knob. */
  public enum Part {
    MIN,
    MAX,
    START
  }

  /** What a draft may limit or aim for. */
  public static final List<Measure> MEASURES =
      List.of(Measure.ERROR, Measure.SPEED, Measure.GTP, Measure.ENERGY);

  private static final double REACH = 30;
  private static final double HASTE = 10;

  private final RibosomeSettings base;
  private final boolean asRibosome;
  private final Map<Control, double[]> ranges = new EnumMap<>(Control.class);
  private final Set<Control> knobs = EnumSet.of(Control.TICKET);
  private final Map<Measure, Double> bounds = new EnumMap<>(Measure.class);
  private final Set<Measure> limited = new LinkedHashSet<>(List.of(Measure.SPEED));
  private Measure goal = Measure.ERROR;
  private String title = Texts.get("maker.untitled");
  private int variant;

  /** Each limit starts at the value that the sandbox has now. */
  public Draft(SteadyState sandbox, boolean asRibosome) {
    base = sandbox.model().settings();
    this.asRibosome = asRibosome;
    if (base.stages() > 0) {
      knobs.add(Control.DOOR);
    }
    for (Control control : Control.values()) {
      double now = control.valueIn(base);
      double[] range =
          switch (control) {
            case STAGES -> new double[] {0, Site.MAX_STAGES, now};
            case DRIVE -> new double[] {0, 20, 0};
            default -> new double[] {now / REACH, now * REACH * HASTE, now * REACH};
          };
      ranges.put(
          control,
          Arrays.stream(range)
              .map(value -> Numbers.round(control.widest().clamp(value), 1))
              .toArray());
    }
    for (Measure measure : MEASURES) {
      double now = measure.of(sandbox);
      bounds.put(measure, now > 0 && Double.isFinite(now) ? Numbers.round(now, 2) : 0.1);
    }
  }

  public boolean hasKnob(Control control) {
    return knobs.contains(control);
  }

  public void toggle(Control control) {
    if (!knobs.remove(control)) {
      knobs.add(control);
    }
  }

  public double range(Control control, Part part) {
    return Objects.requireNonNull(ranges.get(control))[part.ordinal()];
  }

  public void setRange(Control control, Part part, double value) {
    Objects.requireNonNull(ranges.get(control))[part.ordinal()] = value;
    knobs.add(control);
  }

  public Measure goal() {
    return goal;
  }

  /** The goal cannot be limited too, so it swaps places with a limit on it. */
  public void setGoal(Measure measure) {
    if (limited.remove(measure)) {
      limited.add(goal);
    }
    goal = measure;
  }

  public boolean limits(Measure measure) {
    return limited.contains(measure);
  }

  public void toggle(Measure measure) {
    if (!limited.remove(measure)) {
      limited.add(measure);
    }
  }

  public double bound(Measure measure) {
    return Objects.requireNonNull(bounds.get(measure));
  }

  public void setBound(Measure measure, double bound) {
    bounds.put(measure, bound);
    limited.add(measure);
  }

  public String title() {
    return title;
  }

  public void setTitle(String typed) {
    title = typed.strip();
  }

  public int variant() {
    return variant;
  }

  public void setVariant(int seed) {
    variant = seed;
  }

  /** The level as it stands. One that breaks a rule of the format is refused. */
  public Level level() {
    List<Knob> chosen =
        knobs.stream()
            .map(
                control ->
                    Knob.of(
                        control,
                        range(control, Part.MIN),
                        range(control, Part.MAX),
                        range(control, Part.START)))
            .toList();
    List<Limit> limits =
        limited.stream().map(measure -> Limit.of(measure, bound(measure))).toList();
    Presentation look =
        new Presentation(Pace.HIGHLIGHTS, asRibosome, Map.of("title", title), Optional.empty());
    return new Level(
        title, Level.OWN, new Rules(base.madeConsistent(), chosen, goal, limits), look, variant);
  }
}
