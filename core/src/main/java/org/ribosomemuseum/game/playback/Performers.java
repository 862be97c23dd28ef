package org.ribosomemuseum.game.playback;

import org.ribosomemuseum.simulation.ribosome.Transition;

/** Whoever acts a trajectory out. They may delay an event on screen, but never alter one. */
public interface Performers {
  /** Always ready, and shows nothing. */
  Performers NONE = (transition, acted) -> {};

  /** Whether the body for an acted event is in place. Until it is, the screen's clock waits. */
  default boolean isReadyFor(Transition transition) {
    return true;
  }

  /** The display has just reached an event. */
  void perform(Transition transition, boolean acted);
}
