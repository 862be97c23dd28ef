package org.ribosomemuseum.game.level;

import java.util.Locale;
import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.SteadyState;
import org.ribosomemuseum.simulation.ribosome.Tally;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.text.Numbers;
import org.ribosomemuseum.text.Texts;

/** What a level can limit or ask the best of. Only speed is better when larger. */
public enum Measure {
  /** The fraction of residues that are wrong. */
  ERROR,
  /** Residues a minute. */
  SPEED,
  /** Residues a second, which suits a real ribosome. */
  SPEED_PER_SECOND,
  /** Net GTP per residue. */
  GTP,
  /** kT per residue. */
  ENERGY;

  public static final double SECONDS_A_MINUTE = 60;

  public boolean largerIsBetter() {
    return family() == SPEED;
  }

  /** The same measure in its usual unit. */
  public Measure family() {
    return this == SPEED_PER_SECOND ? SPEED : this;
  }

  /** A round value without trailing zeros, with a percent sign where it has one. */
  public String round(double value) {
    return this == ERROR
        ? Texts.get("number.percent", Numbers.brief(100 * value, 3))
        : Numbers.brief(value, 3);
  }

  /** What a limit on this measure is called in files, such as {@code min_speed}. */
  public String limitName() {
    return (largerIsBetter() ? "min_" : "max_") + name().toLowerCase(Locale.ROOT);
  }

  public double of(SteadyState exact) {
    return switch (this) {
      case ERROR -> exact.errorFraction();
      case SPEED -> SECONDS_A_MINUTE * exact.residuesPerSecond();
      case SPEED_PER_SECOND -> exact.residuesPerSecond();
      case GTP -> exact.gtpPerResidue();
      case ENERGY -> exact.energyPerResidue();
    };
  }

  /** The measure as seen so far, once there is enough to go on. */
  public Optional<Estimate> observed(Tally tally, RibosomeSettings settings) {
    return switch (this) {
      case ERROR -> tally.errorFraction();
      case SPEED -> tally.residuesPerSecond().map(rate -> rate.times(SECONDS_A_MINUTE));
      case SPEED_PER_SECOND -> tally.residuesPerSecond();
      case GTP -> tally.gtpPerResidue();
      case ENERGY -> tally.gtpPerResidue().map(gtp -> gtp.times(Math.abs(settings.drive())));
    };
  }

  public boolean isAtLeastAsGood(double value, double other) {
    return largerIsBetter() ? value >= other : value <= other;
  }

  /** The value that is worse than another by a fraction of it. */
  public double worseBy(double value, double fraction) {
    return value * (largerIsBetter() ? 1 - fraction : 1 + fraction);
  }

  /** A logarithm, signed so that smaller is better. It puts all measures on one footing. */
  public double badness(double value) {
    if (this == GTP || this == ENERGY) {
      // A cost can reach zero, where a logarithm would outweigh every limit.
      return FastMath.asinh(value);
    }
    double log = FastMath.log(Math.max(value, Double.MIN_NORMAL));
    return largerIsBetter() ? -log : log;
  }
}
