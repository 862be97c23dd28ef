package org.ribosomemuseum.simulation.ribosome;

import java.util.Map;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.text.BadInputException;
import org.ribosomemuseum.text.Texts;

/**
 * Settings that make fewer errors than they would with a drive and a proofreading step, so that a
 * learner would conclude that fuel does harm.
 *
 * @param fuelledError the error fraction with a cell's drive, and at least one stage
 */
@Internal
public record FuelTrap(Cause cause, double fuelledError) {
  /** Why the error is lower. */
  public enum Cause {
    /** The last step sorts, cannot be undone, and is charged nothing. */
    NO_STAGE,
    /** That free last step takes tRNAs that bound with GDP, sorted by a derived factor. */
    WEAK_DRIVE,
    /** The forward steps leave a check no time to sort. With slow ones, fuel wins. */
    HASTE
  }

  /** In kT, about a cell's. */
  private static final double FULL_DRIVE = 20;

  /** A smaller fall in the error is not worth a remark. */
  private static final double NOTICEABLE = 0.95;

  /** The slowest that the sandbox's sliders go, per second. */
  private static final double PATIENT = 0.001;

  /** The trap that a ribosome is in, if its error is lower without fuel for a known reason. */
  public static Optional<FuelTrap> in(SteadyState exact) {
    RibosomeSettings settings = exact.model().settings();
    try {
      RibosomeSettings fuelled = fuelled(settings);
      if (fuelled.inconsistency().isPresent()) {
        return Optional.empty();
      }
      double error = errorOf(fuelled);
      return exact.errorFraction() < NOTICEABLE * error
          ? cause(settings).map(cause -> new FuelTrap(cause, error))
          : Optional.empty();
    } catch (BadInputException noComparison) {
      // A rate of 0 can leave no drive to set, or no steady state once there is a stage.
      return Optional.empty();
    }
  }

  /** The key of its explanation, which each view words in its own way, given the fuelled error. */
  public String key() {
    return "fuel-trap." + Texts.keyOf(cause);
  }

  private static Optional<Cause> cause(RibosomeSettings settings) {
    if (settings.stages() == 0 && settings.factor(Step.ADD) < 1) {
      return Optional.of(Cause.NO_STAGE);
    }
    if (settings.stages() > 0 && settings.factor(Step.BIND_GDP) < 1) {
      return Optional.of(Cause.WEAK_DRIVE);
    }
    RibosomeSettings patient =
        settings.with(
            Map.of(
                Step.HYDROLYSIS.rateName(Kind.CORRECT), PATIENT,
                Step.ADD.rateName(Kind.CORRECT), PATIENT));
    return errorOf(fuelled(patient)) < NOTICEABLE * errorOf(patient)
        ? Optional.of(Cause.HASTE)
        : Optional.empty();
  }

  private static RibosomeSettings fuelled(RibosomeSettings settings) {
    RibosomeSettings staged =
        settings.with(RibosomeSettings.STAGES, Math.max(1, settings.stages()));
    return settings.drive() >= FULL_DRIVE
        ? staged
        : staged.with(RibosomeSettings.DRIVE, FULL_DRIVE);
  }

  private static double errorOf(RibosomeSettings settings) {
    return new SteadyState(new RibosomeModel(settings)).errorFraction();
  }
}
