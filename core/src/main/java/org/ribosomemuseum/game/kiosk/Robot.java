package org.ribosomemuseum.game.kiosk;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus.Internal;
import org.ribosomemuseum.game.level.Measure;
import org.ribosomemuseum.game.level.Scale;
import org.ribosomemuseum.simulation.ribosome.Preset;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.RibosomeSettings;
import org.ribosomemuseum.simulation.ribosome.SteadyState;

/** An attendant that presses at random, with or without a door. Its results are exact. */
public final class Robot {
  /** The mean seconds between presses, for the door and the ticket alike. */
  public static final Scale PATIENCE = new Scale(0.25, 4, true, 12);

  /** Tickets a minute, below which the queue is too slow. */
  public static final double LEAST_SPEED = 4;

  public static final int MOST_POINTS = 500;

  private static final RibosomeSettings MUSEUM =
      Preset.CLASSIC
          .settings()
          .with(Map.of("kc_on", 2.0, "kc_off", 1.0, "lc_off", 1.0, "drive", 20.0));

  private static final Robot BEST =
      IntStream.rangeClosed(0, PATIENCE.steps())
          .mapToObj(notch -> new Robot(true, PATIENCE.notch(notch)))
          .max(Comparator.comparingDouble(Robot::merit))
          .orElseThrow();

  /** The door and its exit, before the visitor has touched the slider. */
  private static final Robot UNTOUCHED = new Robot(true, PATIENCE.min());

  /** How a setting could be bettered. */
  public enum Advice {
    TOO_HASTY,
    NEARLY,
    BEST,
    TOO_SLOW
  }

  private final double patience;
  private final SteadyState exact;

  /** A door comes with an exit behind it. */
  public Robot(boolean door, double patience) {
    this(MUSEUM.with("stages", door ? 1 : 0), patience);
  }

  private Robot(RibosomeSettings museum, double patience) {
    this.patience = patience;
    exact =
        new SteadyState(
            new RibosomeModel(museum.with(Map.of("mhc", 1 / patience, "kaddC", 1 / patience))));
  }

  /** As the visitor first meets it. */
  public static Robot untrained() {
    return new Robot(false, PATIENCE.min());
  }

  /** The same with a door but no exit behind it, so that all who pass the door get a ticket. */
  @Internal
  public static Robot withDoorAlone() {
    // In this order: setting msc lets go of the drive, which cannot be held with lc_off at 0.
    RibosomeSettings oneWay = MUSEUM.with("stages", 1).with("msc", 0).with("lc_on", 0);
    return new Robot(oneWay.with("lc_off", 0), PATIENCE.min());
  }

  public RibosomeModel model() {
    return exact.model();
  }

  public double patience() {
    return patience;
  }

  public int wrongInHundred() {
    return (int) Math.round(100 * exact.errorFraction());
  }

  /** Tickets a minute. */
  public double speed() {
    return Measure.SPEED.of(exact);
  }

  /** In proportion to how good it is. The stand counts only what the visitor added. */
  public int points() {
    return (int) Math.round(MOST_POINTS * merit() / BEST.merit());
  }

  /** None for a slider that was left alone, as the big button by itself gets that far. */
  @Internal
  public int pointsEarned() {
    double gain = (merit() - UNTOUCHED.merit()) / (BEST.merit() - UNTOUCHED.merit());
    return (int) Math.round(MOST_POINTS * Math.max(0, gain));
  }

  public Advice advice() {
    if (patience >= BEST.patience) {
      return patience == BEST.patience ? Advice.BEST : Advice.TOO_SLOW;
    }
    return 2 * patience > BEST.patience ? Advice.NEARLY : Advice.TOO_HASTY;
  }

  /** Fewer errors are better, until the queue is too slow. */
  private double merit() {
    return Math.pow(Math.min(1, speed() / LEAST_SPEED), 2) / exact.errorFraction();
  }
}
