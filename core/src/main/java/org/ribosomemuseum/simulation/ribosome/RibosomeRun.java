package org.ribosomemuseum.simulation.ribosome;

import java.util.Arrays;
import org.ribosomemuseum.simulation.engine.DirectMethod;
import org.ribosomemuseum.simulation.engine.Seeds;

/** One seeded run from the empty site, which can stop at a time or a length and then go on. */
public final class RibosomeRun {
  private final RibosomeModel model;
  private final DirectMethod ssa;
  private final long[] counts;
  private final int[] additions;
  private double time;

  /** Runs with the same seed and different indexes are independent. */
  public RibosomeRun(RibosomeModel model, long seed, long index) {
    this.model = model;
    ssa = new DirectMethod(model.graph(), Site.EMPTY, Seeds.stream(seed, index));
    counts = new long[model.transitions().size()];
    additions =
        model.transitions().stream()
            .filter(each -> each.step() == Step.ADD)
            .mapToInt(Transition::index)
            .toArray();
  }

  public void runUntil(double end) {
    ssa.runUntil(end, counts);
    time = Math.max(time, end);
  }

  /** Runs until the chain has a length or the clock reaches a time, whichever comes first. */
  public void runToLength(long length, double end) {
    boolean there;
    do {
      there = runTowardsLength(length, end, Integer.MAX_VALUE);
    } while (!there);
  }

  /** The same for no more than a number of events. Returns whether that was all. */
  boolean runTowardsLength(long length, double end, int most) {
    for (int left = most; residues() < length && ssa.time() + ssa.nextWait() <= end; ) {
      if (left == 0) {
        time = Math.max(time, ssa.time());
        return false;
      }
      // An event adds at most one residue, so this many cannot overshoot.
      int stride = (int) Math.min(Math.min(DirectMethod.STRIDE, left), length - residues());
      ssa.runUntil(end, counts, stride);
      left -= stride;
    }
    time = Math.max(time, residues() < length ? end : ssa.time());
    return true;
  }

  public double time() {
    return time;
  }

  public long count(Step step, Kind kind) {
    long sum = 0;
    for (Transition transition : model.transitions()) {
      if (transition.step() == step && transition.kind() == kind) {
        sum += counts[transition.index()];
      }
    }
    return sum;
  }

  public long residues() {
    long sum = 0;
    for (int jump : additions) {
      sum += counts[jump];
    }
    return sum;
  }

  public long wrong() {
    return count(Step.ADD, Kind.WRONG);
  }

  /** Hydrolyses less condensations. */
  public long gtp() {
    return Step.netGtp(this::count);
  }

  public long events() {
    return Arrays.stream(counts).sum();
  }
}
