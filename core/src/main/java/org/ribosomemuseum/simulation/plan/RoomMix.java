package org.ribosomemuseum.simulation.plan;

import java.util.Arrays;

/** Who is found in a room, as shares of the time for which anyone is. */
public final class RoomMix {
  private RoomMix() {}

  /** By kind. They are all zero for a room that is not reached, or that traps. */
  public static double[] of(PlanSolution exact, Plot room) {
    double[] shares = new double[exact.model().crowd().kinds().size()];
    Arrays.setAll(shares, kind -> exact.presence(kind, room));
    double all = Arrays.stream(shares).sum();
    Arrays.setAll(shares, kind -> all > 0 ? shares[kind] / all : 0);
    return shares;
  }
}
