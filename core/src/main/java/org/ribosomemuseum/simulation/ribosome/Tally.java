package org.ribosomemuseum.simulation.ribosome;

import java.util.Optional;
import org.ribosomemuseum.simulation.statistics.Estimate;
import org.ribosomemuseum.simulation.statistics.Moments;

/**
 * What an experimenter could have counted. The site is empty after every residue, so the stretches
 * between residues are independent, which the intervals rely on.
 */
public final class Tally {
  /** With fewer residues, the interval for their GTP says nothing. */
  private static final int FEWEST_FOR_GTP = 5;

  private final long[] byTransition;
  private final long[][] byStep = new long[Step.ALL.size()][Kind.BOTH.size()];
  private final int startState;
  private final Moments gaps = new Moments();
  private final Moments gtp = new Moments();
  private long events;
  private double elapsed;
  private double sinceResidue;
  private long gtpSinceResidue;

  public Tally(RibosomeModel model, int startState) {
    byTransition = new long[model.transitions().size()];
    this.startState = startState;
  }

  public void pass(double seconds) {
    elapsed += seconds;
    sinceResidue += seconds;
  }

  public void record(Transition transition) {
    events++;
    byTransition[transition.index()]++;
    byStep[transition.step().ordinal()][transition.kind().ordinal()]++;
    switch (transition.step()) {
      case HYDROLYSIS -> gtpSinceResidue++;
      case CONDENSATION -> gtpSinceResidue--;
      case ADD -> {
        gaps.add(sinceResidue);
        gtp.add((double) gtpSinceResidue);
        sinceResidue = 0;
        gtpSinceResidue = 0;
      }
      default -> {}
    }
  }

  public long count(Transition transition) {
    return byTransition[transition.index()];
  }

  public long count(Step step, Kind kind) {
    return byStep[step.ordinal()][kind.ordinal()];
  }

  /** Every tRNA of a kind that has been in the site, with the one there when counting began. */
  public long visits(Kind kind) {
    boolean alreadyThere = startState != Site.EMPTY && Site.kind(startState) == kind;
    return count(Step.BIND, kind) + count(Step.BIND_GDP, kind) + (alreadyThere ? 1 : 0);
  }

  public long residues() {
    return gaps.count();
  }

  /** Hydrolyses less condensations. */
  public long gtp() {
    return Step.netGtp(this::count);
  }

  public long events() {
    return events;
  }

  public double elapsed() {
    return elapsed;
  }

  public Optional<Estimate> errorFraction() {
    return residues() == 0
        ? Optional.empty()
        : Optional.of(Estimate.proportion(count(Step.ADD, Kind.WRONG), residues()));
  }

  public Optional<Estimate> residuesPerSecond() {
    return residues() == 0 ? Optional.empty() : Optional.of(Estimate.rate(gaps, elapsed));
  }

  public Optional<Estimate> gtpPerResidue() {
    return residues() < FEWEST_FOR_GTP ? Optional.empty() : Optional.of(Estimate.mean(gtp));
  }
}
