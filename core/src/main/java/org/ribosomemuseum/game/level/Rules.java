package org.ribosomemuseum.game.level;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;

/**
 * Everything about a level that bears on a score. Wherever knob values are an array, they are in
 * the order of the knobs.
 *
 * @param base every setting that no knob turns
 * @param limits at least one; the first is what the goal is traded against on the result plot
 */
public record Rules(RibosomeSettings base, List<Knob> knobs, Measure goal, List<Limit> limits) {
  public static final int MOST_KNOBS = 5;
  public static final int MOST_LIMITS = 2;
  public static final int FINGERPRINT_BITS = 20;

  public Rules {
    knobs = List.copyOf(knobs);
    limits = List.copyOf(limits);
    requireKnobs(knobs);
    requireLimits(goal, limits);
  }

  static List<Knob> requireKnobs(List<Knob> knobs) {
    if (knobs.isEmpty() || knobs.size() > MOST_KNOBS) {
      throw new BadInputException("error.level.knobs", MOST_KNOBS, knobs.size());
    }
    return knobs;
  }

  static List<Limit> requireLimits(Measure goal, List<Limit> limits) {
    if (limits.isEmpty() || limits.size() > MOST_LIMITS) {
      throw new BadInputException("error.level.limits", MOST_LIMITS, limits.size());
    }
    List<Measure> used = new ArrayList<>(List.of(goal.family()));
    for (Limit limit : limits) {
      if (used.contains(limit.measure().family())) {
        throw new BadInputException("error.level.twice", limit.measure().limitName());
      }
      used.add(limit.measure().family());
    }
    return limits;
  }

  /** A number that tells these rules from others. Solution codes hold it, so it must not change. */
  public int fingerprint() {
    StringBuilder all = new StringBuilder(Texts.keyOf(goal));
    new TreeMap<>(base.values()).forEach((name, value) -> append(all, name, value));
    for (Knob knob : knobs) {
      append(all, knob.name(), knob.scale().min(), knob.scale().max(), knob.start());
    }
    limits.forEach(limit -> append(all, limit.measure().limitName(), limit.bound()));
    return fingerprintOf(all.toString());
  }

  @Internal
  public static int fingerprintOf(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return (int) (crc.getValue() % (1 << FINGERPRINT_BITS));
  }

  /** By their bits, as Java versions differ in how they print a double. */
  private static void append(StringBuilder all, String name, double... values) {
    all.append(';').append(name);
    for (double value : values) {
      all.append(',').append(Double.doubleToLongBits(value));
    }
  }
}
