package org.ribosomemuseum.game.scoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.challenge.Submission;
import org.ribosomemuseum.game.level.Level;
import org.ribosomemuseum.game.level.Limit;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.simulation.ribosome.SteadyState;

/** One setting of a level's knobs, solved exactly. */
public final class Try {
  private static final double MISS_PENALTY = 3;

  private final Level level;
  private final double[] values;
  private final SteadyState exact;
  // Kept, because the optimiser compares each try many times.
  private final double[] badness = new double[Measure.values().length];

  public Try(Level level, double[] values) {
    this.level = level;
    this.values = values.clone();
    exact = level.solve(values);
    Arrays.fill(badness, Double.NaN);
  }

  public Level level() {
    return level;
  }

  public double[] values() {
    return values.clone();
  }

  /** The values by their knobs' names, in the knobs' order. */
  public Map<String, Double> byName() {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      named.put(level.knobs().get(i).name(), values[i]);
    }
    return named;
  }

  public SteadyState exact() {
    return exact;
  }

  public double measure(Measure measure) {
    return measure.of(exact);
  }

  /** See {@link Measure#badness}. */
  double badness(Measure measure) {
    int index = measure.ordinal();
    if (Double.isNaN(badness[index])) {
      badness[index] = measure.badness(measure(measure));
    }
    return badness[index];
  }

  /** How far this try is past a limit, as a logarithm: negative when it is within. */
  double excess(Limit limit) {
    return badness(limit.measure()) - limit.measure().badness(limit.bound());
  }

  /** How far it is past all the level's limits together: zero if it meets them. */
  @Internal
  public double breach() {
    double breach = 0;
    for (Limit limit : level.limits()) {
      breach += Math.max(0, excess(limit));
    }
    return breach;
  }

  /** The goal, with a charge for every limit that is missed. Smaller is better. */
  double merit(Measure goal, List<Limit> limits) {
    double merit = badness(goal);
    for (Limit limit : limits) {
      merit += MISS_PENALTY * Math.max(0, excess(limit));
    }
    return merit;
  }

  static Comparator<Try> byMerit(Measure goal, List<Limit> limits) {
    return Comparator.comparingDouble(each -> each.merit(goal, limits));
  }

  int stages() {
    return exact.model().settings().stages();
  }

  public double goalValue() {
    return measure(level.goal());
  }

  public boolean meets(List<Limit> limits) {
    for (Limit limit : limits) {
      if (!limit.isMetBy(exact)) {
        return false;
      }
    }
    return true;
  }

  /** The limit that this try misses by the most, if it misses any. */
  public Optional<Limit> worstMiss() {
    return level.limits().stream()
        .filter(limit -> !limit.isMetBy(exact))
        .max(Comparator.comparingDouble(this::excess));
  }

  public boolean meetsLimits() {
    return meets(level.limits());
  }

  /** This try, unless a variant is demanded and it is for another. */
  public Try requireVariant(OptionalInt variant) {
    return new Submission<>(new LevelChallenge(level), this).requireVariant(variant).answer();
  }

  /** The same, with one knob turned. */
  public Try with(int knob, double value) {
    double[] turned = values();
    turned[knob] = value;
    return new Try(level, turned);
  }
}
