package org.ribosomemuseum.simulation.ribosome;

import java.util.Optional;
import org.ribosomemuseum.simulation.engine.MasterEquation;
import org.ribosomemuseum.text.BadInputException;

/** The exact long-run behaviour of a ribosome, from its master equation. */
public final class SteadyState {
  private final RibosomeModel model;
  private final double[] occupancy;

  /** Refuses a model that has an {@link RibosomeModel#obstacle obstacle}. */
  public SteadyState(RibosomeModel model) {
    Optional<String> obstacle = model.obstacle();
    if (obstacle.isPresent()) {
      throw new BadInputException("error.plain", obstacle.get());
    }
    this.model = model;
    occupancy = MasterEquation.steadyState(model.graph());
  }

  public RibosomeModel model() {
    return model;
  }

  /** The share of time spent in a state. */
  public double occupancy(int state) {
    return occupancy[state];
  }

  /** How often a transition happens, per second. */
  public double flux(Transition transition) {
    return occupancy[transition.from()] * transition.rate();
  }

  /** How often one kind takes a step, per second, over all stages. */
  public double flux(Step step, Kind kind) {
    double sum = 0;
    for (Transition transition : model.transitions()) {
      sum += transition.step() == step && transition.kind() == kind ? flux(transition) : 0;
    }
    return sum;
  }

  /** Wrong residues over all residues. */
  public double errorFraction() {
    return flux(Step.ADD, Kind.WRONG) / residuesPerSecond();
  }

  public double residuesPerSecond() {
    return flux(Step.ADD, Kind.CORRECT) + flux(Step.ADD, Kind.WRONG);
  }

  public double eventsPerSecond() {
    return model.transitions().stream().mapToDouble(this::flux).sum();
  }

  public double eventsPerResidue() {
    return eventsPerSecond() / residuesPerSecond();
  }

  /** Hydrolyses less condensations, per residue. */
  public double gtpPerResidue() {
    double net = 0;
    for (Kind kind : Kind.BOTH) {
      for (int stage = 1; stage <= model.settings().stages(); stage++) {
        net += netFluxInto(kind, stage);
      }
    }
    return net / residuesPerSecond();
  }

  /** The free energy spent per residue, in kT. */
  public double energyPerResidue() {
    double gtp = gtpPerResidue();
    return gtp == 0 ? 0 : gtp * model.settings().drive();
  }

  /**
   * What flows into a stage, net, also flows out of it and the later ones to the empty site. Of
   * those two differences, the one that subtracts less loses fewer digits.
   */
  private double netFluxInto(Kind kind, int stage) {
    int state = Site.state(kind, stage);
    double forward = 0;
    double backward = 0;
    double leaving = 0;
    double entering = 0;
    for (Transition transition : model.transitions()) {
      if (transition.kind() == kind) {
        double flux = flux(transition);
        Step step = transition.step();
        forward += step == Step.HYDROLYSIS && transition.to() == state ? flux : 0;
        backward += step == Step.CONDENSATION && transition.from() == state ? flux : 0;
        leaving += step.departs() && transition.from() >= state ? flux : 0;
        entering += step.arrives() && transition.to() >= state ? flux : 0;
      }
    }
    return backward < entering ? forward - backward : leaving - entering;
  }
}
