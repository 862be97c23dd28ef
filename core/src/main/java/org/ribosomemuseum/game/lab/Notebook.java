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
  private final double period;
  private final double settlingTime;

  private final InitialTimeCourse firstSpan;
  private final RepeatedCounts settled;

  /** The counts since the last upheaval. Part of a cycle would bias the average. */
  private final RepeatedCounts partial;

  /** The counts of one moment, which stand in until the cells have settled. */
  private final RepeatedCounts snapshot;

  private final RecentSamples recent = new RecentSamples(TRACES + 1, SAMPLES + 1);
  private final @Nullable Stays stays;
  private Specimens cells;
  private double origin;
  private long samples;

  Notebook(SmallModel model, double span, Specimens cells) {
    this.model = model;
    this.span = span;
    period = model.upheaval().map(Upheaval::period).orElse(0.0);
    settlingTime = model.settlingTime();
    this.cells = cells;
    origin = cells.time();
    long litFrom = model instanceof GeneSwitch gene ? gene.litFrom() : 0;
    firstSpan = new InitialTimeCourse(span, litFrom);
    settled = new RepeatedCounts(cells.size(), litFrom);
    partial = new RepeatedCounts(cells.size(), litFrom);
    snapshot = new RepeatedCounts(cells.size(), litFrom);
    stays = model instanceof DoubleWell ? new Stays(origin) : null;
  }

  /** Goes on with fresh specimens, adding to what the first span has shown so far. */
  void repeatWith(Specimens fresh) {
    cells = fresh;
    origin = fresh.time();
    samples = 0;
    recent.clear();
  }

  double nextSampleTime() {
    return timeOf(samples);
  }

  /** Takes the sample that is due. */
  void sample() {
    recent.add(timeOf(samples));
    double sum = 0;
    for (int cell = 0; cell < cells.size(); cell++) {
      long count = cells.count(cell, 0);
      sum += (double) count;
      if (cell < TRACES) {
        recent.set(cell, (double) count);
      }
      if (samples <= SAMPLES) {
        firstSpan.add((int) samples, count);
      }
    }
    recent.set(TRACES, sum / cells.size());
    double now = timeOf(samples++);

    if (period == 0 && now >= settlingTime) {
      settled.add(cells);
    } else if (period > 0 && Math.floor(now / period) * period >= settlingTime) {
      partial.add(cells);
      if (Math.floor(timeOf(samples) / period) > Math.floor(now / period)) {
        settled.absorb(partial);
        partial.clear();
      }
    }
  }

  /** Notes an event of the first specimen, and its count before that. */
  void sawEvent(double time, long before) {
    if (stays != null) {
      stays.hop(time, before == 1);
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
    return recent.curve(specimen);
  }

  public Curve meanTrace() {
    return trace(TRACES);
  }

  Curve curve(Quantity quantity, double until) {
    return switch (quantity) {
      case WAITS, LEFT_STAYS, RIGHT_STAYS -> stays().orElseThrow().histogram(quantity, until);
      case CLOUD -> firstSpan.cloud();
      case COUNTS -> counts().histogram();
      default -> firstSpan.course(quantity).filter((time, value) -> time <= until);
    };
  }

  Optional<Estimate> estimate(Quantity quantity, double until) {
    return switch (quantity) {
      case MEAN_WAIT -> stays().flatMap(each -> each.meanBeyond(0));
      case WAIT_LEFT -> stays().flatMap(each -> each.meanBeyond(until));
      case SHORT_WAITS ->
          stays().flatMap(each -> each.shareUnder(Theory.of(Quantity.MEAN_WAIT, model, 0).y(0)));
      case SPREAD -> firstSpan.spread();
      case LIT_LATER -> firstSpan.litAtTheEnd();
      default -> counts().estimate(quantity);
    };
  }

  private RepeatedCounts counts() {
    return hasSettled() ? settled : snapshot.clear().add(cells);
  }

  private double timeOf(long sample) {
    return origin + span * ((double) sample / SAMPLES);
  }
}
