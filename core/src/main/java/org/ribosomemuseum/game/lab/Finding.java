package org.ribosomemuseum.game.lab;

/**
 * A quantity over a span of time, and the value that a level is about.
 *
 * @param slack the misfit that is forgiven, because the target is itself that uncertain
 */
public record Finding(Quantity quantity, double span, Curve target, double slack) {
  public Finding(Quantity quantity, double span, Curve target) {
    this(quantity, span, target, 0);
  }

  /** The misfit of an exact value: see {@link Quantity#misfit}. */
  public double misfit(Curve value) {
    return misfit(value, target);
  }

  /** The misfit of measured points, or not a number until they cover the span. */
  public double misfitOfData(Curve data) {
    if (data.ys().noneMatch(value -> value != 0)) {
      return Double.NaN;
    }
    if (quantity.form() != Quantity.Form.COURSE) {
      return misfit(data);
    }
    // ln P(0) has no value once no cell is left empty, and is then far off by any measure.
    boolean covers = data.x(data.size() - 1) > 0.98 * span || quantity == Quantity.EMPTY_COURSE;
    Curve reached = target.filter((time, value) -> time <= data.x(data.size() - 1));
    return covers ? misfit(Curve.of(reached.xs().toArray(), data::nearest), reached) : Double.NaN;
  }

  private double misfit(Curve value, Curve sought) {
    return Math.max(0, quantity.misfit(value, sought) - slack);
  }
}
