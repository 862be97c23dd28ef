package org.ribosomemuseum.simulation.ribosome;

/**
 * Numbers the states of the ribosome's A site. A bound tRNA is at stage 0 while it bears GTP, and
 * one stage further for each hydrolysis.
 */
public final class Site {
  public static final int EMPTY = 0;
  public static final int MAX_STAGES = 4;
  public static final int MAX_STATES = stateCount(MAX_STAGES);

  private Site() {}

  public static int state(Kind kind, int stage) {
    return 1 + 2 * stage + kind.ordinal();
  }

  public static int stateCount(int stages) {
    return 3 + 2 * stages;
  }

  /** The kind of tRNA in a state other than the empty one. */
  public static Kind kind(int state) {
    return state % 2 == 1 ? Kind.CORRECT : Kind.WRONG;
  }

  /** The stage of a state other than the empty one. */
  public static int stage(int state) {
    return (state - 1) / 2;
  }
}
