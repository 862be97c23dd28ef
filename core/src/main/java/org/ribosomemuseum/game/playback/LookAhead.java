package org.ribosomemuseum.game.playback;

import org.apache.commons.rng.UniformRandomProvider;
import org.ribosomemuseum.simulation.engine.DirectMethod;
import org.ribosomemuseum.simulation.ribosome.RibosomeModel;
import org.ribosomemuseum.simulation.ribosome.Transition;

/** The events that the SSA has drawn and the display has yet to reach. It draws on demand. */
final class LookAhead {
  static final int CAPACITY = 1 << 13;

  private final Transition[] transitions = new Transition[CAPACITY];
  private final double[] waits = new double[CAPACITY];
  private final RibosomeModel model;
  private final DirectMethod ssa;
  private int head;
  private int size;

  LookAhead(RibosomeModel model, int state, UniformRandomProvider random) {
    this.model = model;
    ssa = new DirectMethod(model.graph(), state, random);
  }

  /** Whether so many events lie ahead of the next; not if the run ends or that is too far. */
  boolean has(int ahead) {
    while (size <= ahead && size < CAPACITY && Double.isFinite(ssa.nextWait())) {
      int slot = slot(size++);
      waits[slot] = ssa.nextWait();
      transitions[slot] = model.transitions().get(ssa.fire());
    }
    return ahead < size;
  }

  Transition transition(int ahead) {
    return transitions[slot(ahead)];
  }

  /** The model time between this event and the one before. */
  double waitBefore(int ahead) {
    return waits[slot(ahead)];
  }

  void drop() {
    head = slot(1);
    size--;
  }

  private int slot(int ahead) {
    return (head + ahead) & (CAPACITY - 1);
  }
}
