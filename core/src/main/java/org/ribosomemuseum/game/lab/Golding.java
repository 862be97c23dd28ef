package org.ribosomemuseum.game.lab;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ribosomemuseum.simulation.small.BirthDeath;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.small.SmallSystem;

/**
 * The three findings of Golding, Paulsson, Zawilski and Cox (Cell 123:1025, 2005), as Chen,
 * Zuckerman and Nelson sum them up. Times are in minutes.
 */
public final class Golding {
  /** The rates of the birth-death curve that fits the mean. */
  public static final double FITTED_KS = 0.15;

  public static final double FITTED_KD = 0.014;

  /** How fast ln P(0) falls. */
  public static final double EMPTY_SLOPE = 0.028;

  /** The data keep to that slope for about this long, and then level off. */
  public static final double EMPTY_SPAN = 45;

  /** The measured points lie farther than this from that line, as a share of it. */
  public static final double EMPTY_SLACK = 0.12;

  public static final double FANO = 5;
  public static final double SPAN = 120;

  private static final Map<Quantity, Optional<Finding>> FINDINGS = new ConcurrentHashMap<>();

  private Golding() {}

  /** The birth-death model that fits the mean. */
  public static SmallModel fittedBirthDeath() {
    return SmallSystem.BIRTH_DEATH
        .standard()
        .with(Map.of(BirthDeath.KS, FITTED_KS, BirthDeath.KD, FITTED_KD, BirthDeath.START, 0.0));
  }

  /** What was found for a quantity, if it is one of the three. */
  public static Optional<Finding> finding(Quantity quantity) {
    return FINDINGS.computeIfAbsent(quantity, Golding::workOut);
  }

  private static Optional<Finding> workOut(Quantity quantity) {
    Curve mean = Theory.of(Quantity.MEAN_COURSE, fittedBirthDeath(), SPAN);
    return switch (quantity) {
      case MEAN_COURSE -> Optional.of(new Finding(quantity, SPAN, mean));
      case EMPTY_COURSE ->
          Optional.of(
              new Finding(
                  quantity,
                  EMPTY_SPAN,
                  Curve.of(Theory.times(EMPTY_SPAN), time -> -EMPTY_SLOPE * time),
                  EMPTY_SLACK));
      case INDUCTION ->
          Optional.of(
              new Finding(
                  quantity, SPAN, Curve.of(new double[] {0.1, 1, 10}, level -> FANO * level)));
      default -> Optional.empty();
    };
  }
}
