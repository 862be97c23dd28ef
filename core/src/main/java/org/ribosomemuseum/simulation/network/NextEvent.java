package org.ribosomemuseum.simulation.network;

/** The event that a run has drawn and not yet fired. It changes in place, to make no garbage. */
final class NextEvent {
  /** The time of the last event, from which the delay counts. */
  double since;

  double delay;

  /** The uniform number that picked the reaction. */
  double dart;

  int reaction;

  void set(double since, double delay, double dart, int reaction) {
    this.since = since;
    this.delay = delay;
    this.dart = dart;
    this.reaction = reaction;
  }

  double time() {
    return since + delay;
  }
}
