package org.ribosomemuseum.game.lab;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ribosomemuseum.simulation.network.Specimens;
import org.ribosomemuseum.simulation.network.Upheaval;
import org.ribosomemuseum.simulation.small.DoubleWell;
import org.ribosomemuseum.simulation.small.GeneSwitch;
import org.ribosomemuseum.simulation.small.SmallModel;
import org.ribosomemuseum.simulation.statistics.Estimate;

/** What an experimenter could have written down about some specimens. Nothing in it is exact. */
public final class Notebook {
  /** The samples in one span of time. */
  public static final int SAMPLES = 200;

  public static final int TRACES = 6;

  private final SmallModel model;
  private final double span;
  private final long litFrom;
  private final InitialTimeCourse opening;
  private final RepeatedCounts settled;

  /** The counts since the last upheaval. Part of a cycle would bias the average. */
  private RepeatedCounts partial;

  private final double[][] recent = new double[TRACES + 1][SAMPLES + 1];
  private final @Nullable Stays stays;
  private Specimens cells;
  private double origin;
  private long samples;

  Notebook(SmallModel model, double span, Specimens cells) {
    this.model = model;
    this.span = span;
    this.cells = cells;
    origin = cells.time();
    litFrom = model instanceof GeneSwitch gene ? gene.litFrom() : 0;
    opening = new InitialTimeCourse(span, litFrom);
    settled = new RepeatedCounts(cells.size(), litFrom);
    partial = new RepeatedCounts(cells.size(), litFrom);
    stays = model instanceof DoubleWell ? new Stays(origin) : null;
  }

  /** Goes on with fresh specimens, adding to what the opening has shown so far. */
  void repeatWith(Specimens fresh) {
    cells = fresh;
    origin = fresh.time();
    samples = 0;
  }

  double nextSampleTime() {
    return timeOf(samples);
  }

  /** Takes the sample that is due. */
  void sample() {
    int slot = (int) (samples % (SAMPLES + 1));
    double sum = 0;
    for (int cell = 0; cell < cells.size(); cell++) {
      long count = cells.count(cell, 0);
      sum += (double) count;
      if (cell < TRACES) {
        recent[cell][slot] = (double) count;
      }
      if (samples <= SAMPLES) {
        opening.add(slot, count);
      }
    }
    recent[TRACES][slot] = sum / cells.size();
    double now = timeOf(samples++);
    double period = model.upheaval().map(Upheaval::period).orElse(0.0);
    if (period == 0 && now >= model.settlingTime()) {
      settled.add(cells);
    } else if (period > 0 && Math.floor(now / period) * period >= model.settlingTime()) {
      partial.add(cells);
      if (Math.floor(timeOf(samples) / period) > Math.floor(now / period)) {
        settled.absorb(partial);
        partial = new RepeatedCounts(cells.size(), litFrom);
      }
    }
  }

  /** The waits of a bead in the double trap. */
  public Optional<Stays> stays() {
    return Optional.ofNullable(stays);
  }

  /** Whether the counts are now averaged over time, the start having been forgotten. */
  public boolean hasSettled() {
    return !settled.isEmpty();
  }

  /** The latest span of one of the first {@link #TRACES} specimens. */
  public Curve trace(int specimen) {
    int size = (int) Math.min(samples, SAMPLES + 1);
    long first = samples - size;
    return Curve.of(
        size, i -> timeOf(first + i), i -> recent[specimen][(int) ((first + i) % (SAMPLES + 1))]);
  }

  public Curve meanTrace() {
    return trace(TRACES);
  }

  Curve curve(Quantity quantity, double until) {
    return switch (quantity) {
      case WAITS, LEFT_STAYS, RIGHT_STAYS -> stays().orElseThrow().histogram(quantity, until);
      case CLOUD -> opening.cloud();
      case COUNTS -> headcount().histogram();
      default -> opening.course(quantity).where((time, value) -> time <= until);
    };
  }

  Optional<Estimate> estimate(Quantity quantity, double until) {
    return switch (quantity) {
      case MEAN_WAIT -> stays().flatMap(each -> each.meanBeyond(0));
      case WAIT_LEFT -> stays().flatMap(each -> each.meanBeyond(until));
      case SHORT_WAITS ->
          stays().flatMap(each -> each.shareUnder(Theory.of(Quantity.MEAN_WAIT, model, 0).y(0)));
      case SPREAD -> opening.spread();
      case LIT_LATER -> opening.litAtTheEnd();
      default -> headcount().estimate(quantity);
    };
  }

  private RepeatedCounts headcount() {
    return hasSettled() ? settled : new RepeatedCounts(cells.size(), litFrom).add(cells);
  }

  private double timeOf(long sample) {
    return origin + span * ((double) sample / SAMPLES);
  }
}
