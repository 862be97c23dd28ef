package org.ribosomemuseum.game.playback;

/** How a trajectory is shown. No pace changes what happens. */
public enum Pace {
  /** Every event is acted out. */
  EVERY_EVENT,
  /** A binding that is undone at once flickers past; every other visit is acted out. */
  HIGHLIGHTS,
  /** Nothing is acted out, and residues come by the hundred. */
  FAST
}
